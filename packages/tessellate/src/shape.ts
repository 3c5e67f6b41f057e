import { grow } from "./grow.ts";
import type { Threads } from "./threads.ts";

/** The neighbour across the boundary of the domain. */
export const NO_NEIGHBOUR = -1;

/**
 * An edge shorter than this share of its cell's size/perimeter is round-off, as where four cells meet
 * at a point. It is far above the error of a vertex, and below the default tolerance of `weld`.
 */
export const NEGLIGIBLE_EDGE = 1e-10;

/**
 * One cell, in coordinates whose origin is its site. A single instance is filled again for each cell.
 * Vectors take three slots in either dimension. A facet is an edge in 2D and a face in 3D.
 */
export class Shape {
  size = 0;
  perimeter = 0;
  readonly centroid = new Float64Array(3);

  facetCount = 0;
  /** The cell across each facet. */
  neighbours = new Int32Array(0);
  /** From this site to the neighbour's; an outward normal of the facet. */
  towards = new Float64Array(0);
  /** Each facet's length or area. */
  extents = new Float64Array(0);
  /** Each facet's centroid. */
  centres = new Float64Array(0);

  /** In 2D facet k starts at point k, and `corners` is not used. */
  points = new Float64Array(0);
  pointCount = 0;
  corners = new Int32Array(0);
  /** Where each ring ends, among the points in 2D and among the corners in 3D. */
  ringEnds = new Int32Array(0);
  ringCount = 0;

  constructor() {
    this.reserve(64);
  }

  /** Makes the cell empty. */
  clear(): void {
    this.size = 0;
    this.facetCount = 0;
    this.pointCount = 0;
    this.ringCount = 0;
  }

  /** Makes room for this many facets, points and corners. */
  reserve(count: number): void {
    if (count <= this.neighbours.length) return;
    this.neighbours = grow(this.neighbours, count);
    const capacity = this.neighbours.length;
    this.extents = grow(this.extents, capacity);
    this.corners = grow(this.corners, capacity);
    this.ringEnds = grow(this.ringEnds, capacity);
    this.towards = grow(this.towards, 3 * capacity);
    this.centres = grow(this.centres, 3 * capacity);
    this.points = grow(this.points, 3 * capacity);
  }

  /** Copies a facet's neighbour and measures to an earlier slot. */
  moveFacet(from: number, to: number): void {
    this.neighbours[to] = this.neighbours[from];
    this.extents[to] = this.extents[from];
    this.towards.copyWithin(3 * to, 3 * from, 3 * from + 3);
    this.centres.copyWithin(3 * to, 3 * from, 3 * from + 3);
  }

  /** 2D: adds an edge that starts at (x, y) and runs to the next edge's start. */
  addEdge(x: number, y: number, neighbour: number, towardX: number, towardY: number): void {
    const k = this.facetCount++;
    if (k === this.neighbours.length) this.reserve(k + 1);
    this.points[3 * k] = x;
    this.points[3 * k + 1] = y;
    this.neighbours[k] = neighbour;
    this.towards[3 * k] = towardX;
    this.towards[3 * k + 1] = towardY;
  }

  /** 2D: ends the current ring. */
  closeRing(): void {
    this.pointCount = this.facetCount;
    this.ringEnds[this.ringCount++] = this.facetCount;
  }

  /** 2D: measures the edges and the region inside the rings. */
  measureRings(): void {
    const { points, extents, centres } = this;
    // The site of a power cell can be far outside it, so moments are taken about a corner.
    const baseX = points[0];
    const baseY = points[1];
    let twiceArea = 0;
    let perimeter = 0;
    let momentX = 0;
    let momentY = 0;
    for (let ring = 0, start = 0; ring < this.ringCount; ring++) {
      const end = this.ringEnds[ring];
      let toX = points[3 * start] - baseX;
      let toY = points[3 * start + 1] - baseY;
      for (let k = end - 1; k >= start; k--) {
        const x = points[3 * k] - baseX;
        const y = points[3 * k + 1] - baseY;
        const cross = x * toY - y * toX;
        const length = Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y));
        twiceArea += cross;
        perimeter += length;
        momentX += cross * (x + toX);
        momentY += cross * (y + toY);
        extents[k] = length;
        centres[3 * k] = baseX + 0.5 * (x + toX);
        centres[3 * k + 1] = baseY + 0.5 * (y + toY);
        toX = x;
        toY = y;
      }
      start = end;
    }
    this.size = twiceArea / 2;
    this.perimeter = perimeter;
    this.centroid[0] = baseX + momentX / (3 * twiceArea);
    this.centroid[1] = baseY + momentY / (3 * twiceArea);
  }
}

/**
 * An algorithm that computes cells one at a time, for sites that may move between updates. Twins of it on
 * other threads may describe cells too, a block each, and a cell is the same whichever thread makes it.
 */
export interface CellSource {
  /** Takes new sites and weights. It may hand work to the threads that share its arrays. */
  update(sites: Float64Array, weights: Float64Array | undefined, threads?: Threads): void;
  /** Fills `shape` with a cell and its measures; in 3D with its points and rings only if `outlined`. */
  describe(id: number, shape: Shape, outlined: boolean): void;
}
