import { loopsOf } from "../products/compiled.ts";
import type { Engine } from "../products/engine.ts";
import type { Blocks } from "./blocks.ts";

/**
 * A graph Laplacian plus a diagonal. It is held as a list of edges and not as rows, because a loop
 * over edges has no inner loop whose length the processor must guess.
 */
export interface Graph extends Blocks {
  /** Each edge's weight. */
  readonly weights: Float32Array;
  /** What each node adds to the diagonal, beyond the weights of its edges. */
  readonly shifts: Float64Array;
}

/** The graph of edges in blocks. All graphs are made here, so that the engine sees one shape of object. */
export function graphOf(
  { blocks, nodeStarts, edgeStarts, pairs }: Blocks,
  weights: Float32Array,
  shifts: Float64Array,
): Graph {
  return { blocks, nodeStarts, edgeStarts, pairs, weights, shifts };
}

/** A kernel: the sum of the weights at each node. */
export function findDegrees(block: number, graph: Graph, degrees: Float64Array): void {
  const { nodeStarts, edgeStarts, pairs, weights } = graph;
  for (let i = nodeStarts[block], end = nodeStarts[block + 1]; i < end; i++) degrees[i] = 0;
  for (let e = edgeStarts[block], end = edgeStarts[block + 1]; e < end; e++) {
    degrees[pairs[2 * e]] += weights[e];
    degrees[pairs[2 * e + 1]] += weights[e];
  }
}

/** A kernel: product = matrix · x */
export function multiply(
  block: number,
  graph: Graph,
  engine: Engine,
  x: Float64Array,
  product: Float64Array,
): void {
  const { nodeStarts, edgeStarts, pairs, weights, shifts } = graph;
  for (let i = nodeStarts[block], end = nodeStarts[block + 1]; i < end; i++) {
    product[i] = shifts[i] * x[i];
  }
  loopsOf(engine).addFlows(edgeStarts[block], edgeStarts[block + 1], pairs, weights, x, product);
}
