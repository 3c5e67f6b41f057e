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

function group(
  { edgeCount, pairs, weights, shifts }: Graph,
  arena: Arena,
): {
  parents: Int32Array;
  count: number;
} {
  const size = shifts.length;
  const strongest = arena.take(Float32Array, size);
  const favourites = arena.take(Int32Array, size).fill(-1);
  for (let k = 0; k < 2 * edgeCount; k++) {
    const node = pairs[k];
    if (weights[k >> 1] >= strongest[node]) {
      strongest[node] = weights[k >> 1];
      favourites[node] = pairs[k ^ 1];
    }
  }

  // Pair nodes, then pair the pairs. `leaders` points towards the node that stands for a group.
  const leaders = arena.take(Int32Array, size);
  const rounds = arena.take(Uint8Array, size);
  for (let i = 0; i < size; i++) leaders[i] = i;
  for (let round = 0; round < 2; round++) {
    const share = round === 0 ? 0.6 : 0.35;
    for (let e = 0; e < edgeCount; e++) {
      const i = pairs[2 * e];
      const j = pairs[2 * e + 1];
      const a = leaders[i];
      const b = leaders[j];
      if (rounds[a] > round || rounds[b] > round || a === b) continue;
      if (weights[e] < share * Math.max(strongest[i], strongest[j])) continue;
      leaders[a] = b;
      rounds[a] = rounds[b] = round + 1;
    }
  }
  const leaderOf = (node: number): number => {
    let leader = node;
    while (leaders[leader] !== leader) leader = leaders[leader];
    return leader;
  };
  for (let i = 0; i < size; i++) {
    if (rounds[i] === 0 && favourites[i] >= 0) leaders[i] = leaderOf(favourites[i]);
  }

  const parents = arena.take(Int32Array, size).fill(-1);
  let count = 0;
  for (let i = 0; i < size; i++) {
    const leader = leaderOf(i);
    if (parents[leader] < 0) parents[leader] = count++;
    parents[i] = parents[leader];
  }
  return { parents, count };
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
