import { clipRings, type Domain, encloses, type LabelledRing, piecesThenHoles } from "@va/domain";
import { type CellSource, NO_NEIGHBOUR, type Shape } from "../shape.ts";
import type { Threads } from "../threads.ts";
import { BOUNDARY, BoundaryIndex } from "./boundary-index.ts";

const BOUNDARY_FACET = { neighbour: NO_NEIGHBOUR, normalX: 0, normalY: 0 };

/** Cells in a polygon: the convex cells of its bounding box, clipped to the polygon. */
export class BoundedCells implements CellSource {
  private readonly convex: CellSource;
  private readonly index: BoundaryIndex;
  private readonly sites: Float64Array;
  /** West, south, east and north of the convex cell. */
  private readonly bounds = new Float64Array(4);

  /** @param sites - Room for a copy of the sites. */
  constructor(domain: Domain, convex: CellSource, sites: Float64Array) {
    this.sites = sites;
    this.convex = convex;
    this.index = new BoundaryIndex(domain);
  }

  update(sites: Float64Array, weights: Float64Array | undefined, threads?: Threads): void {
    this.sites.set(sites);
    this.convex.update(sites, weights, threads);
  }

  describe(id: number, shape: Shape, outlined: boolean): void {
    this.convex.describe(id, shape, outlined);
    if (!(shape.size > 0)) return;
    const x = this.sites[2 * id];
    const y = this.sites[2 * id + 1];
    const bounds = this.findBounds(shape, x, y);
    const { rings, hasBoundary } = this.index.around(bounds);
    if (hasBoundary && boundaryEnters(rings, bounds)) clipToDomain(shape, rings, x, y, outlined);
    else if (!encloses(rings, x + shape.centroid[0], y + shape.centroid[1])) shape.clear();
  }

  private findBounds({ points, pointCount }: Shape, x: number, y: number): Float64Array {
    const { bounds } = this;
    for (let axis = 0; axis < 2; axis++) {
      let low = points[axis];
      let high = low;
      for (let k = 1; k < pointCount; k++) {
        low = Math.min(low, points[3 * k + axis]);
        high = Math.max(high, points[3 * k + axis]);
      }
      bounds[axis] = low + (axis ? y : x);
      bounds[2 + axis] = high + (axis ? y : x);
    }
    return bounds;
  }
}

/** Replaces a convex shape, whose site is at (x, y), by the part of the domain within it. */
function clipToDomain(
  shape: Shape,
  nearby: LabelledRing[],
  x: number,
  y: number,
  outlined: boolean,
): void {
  const facets: { neighbour: number; normalX: number; normalY: number }[] = [];
  let rings = nearby;
  for (let k = 0; k < shape.facetCount; k++) {
    // The domain lies within its bounding box, so the walls of that box cut nothing.
    if (shape.neighbours[k] === NO_NEIGHBOUR) continue;
    const normalX = shape.towards[3 * k];
    const normalY = shape.towards[3 * k + 1];
    const offset = normalX * (x + shape.points[3 * k]) + normalY * (y + shape.points[3 * k + 1]);
    rings = clipRings(rings, { normalX, normalY, offset, label: facets.length });
    facets.push({ neighbour: shape.neighbours[k], normalX, normalY });
  }

  shape.clear();
  if (rings.length === 0) return;
  for (const { points, labels } of outlined ? piecesThenHoles(rings) : rings) {
    for (let k = 0; k < labels.length; k++) {
      const { neighbour, normalX, normalY } = labels[k] < 0 ? BOUNDARY_FACET : facets[labels[k]];
      shape.addEdge(points[2 * k] - x, points[2 * k + 1] - y, neighbour, normalX, normalY);
    }
    shape.closeRing();
  }
  shape.measureRings();
}

/** Whether the bounding box of any edge of the boundary meets `bounds`. */
function boundaryEnters(rings: LabelledRing[], bounds: Float64Array): boolean {
  // As in Cohen-Sutherland clipping: a bit for each side of the box that a point lies beyond.
  const outcode = (x: number, y: number): number =>
    +(x < bounds[0]) | (+(y < bounds[1]) << 1) | (+(x > bounds[2]) << 2) | (+(y > bounds[3]) << 3);
  for (const { points, labels } of rings) {
    let to = outcode(points[0], points[1]);
    for (let k = labels.length - 1; k >= 0; k--) {
      const from = outcode(points[2 * k], points[2 * k + 1]);
      if ((from & to) === 0 && labels[k] === BOUNDARY) return true;
      to = from;
    }
  }
  return false;
}
