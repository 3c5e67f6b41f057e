// Gauss-Seidel within each block, and Jacobi between blocks. The blocks are fixed by the problem, so
// the result is the same on any number of threads, at the cost of plain Gauss-Seidel.
import { loopsOf } from "../products/compiled.ts";
import type { Engine } from "../products/engine.ts";
import type { Graph } from "./graph.ts";

/** What the sweeps on one level of a multigrid work with. */
export interface Level {
  readonly graph: Graph;
  /** One over the diagonal of the matrix. */
  readonly inverses: Float64Array;
  /** Scratch: the right-hand side of the sweep back. */
  readonly sums: Float64Array;
}

/** The way from a graph's nodes to those of the next coarser one. */
export interface Restriction {
  readonly parents: Int32Array;
  readonly parentStarts: readonly number[];
  /** The right-hand side on the coarser graph. */
  readonly rhs: Float64Array;
}

/** A kernel: turns the degrees in `inverses` into one over the diagonal. */
export function invertDiagonal(block: number, { graph, inverses }: Level): void {
  const { nodeStarts, shifts } = graph;
  for (let i = nodeStarts[block], end = nodeStarts[block + 1]; i < end; i++) {
    const diagonal = inverses[i] + shifts[i];
    inverses[i] = diagonal > 0 ? 1 / diagonal : 0;
  }
}

/** A kernel: a sweep forward from x = 0. */
export function sweepForward(
  block: number,
  { graph, inverses, sums }: Level,
  engine: Engine,
  rhs: Float64Array,
  x: Float64Array,
): void {
  const { nodeStarts, edgeStarts, pairs, weights } = graph;
  for (let i = nodeStarts[block], end = nodeStarts[block + 1]; i < end; i++) {
    sums[i] = rhs[i];
    x[i] = rhs[i] * inverses[i];
  }
  loopsOf(engine).substituteForward(
    edgeStarts[block],
    edgeStarts[block + 1],
    pairs,
    weights,
    inverses,
    x,
  );
}

/**
 * A kernel: sums the residual over each group. After a sweep forward from zero, that is what a block's
 * later nodes add to its earlier ones, and what other blocks add.
 */
export function restrictResidual(
  block: number,
  { blocks, edgeStarts, pairs, weights }: Graph,
  engine: Engine,
  { parents, parentStarts, rhs }: Restriction,
  x: Float64Array,
): void {
  const start = edgeStarts[block];
  const end = edgeStarts[block + 1];
  if (block < blocks) {
    for (let i = parentStarts[block], last = parentStarts[block + 1]; i < last; i++) rhs[i] = 0;
  } else {
    for (let e = start; e < end; e++)
      rhs[parents[pairs[2 * e]]] += weights[e] * x[pairs[2 * e + 1]];
  }
  loopsOf(engine).addFromLater(start, end, pairs, weights, x, parents, rhs);
}

/** Prepares the sweep back: adds what the corrected nodes of other blocks give to each node. */
export function exchange(
  { graph, sums }: Level,
  parents: Int32Array,
  correction: Float64Array,
  x: Float64Array,
): void {
  const { blocks, edgeStarts, pairs, weights } = graph;
  for (let e = edgeStarts[blocks], end = edgeStarts[blocks + 1]; e < end; e++) {
    const i = pairs[2 * e];
    const j = pairs[2 * e + 1];
    sums[i] += weights[e] * (x[j] + correction[parents[j]]);
    sums[j] += weights[e] * (x[i] + correction[parents[i]]);
  }
}

/** A kernel: adds the coarse correction, and sweeps back. */
export function sweepBack(
  block: number,
  { graph, inverses, sums }: Level,
  engine: Engine,
  parents: Int32Array,
  correction: Float64Array,
  x: Float64Array,
): void {
  const { nodeStarts, edgeStarts, pairs, weights } = graph;
  const firstNode = nodeStarts[block];
  const endNode = nodeStarts[block + 1];
  const start = edgeStarts[block];
  const end = edgeStarts[block + 1];
  for (let i = firstNode; i < endNode; i++) x[i] += correction[parents[i]];
  const loops = loopsOf(engine);
  loops.addFromEarlier(start, end, pairs, weights, x, sums);
  loops.substituteBack(start, end, pairs, weights, inverses, sums);
  for (let i = firstNode; i < endNode; i++) x[i] = sums[i] * inverses[i];
}
