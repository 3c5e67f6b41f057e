import { type Allocate, allocateLocally } from "../allocate.ts";
import type { Cells } from "../cells.ts";
import { grow } from "../grow.ts";
import { NEGLIGIBLE_EDGE, type Shape } from "../shape.ts";

/** The arrays of `Cells` whose length is not known in advance. */
export type OutlineArrays = Pick<Cells, "vertices" | "corners" | "ringOffsets" | "across">;

/** Arrays that are likely to hold the outlines of `count` cells. */
export function roomForOutlines(
  dimension: 2 | 3,
  count: number,
  allocate: Allocate = allocateLocally,
): OutlineArrays {
  // Room per cell. A random cell has 6 corners in 2D, and 27.1 points and 15.5 faces in 3D.
  const [points, corners, rings] = dimension === 2 ? [6, 6, 1] : [28, 84, 16];
  return {
    vertices: allocate(Float64Array, dimension * (points * count + 64)),
    corners: allocate(Uint32Array, corners * count + 64),
    ringOffsets: allocate(Uint32Array, rings * count + 1),
    across: allocate(Int32Array, dimension === 2 ? corners * count + 64 : rings * count),
  };
}

/** Outlines, gathered cell by cell into arrays that are replaced by longer ones as they fill. */
export class Outlines {
  ringCount = 0;
  private pointCount = 0;
  private cornerCount = 0;
  private readonly dimension: 2 | 3;
  private vertices: Float64Array;
  private corners: Uint32Array;
  private ringOffsets: Uint32Array;
  private across: Int32Array;

  constructor(dimension: 2 | 3, { vertices, corners, ringOffsets, across }: OutlineArrays) {
    this.dimension = dimension;
    this.vertices = vertices;
    this.corners = corners;
    this.ringOffsets = ringOffsets;
    this.across = across;
  }

  /** Appends a cell, whose site starts at slot `site` of `sites`. */
  add(shape: Shape, sites: Float64Array, site: number): void {
    if (this.dimension === 2) this.addPolygon(shape, sites[site], sites[site + 1]);
    else this.addPolyhedron(shape, sites, site);
  }

  /** Appends the finished outlines of other cells. */
  append({ vertices, corners, ringOffsets, across }: OutlineArrays): void {
    const { dimension, pointCount, cornerCount, ringCount } = this;
    const facetCount = dimension === 2 ? cornerCount : ringCount;
    this.vertices = grow(this.vertices, dimension * pointCount + vertices.length);
    this.corners = grow(this.corners, cornerCount + corners.length);
    this.ringOffsets = grow(this.ringOffsets, ringCount + ringOffsets.length);
    this.across = grow(this.across, facetCount + across.length);
    this.vertices.set(vertices, dimension * pointCount);
    this.across.set(across, facetCount);
    copyShifted(corners, pointCount, this.corners, cornerCount);
    copyShifted(ringOffsets, cornerCount, this.ringOffsets, ringCount);
    this.pointCount += vertices.length / dimension;
    this.cornerCount += corners.length;
    this.ringCount += ringOffsets.length - 1;
  }

  /** The arrays, cut to the length in use. */
  finish(): OutlineArrays {
    return {
      vertices: this.vertices.subarray(0, this.dimension * this.pointCount),
      corners: this.corners.subarray(0, this.cornerCount),
      ringOffsets: this.ringOffsets.subarray(0, this.ringCount + 1),
      across: this.across.subarray(0, this.dimension === 2 ? this.cornerCount : this.ringCount),
    };
  }

  private addPolygon(shape: Shape, x: number, y: number): void {
    let count = this.cornerCount;
    if (count + shape.facetCount > this.corners.length) {
      this.corners = grow(this.corners, count + shape.facetCount);
      this.across = grow(this.across, count + shape.facetCount);
      this.vertices = grow(this.vertices, 2 * this.corners.length);
    }
    if (this.ringCount + shape.ringCount >= this.ringOffsets.length) {
      this.ringOffsets = grow(this.ringOffsets, this.ringCount + shape.ringCount + 1);
    }
    const { vertices, corners, across } = this;
    // Where four cells meet at a point, round-off leaves an edge between two of them that is not real.
    const shortest = NEGLIGIBLE_EDGE * (shape.size / shape.perimeter);
    for (let ring = 0, k = 0; ring < shape.ringCount; ring++) {
      const start = count;
      for (; k < shape.ringEnds[ring]; k++) {
        if (shape.extents[k] <= shortest) continue;
        vertices[2 * count] = x + shape.points[3 * k];
        vertices[2 * count + 1] = y + shape.points[3 * k + 1];
        across[count] = shape.neighbours[k];
        corners[count] = count++;
      }
      if (count - start < 3) count = start;
      else this.ringOffsets[++this.ringCount] = count;
    }
    this.cornerCount = this.pointCount = count;
  }

  private addPolyhedron(shape: Shape, sites: Float64Array, site: number): void {
    const cornerCount = shape.ringEnds[shape.ringCount - 1];
    this.vertices = grow(this.vertices, 3 * (this.pointCount + shape.pointCount));
    this.corners = grow(this.corners, this.cornerCount + cornerCount);
    this.ringOffsets = grow(this.ringOffsets, this.ringCount + shape.ringCount + 1);
    this.across = grow(this.across, this.ringCount + shape.ringCount);
    const { vertices, corners } = this;
    for (let k = 0, to = 3 * this.pointCount; k < 3 * shape.pointCount; k += 3) {
      vertices[to++] = sites[site] + shape.points[k];
      vertices[to++] = sites[site + 1] + shape.points[k + 1];
      vertices[to++] = sites[site + 2] + shape.points[k + 2];
    }
    for (let k = 0; k < cornerCount; k++) {
      corners[this.cornerCount + k] = this.pointCount + shape.corners[k];
    }
    for (let ring = 0; ring < shape.ringCount; ring++) {
      this.across[this.ringCount] = shape.neighbours[ring];
      this.ringOffsets[++this.ringCount] = this.cornerCount + shape.ringEnds[ring];
    }
    this.pointCount += shape.pointCount;
    this.cornerCount += cornerCount;
  }
}

/** Copies indices to `target` from `start` on, each raised by `shift`. */
export function copyShifted(
  indices: Uint32Array,
  shift: number,
  target: Uint32Array,
  start: number,
): void {
  for (let k = 0; k < indices.length; k++) target[start + k] = indices[k] + shift;
}
