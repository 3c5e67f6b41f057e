import type { Arena } from "./arena.ts";
import type { Graph } from "./graph.ts";

/** A coarser graph, and the node of it that each fine node has joined. */
export interface Coarsening {
  readonly parents: Int32Array;
  readonly graph: Graph;
}

/** Merges nodes into groups of about four along their strongest edges. */
export function coarsen(graph: Graph, arena: Arena): Coarsening {
  const { parents, count } = group(graph, arena);
  return { parents, graph: contract(graph, parents, count, arena) };
}

function group(graph: Graph, arena: Arena): { parents: Int32Array; count: number } {
  const size = graph.shifts.length;
  const groups: Groups = {
    leaders: arena.take(Int32Array, size),
    rounds: arena.take(Uint8Array, size),
    strongest: arena.take(Float32Array, size),
    favourites: arena.take(Int32Array, size).fill(-1),
  };
  for (let i = 0; i < size; i++) groups.leaders[i] = i;
  findFavourites(graph, groups);
  pairUp(graph, groups, 0, 0.6);
  pairUp(graph, groups, 1, 0.35);
  adoptLoners(groups);
  const parents = arena.take(Int32Array, size).fill(-1);
  return { parents, count: numberGroups(groups.leaders, parents) };
}

interface Groups {
  /** Points towards the node that stands for each node's group. */
  readonly leaders: Int32Array;
  /** The number of rounds up to the last in which each node was paired. */
  readonly rounds: Uint8Array;
  /** The weight of each node's strongest edge, and the node at its other end. */
  readonly strongest: Float32Array;
  readonly favourites: Int32Array;
}

function findFavourites({ edgeCount, pairs, weights }: Graph, groups: Groups): void {
  const { strongest, favourites } = groups;
  for (let k = 0; k < 2 * edgeCount; k++) {
    const node = pairs[k];
    // The outcome is a coin toss, and arithmetic is quicker than a wrong guess.
    const wins = +(weights[k >> 1] >= strongest[node]);
    strongest[node] = wins * weights[k >> 1] + (1 - wins) * strongest[node];
    favourites[node] ^= (0 - wins) & (favourites[node] ^ pairs[k ^ 1]);
  }
}

/** Joins groups two by two, along edges with at least `share` of the strongest at either end. */
function pairUp(graph: Graph, groups: Groups, round: number, share: number): void {
  const { edgeCount, pairs, weights } = graph;
  const { leaders, rounds, strongest } = groups;
  for (let e = 0; e < edgeCount; e++) {
    const i = pairs[2 * e];
    const j = pairs[2 * e + 1];
    const a = leaders[i];
    const b = leaders[j];
    const areFree = +(rounds[a] <= round) & +(rounds[b] <= round) & +(a !== b);
    const isStrong = +(weights[e] >= share * strongest[i]) & +(weights[e] >= share * strongest[j]);
    if (areFree & isStrong) {
      leaders[a] = b;
      rounds[a] = rounds[b] = round + 1;
    }
  }
}

function adoptLoners({ leaders, rounds, favourites }: Groups): void {
  for (let i = 0; i < leaders.length; i++) {
    if (rounds[i] === 0 && favourites[i] >= 0) leaders[i] = leaderOf(leaders, favourites[i]);
  }
}

function numberGroups(leaders: Int32Array, parents: Int32Array): number {
  let count = 0;
  for (let i = 0; i < leaders.length; i++) {
    const leader = leaderOf(leaders, i);
    if (parents[leader] < 0) parents[leader] = count++;
    parents[i] = parents[leader];
  }
  return count;
}

function leaderOf(leaders: Int32Array, node: number): number {
  let leader = leaders[leaders[node]];
  while (leaders[leader] !== leader) leader = leaders[leader];
  return leader;
}

/** The Galerkin product: the edges between two groups become one, with the sum of their weights. */
function contract(fine: Graph, parents: Int32Array, count: number, arena: Arena): Graph {
  const shifts = arena.take(Float64Array, count);
  for (let i = 0; i < parents.length; i++) shifts[parents[i]] += fine.shifts[i];

  // Chain the fine edges by their higher group.
  const heads = arena.take(Int32Array, count).fill(-1);
  const links = arena.take(Int32Array, fine.edgeCount);
  let crossing = 0;
  for (let e = 0; e < fine.edgeCount; e++) {
    const a = parents[fine.pairs[2 * e]];
    const b = parents[fine.pairs[2 * e + 1]];
    if (a === b) continue;
    const high = Math.max(a, b);
    links[e] = heads[high];
    heads[high] = e;
    crossing++;
  }

  const pairs = arena.take(Int32Array, 2 * crossing);
  const weights = arena.take(Float32Array, crossing);
  const lastEdgeTo = arena.take(Int32Array, count).fill(-1);
  let edgeCount = 0;
  for (let high = 0; high < count; high++) {
    const first = edgeCount;
    for (let e = heads[high]; e >= 0; e = links[e]) {
      const low = parents[fine.pairs[2 * e]] + parents[fine.pairs[2 * e + 1]] - high;
      if (lastEdgeTo[low] < first) {
        pairs[2 * edgeCount] = high;
        pairs[2 * edgeCount + 1] = low;
        lastEdgeTo[low] = edgeCount++;
      }
      weights[lastEdgeTo[low]] += fine.weights[e];
    }
  }
  return { edgeCount, pairs, weights, shifts };
}
