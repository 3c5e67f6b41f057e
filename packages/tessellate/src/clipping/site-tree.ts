import type { Allocate } from "../allocate.ts";

/** The most sites in a leaf: near a cell's number of neighbours, so that a few leaves hold them all. */
export const LEAF_SIZE = 12;

/**
 * A balanced k-d tree of weighted sites. Node 1 is the root, and node n has the children 2n and
 * 2n + 1. The nodes from `firstLeaf` on are leaves.
 */
export class SiteTree {
  readonly firstLeaf: number;
  /** Eight slots a node: the centre of its box, the half sides, and the greatest weight. */
  readonly nodes: Float64Array;
  /** Leaf `firstLeaf + k` holds the entries from `leafOffsets[k]` up to `leafOffsets[k + 1]`. */
  readonly leafOffsets: Int32Array;
  /** Four slots an entry: x, y, z and the weight. */
  readonly entries: Float64Array;
  /** The site of each entry. */
  readonly ids: Int32Array;
  /** The leaf node of each site. */
  readonly leafOf: Int32Array;
  /** The entry of each site. */
  readonly entryOf: Int32Array;
  private readonly range = new Float64Array(2);

  constructor(count: number, allocate: Allocate) {
    this.firstLeaf = 1 << Math.max(0, Math.ceil(Math.log2(count / LEAF_SIZE)));
    this.nodes = allocate(Float64Array, 16 * this.firstLeaf);
    this.leafOffsets = allocate(Int32Array, this.firstLeaf + 1);
    this.entries = allocate(Float64Array, 4 * count);
    this.leafOf = allocate(Int32Array, count);
    this.entryOf = allocate(Int32Array, count);
    this.ids = allocate(Int32Array, count);
  }

  /** Starts from the last build's order, which is nearly right when sites have moved little. */
  build(sites: Float64Array, weights: Float64Array | undefined, dimension: number): void {
    const isFirst = this.leafOffsets[this.firstLeaf] === 0;
    for (let k = 0; isFirst && k < this.ids.length; k++) this.ids[k] = k;
    this.load(sites, weights, dimension);
    this.split(1, 0, this.ids.length);
  }

  private load(sites: Float64Array, weights: Float64Array | undefined, dimension: number): void {
    const { entries, ids } = this;
    for (let k = 0; k < ids.length; k++) {
      for (let axis = 0; axis < dimension; axis++) {
        entries[4 * k + axis] = sites[dimension * ids[k] + axis];
      }
      entries[4 * k + 3] = weights ? weights[ids[k]] : 0;
    }
  }

  private split(node: number, start: number, end: number): void {
    const longest = this.bound(node, start, end);
    if (node >= this.firstLeaf) {
      this.leafOffsets[node - this.firstLeaf + 1] = end;
      for (let k = start; k < end; k++) {
        this.leafOf[this.ids[k]] = node;
        this.entryOf[this.ids[k]] = k;
      }
      return;
    }
    const middle = (start + end) >> 1;
    this.select(middle, start, end - 1, longest);
    this.split(2 * node, start, middle);
    this.split(2 * node + 1, middle, end);
  }

  /** Records a node's box and greatest weight, and gives the box's longest axis. */
  private bound(node: number, start: number, end: number): number {
    const { nodes, range } = this;
    let longest = 0;
    for (let axis = 0; axis < 3; axis++) {
      this.findRange(axis, start, end);
      // The margin covers the round-off of the centre.
      const centre = (range[0] + range[1]) / 2;
      nodes[8 * node + axis] = centre;
      nodes[8 * node + 3 + axis] = (range[1] - range[0]) / 2 + Number.EPSILON * Math.abs(centre);
      if (nodes[8 * node + 3 + axis] > nodes[8 * node + 3 + longest]) longest = axis;
    }
    this.findRange(3, start, end);
    nodes[8 * node + 6] = range[1];
    return longest;
  }

  private findRange(slot: number, start: number, end: number): void {
    const { entries, range } = this;
    range[0] = range[1] = entries[4 * start + slot];
    for (let k = start + 1; k < end; k++) {
      const value = entries[4 * k + slot];
      if (value < range[0]) range[0] = value;
      if (value > range[1]) range[1] = value;
    }
  }

  /** Hoare's selection: puts the entry of that rank in place, with none greater before it. */
  private select(rank: number, first: number, last: number, axis: number): void {
    const { entries } = this;
    let left = first;
    let right = last;
    while (left < right) {
      const pivot = entries[4 * rank + axis];
      let i = left;
      let j = right;
      while (i <= j) {
        while (entries[4 * i + axis] < pivot) i++;
        while (entries[4 * j + axis] > pivot) j--;
        if (i <= j) this.swap(i++, j--);
      }
      if (j < rank) left = i;
      if (rank < i) right = j;
    }
  }

  private swap(i: number, j: number): void {
    const { entries, ids } = this;
    const id = ids[i];
    ids[i] = ids[j];
    ids[j] = id;
    for (let slot = 0; slot < 4; slot++) {
      const value = entries[4 * i + slot];
      entries[4 * i + slot] = entries[4 * j + slot];
      entries[4 * j + slot] = value;
    }
  }
}

/** The squared distance from a point to a node's box. */
export function squaredDistanceToNode(
  nodes: Float64Array,
  node: number,
  x: number,
  y: number,
  z: number,
): number {
  let gapX = Math.abs(nodes[8 * node] - x) - nodes[8 * node + 3];
  let gapY = Math.abs(nodes[8 * node + 1] - y) - nodes[8 * node + 4];
  let gapZ = Math.abs(nodes[8 * node + 2] - z) - nodes[8 * node + 5];
  // gap + |gap| is twice max(gap, 0), without a branch.
  gapX += Math.abs(gapX);
  gapY += Math.abs(gapY);
  gapZ += Math.abs(gapZ);
  return 0.25 * (gapX * gapX + gapY * gapY + gapZ * gapZ);
}
