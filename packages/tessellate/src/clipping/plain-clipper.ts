import type { Domain } from "@va/domain";
import type { Clipper, Scene } from "./clipper.ts";
import type { ConvexCell } from "./convex-cell.ts";
import { ConvexPolygon } from "./convex-polygon.ts";
import { ConvexPolyhedron } from "./convex-polyhedron.ts";
import { MinQueue } from "./min-queue.ts";
import { CACHE_WIDTH, type NeighbourCache } from "./neighbour-cache.ts";
import { LEAF_SIZE, type SiteTree, squaredDistanceToNode } from "./site-tree.ts";

/** The item of the queue that stands for all shifted trees. Any other packs a node and an image. */
const IMAGES = 0;
/** The low bits of an item hold the image, of which there are at most 3³ = 27. */
const IMAGE_BITS = 5;
const IMAGE_MASK = (1 << IMAGE_BITS) - 1;

/**
 * Clips in plain JavaScript: by ever farther sites from the tree, until no node that is left can reach
 * any vertex. Along a periodic axis the tree is searched three times, shifted by −1, 0 and 1 periods.
 */
export class PlainClipper implements Clipper {
  private readonly domain: Domain;
  readonly cell: ConvexCell;
  private readonly tree: SiteTree;
  private readonly queue = new MinQueue();
  /** The shifts of the tree's images, three slots each; the first is no shift. */
  private readonly shifts: Float64Array;
  /** The period of each axis, or 0. */
  private readonly periods = new Float64Array(3);
  private readonly cache: NeighbourCache;
  /** For each entry of the unshifted tree, the last pass in which it was a cached neighbour. */
  private readonly cachedIn: Int32Array;
  /** The number of calls of `clip`, which wraps round. */
  private pass = 0;
  /** The entries of a leaf that are within reach. */
  private readonly near = new Int32Array(LEAF_SIZE + 1);
  /** The current site and its weight. */
  private readonly site = new Float64Array(4);
  /** A node's box and weight, as the current site sees it. */
  private readonly box = new Float64Array(7);

  constructor({ domain, tree, cache }: Scene) {
    this.domain = domain;
    this.tree = tree;
    this.cache = cache;
    this.cell = domain.dimension === 2 ? new ConvexPolygon() : new ConvexPolyhedron();
    this.cachedIn = new Int32Array(tree.ids.length);
    const sides = domain.max.map((high, axis) => high - domain.min[axis]);
    let shifts = [[0, 0, 0]];
    sides.forEach((side, axis) => {
      if (!domain.periodic[axis]) return;
      this.periods[axis] = side;
      shifts = [0, -side, side].flatMap((by) => shifts.map((shift) => shift.with(axis, by)));
    });
    this.shifts = new Float64Array(shifts.flat());
  }

  clip(id: number, limit: number): void {
    const { cell, queue, box, site } = this;
    const { nodes, entries, entryOf } = this.tree;
    for (let slot = 0; slot < 4; slot++) site[slot] = entries[4 * entryOf[id] + slot];
    cell.reset(this.domain, id, site, limit, 0);
    if (++this.pass === 2 ** 30) {
      this.pass = 1;
      this.cachedIn.fill(0);
    }
    this.cutByCachedNeighbours(id);

    queue.length = 0;
    this.climb(id);
    this.queueImagesLazily();
    while (queue.length > 0 && !cell.isEmpty) {
      const distanceSquared = queue.leastKey;
      // The root holds the greatest weight of all, so no farther node can reach the cell either.
      if (!mayReach(distanceSquared, nodes[8 + 3] - this.site[3], cell.radiusSquared)) break;
      const item = queue.pop();
      if (item === IMAGES) {
        this.queueImages();
        continue;
      }
      const node = item >> IMAGE_BITS;
      const image = item & IMAGE_MASK;
      this.loadBox(node, image);
      if (mayReach(distanceSquared, box[6], cell.radiusSquared) && cell.mayBeCutFrom(box)) {
        this.descend(node, image, id);
      }
    }
  }

  /** Cuts with the site's own leaf. The branches beside the way from there to the root join the queue. */
  private climb(id: number): void {
    const { site } = this;
    const { nodes, firstLeaf, leafOf } = this.tree;
    this.cutByLeaf(leafOf[id] - firstLeaf, 0, id);
    const { radiusSquared } = this.cell;
    for (let node = leafOf[id]; node > 1; node >>= 1) {
      const distanceSquared = squaredDistanceToNode(nodes, node ^ 1, site[0], site[1], site[2]);
      if (mayReach(distanceSquared, nodes[8 * (node ^ 1) + 3] - site[3], radiusSquared)) {
        this.queue.push((node ^ 1) << IMAGE_BITS, distanceSquared);
      }
    }
  }

