import type { Kernel, Threads } from "../threads.ts";
import type { Workspace } from "./workspace.ts";

/** Smaller blocks would have too many edges between them, and would not be worth a thread's call. */
const BLOCK_NODES = 8192;
/** Enough for eight threads to share evenly. */
const MOST_BLOCKS = 32;

/**
 * Edges, grouped so that threads can work on them at once. A block is a range of nodes with the edges
 * among them. The edges between blocks follow as one more block, which has no nodes.
 */
export interface Blocks {
  /** The number of blocks of nodes, and so the index of the block of edges between them. */
  readonly blocks: number;
  /** Block b has the nodes from `nodeStarts[b]` up to `nodeStarts[b + 1]`. */
  readonly nodeStarts: readonly number[];
  /** Block b has the edges from `edgeStarts[b]` up to `edgeStarts[b + 1]`. */
  readonly edgeStarts: readonly number[];
  /** Each edge's nodes i and j, with i > j. Within a block of nodes they are in order of i. */
  readonly pairs: Int32Array;
}

/** Blocks, with the place that each edge had in the list that they were made from. */
export interface Partition extends Blocks {
  readonly origins: Int32Array;
}

/** Runs a kernel on the blocks of nodes side by side, and then on the edges between them. */
export function overBlocks<T extends Blocks, Arguments extends unknown[]>(
  threads: Threads,
  kernel: Kernel<[T, ...Arguments]>,
  edges: T,
  ...rest: Arguments
): void {
  threads.run(edges.blocks, kernel, edges, ...rest);
  kernel(edges.blocks, edges, ...rest);
}

/** Groups `count` edges, which are in order of their higher node, by equal ranges of `size` nodes. */
export function partition(
  listed: Int32Array,
  count: number,
  size: number,
  space: Workspace,
): Partition {
  const pairs = space.take(Int32Array, 2 * count);
  const origins = space.take(Int32Array, count);
  const into = (blocks: number): Partition => {
    const nodeStarts = Array.from({ length: blocks + 2 }, (_, b) =>
      Math.min(Math.floor((b * size) / blocks), size),
    );
    const edgeStarts = [...sortEdges(listed, nodeStarts, pairs, origins), count];
    return { blocks, nodeStarts, edgeStarts, pairs, origins };
  };
  // A power of two divides evenly among the usual numbers of threads.
  const wanted = 2 ** Math.max(0, Math.ceil(Math.log2(size / BLOCK_NODES)));
  const split = into(Math.min(wanted, MOST_BLOCKS));
  // Where neighbours are not near each other in the list, most edges lie between blocks.
  return 2 * split.edgeStarts[split.blocks] < count ? into(1) : split;
}

/** Fills in the edges within blocks from the front, and the others from the back. It gives each block's first edge. */
function sortEdges(
  listed: Int32Array,
  nodeStarts: readonly number[],
  pairs: Int32Array,
  origins: Int32Array,
): number[] {
  const edgeStarts = [0];
  for (
    let block = 0, e = 0, front = 0, back = origins.length;
    block < nodeStarts.length - 2;
    block++
  ) {
    const start = nodeStarts[block];
    const end = nodeStarts[block + 1];
    for (; e < origins.length && listed[2 * e] < end; e++) {
      const isWithin = +(listed[2 * e + 1] >= start);
      back -= 1 - isWithin;
      const place = isWithin * front + (1 - isWithin) * back;
      front += isWithin;
      pairs[2 * place] = listed[2 * e];
      pairs[2 * place + 1] = listed[2 * e + 1];
      origins[place] = e;
    }
    edgeStarts.push(front);
  }
  return edgeStarts;
}

/** Values of `width` numbers an edge, in the order of a partition. */
export function reordered(
  values: Float32Array,
  width: number,
  { origins }: Partition,
  space: Workspace,
): Float32Array {
  const copy = space.take(Float32Array, width * origins.length);
  for (let e = 0; e < origins.length; e++) {
    for (let k = 0; k < width; k++) copy[width * e + k] = values[width * origins[e] + k];
  }
  return copy;
}
