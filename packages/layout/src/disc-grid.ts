import type { Domain } from "@va/domain";
import { GridAxis } from "./grid-axis.ts";
import { gridCounts } from "./patches.ts";

/** The slots of a page, which fill one cache line: where its list ends, the next page or 0, and the list. */
const PAGE = 16;
const HEADER = 2;

/**
 * Discs (balls in 3D), each listed in every square of a grid that comes within a margin of its bounding
 * box. A disc no wider than the margin thus finds all that it overlaps in the one square under its centre.
 */
export class DiscGrid {
  /** Four slots a disc: x, y, z and the radius. */
  readonly discs: Float64Array;
  count = 0;
  /** The shortest move that takes the disc last given to `room` clear of the one it overlaps most. */
  readonly separation = new Float64Array(3);

  private readonly axes: readonly GridAxis[];
  private readonly isSolid: boolean;
  private readonly isPeriodic: boolean;
  private readonly margin: number = NaN;
  /** The newest page of each square. Page 0 stays empty. */
  private readonly heads: Int32Array;
  private pages: Int32Array;
  private pageEnd = PAGE;
  /** What `search` is given and finds. As arguments and a result, they would be boxed at each call. */
  private readonly query = { radius: NaN, floor: NaN, room: NaN };
  /** The squares under a query. */
  private squares = new Int32Array(64);

  constructor(domain: Domain, capacity: number, squares: number, margin: number) {
    const { min, max, periodic } = domain;
    const size = max.reduce((product, high, axis) => product * (high - min[axis]), 1);
    // A thin domain gets up to 16 times the squares, since most of its bounding box stays empty.
    const counts = gridCounts({ ...domain, size }, squares * Math.min(size / domain.size, 16));
    this.axes = [0, 1, 2].map(
      (axis) => new GridAxis(min[axis] ?? 0, max[axis] ?? 1, counts[axis] ?? 1, periodic[axis]),
    );
    this.isSolid = domain.dimension === 3;
    this.isPeriodic = periodic.includes(true);
    this.margin = margin;
    this.discs = new Float64Array(4 * capacity);
    this.heads = new Int32Array(counts.reduce((product, count) => product * count));
    this.pages = new Int32Array(PAGE * (capacity + 1));
  }

  add(point: Float64Array, radius: number): void {
    const disc = 4 * this.count++;
    this.discs[disc] = point[0];
    this.discs[disc + 1] = point[1];
    this.discs[disc + 2] = point[2];
    this.discs[disc + 3] = radius;
    const touched = this.findSquares(point, radius + this.margin);
    this.reserve(this.pageEnd + PAGE * touched);
    const { heads, pages, squares } = this;
    for (let k = 0; k < touched; k++) {
      let page = heads[squares[k]];
      if (page === 0 || pages[page] === page + PAGE) {
        pages[this.pageEnd + 1] = page;
        page = heads[squares[k]] = this.pageEnd;
        pages[page] = page + HEADER;
        this.pageEnd += PAGE;
      }
      pages[pages[page]++] = disc;
    }
  }

  /**
   * The radius of the largest disc at `point` that overlaps no other, up to `radius`; negative inside
   * one. It stops looking once the answer is below `floor`, and then finds no `separation`.
   */
  room(point: Float64Array, radius: number, floor: number): number {
    const { query } = this;
    query.radius = radius;
    query.floor = floor;
    this.search(point);
    return query.room;
  }

  /** Halves every disc that is listed at a point. */
  shrinkAround(point: Float64Array): void {
    const { pages, discs } = this;
    for (let page = this.heads[this.squareAt(point)]; page > 0; page = pages[page + 1]) {
      for (let entry = page + HEADER; entry < pages[page]; entry++) discs[pages[entry] + 3] /= 2;
    }
  }

  private search(point: Float64Array): void {
    const { axes, heads, pages, discs, separation, isSolid, isPeriodic, margin, query } = this;
    const { radius, floor } = query;
    const pointX = point[0];
    const pointY = point[1];
    const pointZ = point[2];
    const periodX = axes[0].period;
    const periodY = axes[1].period;
    const periodZ = axes[2].period;
    let page = heads[this.squareAt(point)];
    let squaresLeft = 0;
    if (radius > margin) {
      page = 0;
      squaresLeft = this.findSquares(point, radius - margin);
    }
    let room = radius;
    query.room = room;
    let distance = 0;
    let awayX = 0;
    let awayY = 0;
    let awayZ = 0;
    for (; page > 0 || squaresLeft > 0; page = pages[page + 1]) {
      if (page === 0) page = heads[this.squares[--squaresLeft]];
      for (let entry = page + HEADER, end = pages[page]; entry < end; entry++) {
        const disc = pages[entry];
        let x = pointX - discs[disc];
        let y = pointY - discs[disc + 1];
        let z = isSolid ? pointZ - discs[disc + 2] : 0;
        if (isPeriodic) {
          x = nearestImage(x, periodX);
          y = nearestImage(y, periodY);
          z = nearestImage(z, periodZ);
        }
        const squared = x * x + y * y + z * z;
        const reach = room + discs[disc + 3];
        if (squared >= reach * reach || reach <= 0) continue;
        distance = Math.sqrt(squared);
        room = distance - discs[disc + 3];
        query.room = room;
        if (room < floor) return;
        awayX = x;
        awayY = y;
        awayZ = z;
      }
    }
    const push = distance > 0 ? (radius - room) / distance : 0;
    separation[0] = push * awayX;
    separation[1] = push * awayY;
    separation[2] = push * awayZ;
  }

  private squareAt(point: Float64Array): number {
    const { axes } = this;
    const layer = this.isSolid ? axes[2].stepAt(point[2]) : 0;
    return (
      (layer * axes[1].count + axes[1].stepAt(point[1])) * axes[0].count + axes[0].stepAt(point[0])
    );
  }

  /** Lists the squares that come within `reach` of a point along every axis, and gives their number. */
  private findSquares(point: Float64Array, reach: number): number {
    const xs = this.axes[0];
    const ys = this.axes[1];
    const zs = this.axes[2];
    const layers = this.isSolid ? zs.cover(point[2], reach) : 1;
    const total = xs.cover(point[0], reach) * ys.cover(point[1], reach) * layers;
    if (total > this.squares.length) this.squares = new Int32Array(total);
    const { squares } = this;
    let k = 0;
    for (let z = zs.from; z <= zs.to; z++) {
      for (let y = ys.from; y <= ys.to; y++) {
        const row = (zs.wrap(z) * ys.count + ys.wrap(y)) * xs.count;
        for (let x = xs.from; x <= xs.to; x++) squares[k++] = row + xs.wrap(x);
      }
    }
    return k;
  }

  private reserve(length: number): void {
    if (length <= this.pages.length) return;
    const longer = new Int32Array(Math.ceil(1.5 * length));
    longer.set(this.pages);
    this.pages = longer;
  }
}

function nearestImage(difference: number, period: number): number {
  if (2 * Math.abs(difference) <= period) return difference;
  return difference > 0 ? difference - period : difference + period;
}
