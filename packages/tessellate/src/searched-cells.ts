import type { Domain } from "@va/domain";
import type { ConvexCell } from "./convex-cell.ts";
import { ConvexPolygon } from "./convex-polygon.ts";
import { ConvexPolyhedron } from "./convex-polyhedron.ts";
import { MinQueue } from "./min-queue.ts";
import type { CellSource, Shape } from "./shape.ts";
import { SiteTree } from "./site-tree.ts";

/** How many neighbours of each cell are remembered for the next diagram. */
const MEMORY = 20;

/**
 * Cells in 3D or in a periodic box, each made on its own: a box is cut by ever farther sites from a
 * k-d tree, until no node that is left can reach any vertex. Along a periodic axis the tree is
 * searched three times, shifted by −1, 0 and 1 periods.
 */
export class SearchedCells implements CellSource {
  private readonly domain: Domain;
  private readonly cell: ConvexCell;
  private readonly tree: SiteTree;
  private readonly queue = new MinQueue();
  /** The shifts of the tree's images, three slots each; the first is no shift. */
  private readonly shifts: Float64Array;
  /** The period of each axis, or 0. */
  private readonly periods = new Float64Array(3);
  /** Each cell's last neighbours, ended by −1. Cutting with them first saves cuts that do not last. */
  private readonly remembered: Int32Array;
  private readonly diagonalSquared: number;
  private sites: Float64Array = new Float64Array(0);
  private weights: Float64Array | undefined;
  /** The current site and its weight. */
  private readonly site = new Float64Array(4);
  /** A node's box, as the current site sees it. */
  private readonly box = new Float64Array(6);

  constructor(domain: Domain, count: number) {
    this.domain = domain;
    this.cell = domain.dimension === 2 ? new ConvexPolygon() : new ConvexPolyhedron();
    this.tree = new SiteTree(count);
    this.remembered = new Int32Array(MEMORY * count).fill(-1);
    const sides = domain.max.map((high, axis) => high - domain.min[axis]);
    this.diagonalSquared = Math.hypot(...sides) ** 2;
    let shifts = [[0, 0, 0]];
    sides.forEach((side, axis) => {
      if (!domain.periodic[axis]) return;
      this.periods[axis] = side;
      shifts = [0, -side, side].flatMap((by) => shifts.map((shift) => shift.with(axis, by)));
    });
    this.shifts = new Float64Array(shifts.flat());
  }

  update(sites: Float64Array, weights: Float64Array | undefined): void {
    this.sites = sites;
    this.weights = weights;
    this.tree.build(sites, weights, this.domain.dimension);
  }

  describe(id: number, shape: Shape, outlined: boolean): void {
    const { cell, site, domain } = this;
    for (let axis = 0; axis < domain.dimension; axis++) {
      site[axis] = this.sites[domain.dimension * id + axis];
    }
    site[3] = this.weights ? this.weights[id] : 0;

    this.carve(id, Infinity);
    // Vertices inherit the rounding error of the box, so a minute cell is made again from a small one.
    if (!cell.isEmpty && cell.radiusSquared < 1e-9 * this.diagonalSquared) {
      this.carve(id, 2 * Math.sqrt(cell.radiusSquared));
    }
    cell.describe(shape, outlined);
    this.remember(id, shape);
  }

  private carve(id: number, limit: number): void {
    const { cell, queue, tree, shifts } = this;
    cell.reset(this.domain, id, this.sites, limit);
    this.cutByRemembered(id);

    queue.length = 0;
    this.descend(1, 0, id);
    for (let image = 1; image < shifts.length / 3; image++)
      this.offer(1, image, this.gap(1, image));
    while (queue.length > 0 && !cell.isEmpty) {
      const gap = queue.leastKey;
      if (!this.mayReach(1, gap)) break;
      const item = queue.pop();
      const node = item >> 5;
      const image = item & 31;
      if (!this.mayReach(node, gap)) continue;
      this.look(node, image);
      const excess = tree.nodes[8 * node + 6] - this.site[3];
      if (cell.isExposedTo(this.box, excess)) this.descend(node, image, id);
    }
  }

