import { overBlocks } from "./blocks.ts";
import type { Graph } from "./graph.ts";
import type { Workspace } from "./workspace.ts";

/**
 * How strong an edge must be to join two groups, as a share of the strongest at its ends, in each of
 * the two rounds of pairing. The second asks less, so that most groups reach four nodes.
 */
const STRENGTH = [0.6, 0.35] as const;

/** Groups of nodes. No group reaches beyond its block. */
export interface Aggregation {
  /** The group of each node, numbered from 0 in each block. */
  readonly parents: Int32Array;
  /** The number of groups in each block. */
  readonly counts: Int32Array;
}

interface Groups extends Aggregation {
  /** Points towards the node that stands for each node's group. */
  readonly roots: Int32Array;
  /** The number of rounds up to the last in which each node was paired. */
  readonly rounds: Uint8Array;
  /** The weight of each node's strongest edge, and the node at its other end. */
  readonly strongest: Float32Array;
  readonly strongestNeighbours: Int32Array;
}

/** Merges nodes into groups of about four along their strongest edges. */
export function aggregate(graph: Graph, space: Workspace): Aggregation {
  const size = graph.shifts.length;
  const groups: Groups = {
    parents: space.take(Int32Array, size),
    counts: space.take(Int32Array, graph.blocks),
    roots: space.take(Int32Array, size),
    rounds: space.take(Uint8Array, size),
    strongest: space.take(Float32Array, size),
    strongestNeighbours: space.take(Int32Array, size),
  };
  overBlocks(space.threads, findStrongestEdges, graph, groups);
  space.threads.run(graph.blocks, formGroups, graph, groups);
  return groups;
}

/** A kernel: starts each node as a group of its own, and finds its strongest edge. */
export function findStrongestEdges(block: number, graph: Graph, groups: Groups): void {
  const { nodeStarts, edgeStarts, pairs, weights } = graph;
  const { parents, roots, rounds, strongest, strongestNeighbours } = groups;
  for (let i = nodeStarts[block], end = nodeStarts[block + 1]; i < end; i++) {
    roots[i] = i;
    rounds[i] = strongest[i] = 0;
    parents[i] = strongestNeighbours[i] = -1;
  }
  for (let k = 2 * edgeStarts[block], end = 2 * edgeStarts[block + 1]; k < end; k++) {
    const node = pairs[k];
    // A branch here would be mispredicted half the time, so the maximum is taken by arithmetic.
    const wins = +(weights[k >> 1] >= strongest[node]);
    strongest[node] = wins * weights[k >> 1] + (1 - wins) * strongest[node];
    strongestNeighbours[node] ^= (0 - wins) & (strongestNeighbours[node] ^ pairs[k ^ 1]);
  }
}

/** A kernel: pairs nodes, then pairs, and numbers the groups. */
export function formGroups(block: number, graph: Graph, groups: Groups): void {
  const start = graph.nodeStarts[block];
  const end = graph.nodeStarts[block + 1];
  pairUp(block, graph, groups, 0);
  pairUp(block, graph, groups, 1);
  attachUnpaired(groups, start, end);
  groups.counts[block] = numberGroups(groups, start, end);
}

/** Joins groups two by two, along edges that are strong at both ends. */
function pairUp(block: number, graph: Graph, groups: Groups, round: number): void {
  const { edgeStarts, pairs, weights } = graph;
  const { roots, rounds, strongest } = groups;
  const share = STRENGTH[round];
  for (let e = edgeStarts[block], end = edgeStarts[block + 1]; e < end; e++) {
    const i = pairs[2 * e];
    const j = pairs[2 * e + 1];
    const a = roots[i];
    const b = roots[j];
    const areFree = +(rounds[a] <= round) & +(rounds[b] <= round) & +(a !== b);
    const isStrong = +(weights[e] >= share * strongest[i]) & +(weights[e] >= share * strongest[j]);
    if (areFree & isStrong) {
      roots[a] = b;
      rounds[a] = rounds[b] = round + 1;
    }
  }
}

/** A node whose strongest edge leaves the block stays alone, until a coarser level joins the blocks. */
function attachUnpaired(groups: Groups, start: number, end: number): void {
  const { roots, rounds, strongestNeighbours } = groups;
  for (let i = start; i < end; i++) {
    const other = strongestNeighbours[i];
    if (rounds[i] === 0 && other >= start && other < end) roots[i] = rootOf(roots, other);
  }
}

function numberGroups({ roots, parents }: Groups, start: number, end: number): number {
  let count = 0;
  for (let i = start; i < end; i++) {
    const root = rootOf(roots, i);
    if (parents[root] < 0) parents[root] = count++;
    parents[i] = parents[root];
  }
  return count;
}

function rootOf(roots: Int32Array, node: number): number {
  let root = roots[roots[node]];
  while (roots[root] !== root) root = roots[root];
  return root;
}
