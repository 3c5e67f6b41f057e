// J is the derivative of the sizes with respect to the sites.

import type { Geometry } from "./geometry.ts";
import type { Blocks } from "./linear/blocks.ts";
import { loopsOf } from "./products/compiled.ts";
import type { Engine } from "./products/engine.ts";
import { addGains2, addGains3 } from "./products/loops.ts";

/** The facets of a `Geometry`, in blocks. */
export interface Jacobian extends Blocks {
  readonly dimension: 2 | 3;
  readonly slopes: Float32Array;
  readonly clearances: Float32Array;
}

/** gains += J · moves, with a geometry's own arrays and on the calling thread. */
export function addGainsOf(geometry: Geometry, moves: Float64Array, gains: Float64Array): void {
  const { dimension, facetCount, pairs, slopes } = geometry;
  (dimension === 2 ? addGains2 : addGains3)(0, facetCount, pairs, slopes, moves, gains);
}

/** A kernel: gains += J · moves */
export function addGains(
  block: number,
  { dimension, edgeStarts, pairs, slopes }: Jacobian,
  engine: Engine,
  moves: Float64Array,
  gains: Float64Array,
): void {
  const loop = loopsOf(engine)[dimension === 2 ? "addGains2" : "addGains3"];
  loop(edgeStarts[block], edgeStarts[block + 1], pairs, slopes, moves, gains);
}

/** A kernel: moves = M Jᵀ · multipliers, where M holds the clearances: a site with more room moves more. */
export function findMoves(
  block: number,
  { dimension, nodeStarts, edgeStarts, pairs, slopes, clearances }: Jacobian,
  engine: Engine,
  multipliers: Float64Array,
  moves: Float64Array,
): void {
  const end = dimension * nodeStarts[block + 1];
  for (let k = dimension * nodeStarts[block]; k < end; k++) moves[k] = 0;
  const loop = loopsOf(engine)[dimension === 2 ? "addMoves2" : "addMoves3"];
  loop(edgeStarts[block], edgeStarts[block + 1], pairs, slopes, clearances, multipliers, moves);
}