  /** Goes down to the nearest leaf and cuts with its sites. The branches passed by join the queue. */
  private descend(top: number, image: number, id: number): void {
    const { cell, site, shifts } = this;
    const { firstLeaf, leafOffsets, entries, ids } = this.tree;
    let node = top;
    while (node < firstLeaf) {
      const left = this.gap(2 * node, image);
      const right = this.gap(2 * node + 1, image);
      const goesRight = right < left;
      node = 2 * node + +goesRight;
      this.offer(node ^ 1, image, goesRight ? left : right);
      if (!this.mayReach(node, goesRight ? right : left)) return;
    }
    for (let k = leafOffsets[node - firstLeaf]; k < leafOffsets[node - firstLeaf + 1]; k++) {
      if (ids[k] === id) continue;
      const x = entries[4 * k] - site[0] + shifts[3 * image];
      const y = entries[4 * k + 1] - site[1] + shifts[3 * image + 1];
      const z = entries[4 * k + 2] - site[2] + shifts[3 * image + 2];
      cell.cut(x, y, z, entries[4 * k + 3] - site[3], ids[k]);
    }
  }

  private offer(node: number, image: number, gap: number): void {
    if (this.mayReach(node, gap)) this.queue.push((node << 5) | image, gap);
  }

  /** Whether a site of the node, at that squared distance, could cut the ball around the cell. */
  private mayReach(node: number, gap: number): boolean {
    const { radiusSquared } = this.cell;
    if (gap <= radiusSquared) return true;
    // (√gap − radius)² − excess < radius², without the roots.
    const lead = gap - (this.tree.nodes[8 * node + 6] - this.site[3]);
    return lead <= 0 || lead * lead < 4 * gap * radiusSquared;
  }

  /** The squared distance from the site to a node's box. */
  private gap(node: number, image: number): number {
    const { site, shifts } = this;
    const { nodes } = this.tree;
    let x = Math.abs(nodes[8 * node] - site[0] + shifts[3 * image]) - nodes[8 * node + 3];
    let y = Math.abs(nodes[8 * node + 1] - site[1] + shifts[3 * image + 1]) - nodes[8 * node + 4];
    let z = Math.abs(nodes[8 * node + 2] - site[2] + shifts[3 * image + 2]) - nodes[8 * node + 5];
    x += Math.abs(x);
    y += Math.abs(y);
    z += Math.abs(z);
    return 0.25 * (x * x + y * y + z * z);
  }

  private look(node: number, image: number): void {
    const { nodes } = this.tree;
    for (let axis = 0; axis < 3; axis++) {
      this.box[axis] = nodes[8 * node + axis] - this.site[axis] + this.shifts[3 * image + axis];
      this.box[3 + axis] = nodes[8 * node + 3 + axis];
    }
  }

  private cutByRemembered(id: number): void {
    const { sites, weights, site, remembered } = this;
    const { dimension } = this.domain;
    for (let k = MEMORY * id; k < MEMORY * (id + 1) && remembered[k] >= 0; k++) {
      const other = remembered[k];
      const x = this.nearestImage(sites[dimension * other] - site[0], 0);
      const y = this.nearestImage(sites[dimension * other + 1] - site[1], 1);
      const z = dimension === 3 ? this.nearestImage(sites[3 * other + 2] - site[2], 2) : 0;
      this.cell.cut(x, y, z, weights ? weights[other] - site[3] : 0, other);
    }
  }

  private nearestImage(difference: number, axis: number): number {
    const period = this.periods[axis];
    if (2 * Math.abs(difference) <= period || period === 0) return difference;
    return difference > 0 ? difference - period : difference + period;
  }

  private remember(id: number, shape: Shape): void {
    let to = MEMORY * id;
    for (let k = 0; k < shape.facetCount && to < MEMORY * (id + 1); k++) {
      const other = shape.neighbours[k];
      if (other >= 0 && other !== id) this.remembered[to++] = other;
    }
    if (to < MEMORY * (id + 1)) this.remembered[to] = -1;
  }
}
