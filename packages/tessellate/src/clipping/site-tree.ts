import type { Allocate } from "../allocate.ts";

/**
 * The most sites in a leaf: near a cell's number of neighbours, so that a few leaves hold them all.
 * assembly/candidates.ts has room for 16.
 */
export const LEAF_SIZE = 12;
/** A node is split along the longest axis of this many of its sites, which is nearly that of all. */
const SAMPLE = 32;

/**
 * A balanced k-d tree of weighted sites. Node 1 is the root, and node n has the children 2n and
 * 2n + 1. The nodes from `firstLeaf` on are leaves.
 */
export class SiteTree {
  readonly firstLeaf: number;
  /** Eight slots a node: the low corner of its box, the greatest weight, the high corner, and a spare. */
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
  /** How often it has been built, in one slot. */
  readonly builds: Int32Array;

  constructor(count: number, allocate: Allocate) {
    this.firstLeaf = 1 << Math.max(0, Math.ceil(Math.log2(count / LEAF_SIZE)));
    this.nodes = allocate(Float64Array, 16 * this.firstLeaf);
    this.leafOffsets = allocate(Int32Array, this.firstLeaf + 1);
    this.entries = allocate(Float64Array, 4 * count);
    this.leafOf = allocate(Int32Array, count);
    this.entryOf = allocate(Int32Array, count);
    this.ids = allocate(Int32Array, count);
    this.builds = allocate(Int32Array, 1);
  }

  /**
   * Takes new sites and weights. If only the weights have changed, every site stays in its leaf. Otherwise
   * sorting starts from the last order, which is nearly right when sites have moved little.
   */
  build(sites: Float64Array, weights: Float64Array | undefined, dimension: number): void {
    const { ids, firstLeaf } = this;
    const isFirst = this.builds[0]++ === 0;
    for (let k = 0; isFirst && k < ids.length; k++) ids[k] = k;
    const haveMoved = this.load(sites, weights, dimension);
    if (isFirst || haveMoved) this.split(1, 0, ids.length);
    for (let leaf = 0; leaf < firstLeaf; leaf++) this.boundLeaf(leaf);
    for (let node = firstLeaf - 1; node > 0; node--) this.boundChildren(node);
  }

  /** Fills the entries, and tells whether any site has moved. */
  private load(sites: Float64Array, weights: Float64Array | undefined, dimension: number): boolean {
    const { entries, ids } = this;
    let haveMoved = false;
    for (let k = 0; k < ids.length; k++) {
      for (let axis = 0; axis < dimension; axis++) {
        haveMoved ||= entries[4 * k + axis] !== sites[dimension * ids[k] + axis];
        entries[4 * k + axis] = sites[dimension * ids[k] + axis];
      }
      entries[4 * k + 3] = weights ? weights[ids[k]] : 0;
    }
    return haveMoved;
  }

  private split(node: number, start: number, end: number): void {
    if (node >= this.firstLeaf) {
      this.leafOffsets[node - this.firstLeaf + 1] = end;
      for (let k = start; k < end; k++) {
        this.leafOf[this.ids[k]] = node;
        this.entryOf[this.ids[k]] = k;
      }
      return;
    }
    const middle = (start + end) >> 1;
    this.select(middle, start, end - 1, this.longestAxis(node, start, end));
    this.split(2 * node, start, middle);
    this.split(2 * node + 1, middle, end);
  }

  /** The axis along which a sample of a node's entries spreads farthest. */
  private longestAxis(node: number, start: number, end: number): number {
    this.bound(node, start, end, Math.ceil((end - start) / SAMPLE));
    const { nodes } = this;
    const x = nodes[8 * node + 4] - nodes[8 * node];
    const y = nodes[8 * node + 5] - nodes[8 * node + 1];
    const z = nodes[8 * node + 6] - nodes[8 * node + 2];
    return x >= y && x >= z ? 0 : y >= z ? 1 : 2;
  }

  private boundLeaf(leaf: number): void {
    this.bound(this.firstLeaf + leaf, this.leafOffsets[leaf], this.leafOffsets[leaf + 1], 1);
  }

  /** Gives a node the box and the greatest weight of every `step`-th entry of a range. */
  private bound(node: number, start: number, end: number, step: number): void {
    const { nodes, entries } = this;
    for (let slot = 0; slot < 4; slot++) {
      let least = Infinity;
      let most = -Infinity;
      for (let k = start; k < end; k += step) {
        const value = entries[4 * k + slot];
        if (value < least) least = value;
        if (value > most) most = value;
      }
      nodes[8 * node + slot] = slot < 3 ? least : most;
      nodes[8 * node + 4 + slot] = most;
    }
  }

  private boundChildren(node: number): void {
    const { nodes } = this;
    for (let slot = 0; slot < 7; slot++) {
      const left = nodes[16 * node + slot];
      const right = nodes[16 * node + 8 + slot];
      nodes[8 * node + slot] = slot < 3 ? Math.min(left, right) : Math.max(left, right);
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
  const gapX = twiceGap(nodes[8 * node] - x, x - nodes[8 * node + 4]);
  const gapY = twiceGap(nodes[8 * node + 1] - y, y - nodes[8 * node + 5]);
  const gapZ = twiceGap(nodes[8 * node + 2] - z, z - nodes[8 * node + 6]);
  return 0.25 * (gapX * gapX + gapY * gapY + gapZ * gapZ);
}

/** Twice whichever of the two is positive, or 0, without a branch. */
function twiceGap(below: number, above: number): number {
  return below + Math.abs(below) + (above + Math.abs(above));
}
