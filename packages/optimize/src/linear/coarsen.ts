import { aggregate } from "./aggregate.ts";
import { overBlocks } from "./blocks.ts";
import { type Graph, graphOf } from "./graph.ts";
import type { Workspace } from "./workspace.ts";

/** Blocks with fewer nodes than this take less time than a call to other threads, and are joined. */
const SMALLEST_BLOCK = 600;

/** A coarser graph, and the node of it that each fine node has joined. */
export interface Coarsening {
  readonly parents: Int32Array;
  /** The nodes of fine block b have joined those from `parentStarts[b]` up to `parentStarts[b + 1]`. */
  readonly parentStarts: readonly number[];
  readonly graph: Graph;
}

/** A coarse graph under construction. Each block writes its edges where its fine ones start. */
interface Contraction extends Omit<Graph, "blocks" | "edgeStarts"> {
  readonly parents: Int32Array;
  /** Where each block's edges end. */
  readonly edgeEnds: Int32Array;
  /** Chains of fine edges, by their higher group. */
  readonly heads: Int32Array;
  readonly links: Int32Array;
  /** The last coarse edge that was made to each lower group. */
  readonly lastEdgeTo: Int32Array;
}

/** The Galerkin product with groups of about four nodes: the edges between two groups become one. */
export function coarsen(fine: Graph, space: Workspace): Coarsening {
  const { parents, counts } = aggregate(fine, space);
  const parentStarts = [0];
  for (const count of counts) parentStarts.push(parentStarts[parentStarts.length - 1] + count);
  const size = parentStarts[fine.blocks];
  const shifts = space.take(Float64Array, size);
  space.threads.run(fine.blocks, numberThrough, fine, parents, parentStarts, shifts);

  const keepsBlocks = size >= SMALLEST_BLOCK * fine.blocks && 2 * size < parents.length;
  const source = keepsBlocks ? fine : asOneBlock(fine);
  const { blocks } = source;
  const room = fine.edgeStarts[fine.blocks + 1];
  const coarse: Contraction = {
    nodeStarts: keepsBlocks ? [...parentStarts, size] : [0, size, size],
    pairs: space.take(Int32Array, 2 * room),
    weights: space.take(Float32Array, room),
    shifts,
    parents,
    edgeEnds: space.take(Int32Array, blocks + 1),
    heads: space.take(Int32Array, size),
    links: space.take(Int32Array, room),
    lastEdgeTo: space.take(Int32Array, size),
  };
  overBlocks(space.threads, contract, source, coarse);

  const { nodeStarts, pairs, weights, edgeEnds } = coarse;
  const edgeStarts = [0, edgeEnds[0]];
  for (let block = 1; block <= blocks; block++) {
    const start = source.edgeStarts[block];
    pairs.copyWithin(2 * edgeStarts[block], 2 * start, 2 * edgeEnds[block]);
    weights.copyWithin(edgeStarts[block], start, edgeEnds[block]);
    edgeStarts.push(edgeStarts[block] + edgeEnds[block] - start);
  }
  const graph = graphOf({ blocks, nodeStarts, edgeStarts, pairs }, weights, shifts);
  return { parents, parentStarts, graph };
}

/** The same edges as one block. They are then out of order, which `contract` does not mind. */
function asOneBlock({ blocks, edgeStarts, pairs, weights, shifts }: Graph): Graph {
  const size = shifts.length;
  const count = edgeStarts[blocks + 1];
  const edges = { blocks: 1, nodeStarts: [0, size, size], edgeStarts: [0, count, count], pairs };
  return graphOf(edges, weights, shifts);
}

/** A kernel: numbers the groups through all blocks, and sums their shifts. */
export function numberThrough(
  block: number,
  fine: Graph,
  parents: Int32Array,
  parentStarts: readonly number[],
  shifts: Float64Array,
): void {
  const first = parentStarts[block];
  shifts.fill(0, first, parentStarts[block + 1]);
  for (let i = fine.nodeStarts[block], end = fine.nodeStarts[block + 1]; i < end; i++) {
    parents[i] += first;
    shifts[parents[i]] += fine.shifts[i];
  }
}

/** A kernel: makes one edge, with the sum of their weights, of all that join the same two groups. */
export function contract(block: number, fine: Graph, coarse: Contraction): void {
  const start = fine.edgeStarts[block];
  const end = fine.edgeStarts[block + 1];
  // The edges between blocks can join any groups.
  const firstGroup = block === fine.blocks ? 0 : coarse.nodeStarts[block];
  const endGroup = start === end ? firstGroup : coarse.nodeStarts[block + 1];
  coarse.heads.fill(-1, firstGroup, endGroup);
  coarse.lastEdgeTo.fill(-1, firstGroup, endGroup);
  chainEdges(fine, coarse, start, end);
  coarse.edgeEnds[block] = mergeChains(fine, coarse, start, firstGroup, endGroup);
}

function chainEdges({ pairs }: Graph, coarse: Contraction, start: number, end: number): void {
  const { parents, heads, links } = coarse;
  for (let e = start; e < end; e++) {
    const a = parents[pairs[2 * e]];
    const b = parents[pairs[2 * e + 1]];
    if (a === b) continue;
    const high = Math.max(a, b);
    links[e] = heads[high];
    heads[high] = e;
  }
}

/** Writes the edges of some groups from `start` on, and gives where they end. */
function mergeChains(
  fine: Graph,
  coarse: Contraction,
  start: number,
  firstGroup: number,
  endGroup: number,
): number {
  const { parents, pairs, weights, heads, links, lastEdgeTo } = coarse;
  let count = start;
  for (let high = firstGroup; high < endGroup; high++) {
    const first = count;
    for (let e = heads[high]; e >= 0; e = links[e]) {
      const low = parents[fine.pairs[2 * e]] + parents[fine.pairs[2 * e + 1]] - high;
      if (lastEdgeTo[low] < first) {
        pairs[2 * count] = high;
        pairs[2 * count + 1] = low;
        weights[count] = 0;
        lastEdgeTo[low] = count++;
      }
      weights[lastEdgeTo[low]] += fine.weights[e];
    }
  }
  return count;
}
