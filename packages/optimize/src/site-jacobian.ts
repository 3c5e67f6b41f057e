// J is the derivative of the sizes with respect to the sites. These loops are a third of a solve, and
// run much faster with a constant stride, so each is written out for both dimensions.
import type { Geometry } from "./geometry.ts";
import type { Blocks } from "./linear/blocks.ts";

/** The facets of a `Geometry`, in blocks. */
export interface Jacobian extends Blocks {
  readonly dimension: 2 | 3;
  readonly slopes: Float32Array;
  readonly clearances: Float32Array;
}

/** A geometry's own arrays as one block, for the calling thread. */
export function wholeJacobian(geometry: Geometry): Jacobian {
  const { dimension, sizes, facetCount, pairs, slopes, clearances } = geometry;
  const nodeStarts = [0, sizes.length, sizes.length];
  const edgeStarts = [0, facetCount, facetCount];
  return { blocks: 1, nodeStarts, edgeStarts, pairs, dimension, slopes, clearances };
}

/** A kernel: gains += J · moves */
export function addGains(
  block: number,
  jacobian: Jacobian,
  moves: Float64Array,
  gains: Float64Array,
): void {
  (jacobian.dimension === 2 ? addGains2 : addGains3)(block, jacobian, moves, gains);
}

/** A kernel: moves = M Jᵀ · multipliers, where M holds the clearances: a site with more room moves more. */
export function findMoves(
  block: number,
  jacobian: Jacobian,
  multipliers: Float64Array,
  moves: Float64Array,
): void {
  const { dimension, nodeStarts } = jacobian;
  const end = dimension * nodeStarts[block + 1];
  for (let k = dimension * nodeStarts[block]; k < end; k++) moves[k] = 0;
  (dimension === 2 ? addMoves2 : addMoves3)(block, jacobian, multipliers, moves);
}

function addGains2(
  block: number,
  jacobian: Jacobian,
  moves: Float64Array,
  gains: Float64Array,
): void {
  const { edgeStarts, pairs, slopes } = jacobian;
  for (let f = edgeStarts[block], end = edgeStarts[block + 1]; f < end; f++) {
    const i = pairs[f << 1];
    const j = pairs[(f << 1) | 1];
    const s = f << 2;
    const near = slopes[s] * moves[i << 1] + slopes[s | 1] * moves[(i << 1) | 1];
    const far = slopes[s | 2] * moves[j << 1] + slopes[s | 3] * moves[(j << 1) | 1];
    gains[i] += near + far;
    gains[j] -= near + far;
  }
}

function addMoves2(
  block: number,
  jacobian: Jacobian,
  multipliers: Float64Array,
  moves: Float64Array,
): void {
  const { edgeStarts, pairs, slopes, clearances } = jacobian;
  for (let f = edgeStarts[block], end = edgeStarts[block + 1]; f < end; f++) {
    const i = pairs[f << 1];
    const j = pairs[(f << 1) | 1];
    const s = f << 2;
    const push = multipliers[i] - multipliers[j];
    const near = push * clearances[i];
    const far = push * clearances[j];
    moves[i << 1] += slopes[s] * near;
    moves[(i << 1) | 1] += slopes[s | 1] * near;
    moves[j << 1] += slopes[s | 2] * far;
    moves[(j << 1) | 1] += slopes[s | 3] * far;
  }
}

function addGains3(
  block: number,
  jacobian: Jacobian,
  moves: Float64Array,
  gains: Float64Array,
): void {
  const { edgeStarts, pairs, slopes } = jacobian;
  for (let f = edgeStarts[block], end = edgeStarts[block + 1]; f < end; f++) {
    const i = pairs[2 * f];
    const j = pairs[2 * f + 1];
    let gain = 0;
    for (let axis = 0; axis < 3; axis++) {
      gain += slopes[6 * f + axis] * moves[3 * i + axis];
      gain += slopes[6 * f + 3 + axis] * moves[3 * j + axis];
    }
    gains[i] += gain;
    gains[j] -= gain;
  }
}

function addMoves3(
  block: number,
  jacobian: Jacobian,
  multipliers: Float64Array,
  moves: Float64Array,
): void {
  const { edgeStarts, pairs, slopes, clearances } = jacobian;
  for (let f = edgeStarts[block], end = edgeStarts[block + 1]; f < end; f++) {
    const i = pairs[2 * f];
    const j = pairs[2 * f + 1];
    const push = multipliers[i] - multipliers[j];
    for (let axis = 0; axis < 3; axis++) {
      moves[3 * i + axis] += slopes[6 * f + axis] * push * clearances[i];
      moves[3 * j + axis] += slopes[6 * f + 3 + axis] * push * clearances[j];
    }
  }
}