  /** Goes down to the nearest leaf and cuts with its sites. The branches passed by join the queue. */
  private descend(top: number, image: number, id: number): void {
    const { site, shifts } = this;
    const { nodes, firstLeaf } = this.tree;
    const { radiusSquared } = this.cell;
    const x = site[0] - shifts[3 * image];
    const y = site[1] - shifts[3 * image + 1];
    const z = site[2] - shifts[3 * image + 2];
    let node = top;
    while (node < firstLeaf) {
      const left = squaredDistanceToNode(nodes, 2 * node, x, y, z);
      const right = squaredDistanceToNode(nodes, 2 * node + 1, x, y, z);
      const goesRight = +(right < left);
      node = 2 * node + goesRight;
      const far = goesRight * left + (1 - goesRight) * right;
      if (mayReach(far, nodes[8 * (node ^ 1) + 3] - site[3], radiusSquared)) {
        this.queue.push(((node ^ 1) << IMAGE_BITS) | image, far);
      }
    }
    this.cutByLeaf(node - firstLeaf, image, id);
  }

  /** Cuts with those sites of a leaf that are within reach and have not cut already. */
  private cutByLeaf(leaf: number, image: number, id: number): void {
    const { cell, site, shifts, near, cachedIn } = this;
    const cachedMark = image === 0 ? this.pass : -1;
    const { candidate, radiusSquared } = cell;
    const { leafOffsets, entries, ids } = this.tree;
    let count = 0;
    for (let k = leafOffsets[leaf]; k < leafOffsets[leaf + 1]; k++) {
      const x = entries[4 * k] - site[0] + shifts[3 * image];
      const y = entries[4 * k + 1] - site[1] + shifts[3 * image + 1];
      const z = entries[4 * k + 2] - site[2] + shifts[3 * image + 2];
      const excess = entries[4 * k + 3] - site[3];
      near[count] = k;
      const isNew = +(ids[k] !== id) & +(cachedIn[k] !== cachedMark);
      count += isNew & +mayReach(x * x + y * y + z * z, excess, radiusSquared);
    }
    for (let n = 0; n < count; n++) {
      const k = near[n];
      candidate[0] = entries[4 * k] - site[0] + shifts[3 * image];
      candidate[1] = entries[4 * k + 1] - site[1] + shifts[3 * image + 1];
      candidate[2] = entries[4 * k + 2] - site[2] + shifts[3 * image + 2];
      candidate[3] = entries[4 * k + 3] - site[3];
      cell.cut(ids[k]);
    }
    cell.updateRadius();
  }

  /** All images wait as one item, no nearer than the nearest periodic edge. Most cells never get to it. */
  private queueImagesLazily(): void {
    const { dimension, min, max, periodic } = this.domain;
    let nearest = Infinity;
    for (let axis = 0; axis < dimension; axis++) {
      if (!periodic[axis]) continue;
      nearest = Math.min(nearest, this.site[axis] - min[axis], max[axis] - this.site[axis]);
    }
    if (nearest < Infinity) this.queue.push(IMAGES, nearest * nearest);
  }

  /** Queues the root of each shifted tree. */
  private queueImages(): void {
    const { site, shifts } = this;
    const { nodes } = this.tree;
    for (let k = 3; k < shifts.length; k += 3) {
      const distanceSquared = squaredDistanceToNode(
        nodes,
        1,
        site[0] - shifts[k],
        site[1] - shifts[k + 1],
        site[2] - shifts[k + 2],
      );
      this.queue.push((1 << IMAGE_BITS) | (k / 3), distanceSquared);
    }
  }

  /** Fills `box` with a node of one image of the tree, relative to the current site. */
  private loadBox(node: number, image: number): void {
    const { nodes } = this.tree;
    for (let axis = 0; axis < 3; axis++) {
      const low = nodes[8 * node + axis] - this.site[axis] + this.shifts[3 * image + axis];
      const high = nodes[8 * node + 4 + axis] - this.site[axis] + this.shifts[3 * image + axis];
      this.box[axis] = (low + high) / 2;
      // The margin covers the round-off of the centre.
      this.box[3 + axis] = (high - low) / 2 + Number.EPSILON * Math.abs(low + high);
    }
    this.box[6] = nodes[8 * node + 3] - this.site[3];
  }

  private cutByCachedNeighbours(id: number): void {
    const { cell, site, cache } = this;
    const { entries, entryOf } = this.tree;
    for (let k = CACHE_WIDTH * id; k < CACHE_WIDTH * id + cache.counts[id]; k++) {
      const other = cache.ids[k];
      const entry = entryOf[other];
      let isShifted = false;
      for (let axis = 0; axis < 3; axis++) {
        const difference = entries[4 * entry + axis] - site[axis];
        cell.candidate[axis] = this.nearestImage(difference, axis);
        isShifted ||= cell.candidate[axis] !== difference;
      }
      cell.candidate[3] = entries[4 * entry + 3] - site[3];
      if (!isShifted) this.cachedIn[entry] = this.pass;
      cell.cut(other);
    }
    cell.updateRadius();
  }

  private nearestImage(difference: number, axis: number): number {
    const period = this.periods[axis];
    if (2 * Math.abs(difference) <= period || period === 0) return difference;
    return difference > 0 ? difference - period : difference + period;
  }
}

/** Whether a site at that squared distance or more, and that much heavier, could cut the cell's bounding sphere. */
function mayReach(distanceSquared: number, excess: number, radiusSquared: number): boolean {
  // (distance − radius)² − excess < radius², without the roots and without a branch.
  const lead = distanceSquared - excess;
  return (
    (+(distanceSquared <= radiusSquared) |
      +(lead * Math.abs(lead) < 4 * distanceSquared * radiusSquared)) ===
    1
  );
}
