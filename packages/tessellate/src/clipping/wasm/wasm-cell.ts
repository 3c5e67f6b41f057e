import { NEGLIGIBLE_EDGE, type Shape } from "../../shape.ts";
import type { OpenCell } from "../clipper.ts";
import { NEGLIGIBLE_FACE } from "../convex-polyhedron.ts";
import type { Exports } from "./instance.ts";

/** What the module gives as the squared radius of a cell that it has no room for. */
export const GIVEN_UP = -2;

/** The cell in the module's memory. assembly/records.ts has the layout of what is read here. */
export class WasmCell implements OpenCell {
  /** Negative if the cell is empty. */
  radiusSquared = Infinity;
  readonly candidate = new Float64Array(4);
  private readonly exports: Exports;
  private readonly dimension: number;
  private measures: Float64Array = new Float64Array(0);
  /** The facets, as eight floats each, and as sixteen whole numbers each. */
  private facets: Float64Array = new Float64Array(0);
  private facetInts: Int32Array = new Int32Array(0);
  private points: Float64Array = new Float64Array(0);
  private corners: Int32Array = new Int32Array(0);

  constructor(exports: Exports, dimension: number) {
    this.exports = exports;
    this.dimension = dimension;
  }

  get isEmpty(): boolean {
    return this.radiusSquared < 0;
  }

  /** Makes new views of the memory, since the old ones are void once it has grown. */
  attach(): void {
    const { memory, measures, facets, points, corners } = this.exports;
    this.measures = new Float64Array(memory.buffer, measures.value);
    this.facets = new Float64Array(memory.buffer, facets.value);
    this.facetInts = new Int32Array(memory.buffer, facets.value);
    this.points = new Float64Array(memory.buffer, points.value);
    this.corners = new Int32Array(memory.buffer, corners.value);
  }

  cut(neighbour: number): void {
    const { candidate } = this;
    this.exports.cut(candidate[0], candidate[1], candidate[2], candidate[3], neighbour);
  }

  updateRadius(): void {
    this.radiusSquared = this.exports.findRadiusSquared();
  }

  describe(shape: Shape, outlined: boolean): void {
    shape.clear();
    if (this.isEmpty) return;
    if (this.dimension === 2) this.readEdges(shape);
    else {
      this.readFaces(shape);
      if (outlined) this.readOutline(shape);
    }
  }

  private readEdges(shape: Shape): void {
    const { facets, facetInts } = this;
    for (let f = 0, end = 8 * this.exports.listEdges(); f < end; f += 8) {
      shape.addEdge(facets[f + 4], facets[f + 5], facetInts[2 * f + 14], facets[f], facets[f + 1]);
    }
    shape.closeRing();
    shape.measureRings();
  }

  private readFaces(shape: Shape): void {
    const { measures, facets, facetInts } = this;
    const count = this.exports.measure();
    shape.reserve(count);
    const { towards, extents, centres, neighbours, centroid } = shape;
    for (let k = 0; k < count; k++) {
      towards[3 * k] = facets[8 * k];
      towards[3 * k + 1] = facets[8 * k + 1];
      towards[3 * k + 2] = facets[8 * k + 2];
      extents[k] = facets[8 * k + 3];
      centres[3 * k] = facets[8 * k + 4];
      centres[3 * k + 1] = facets[8 * k + 5];
      centres[3 * k + 2] = facets[8 * k + 6];
      neighbours[k] = facetInts[16 * k + 14];
    }
    shape.facetCount = count;
    shape.size = measures[0];
    shape.perimeter = measures[1];
    for (let axis = 0; axis < 3; axis++) centroid[axis] = measures[2 + axis];
  }

  /** Lists points and rings, with coincident vertices made one and the faces between them left out. */
  private readOutline(shape: Shape): void {
    const { exports, facetInts, points, corners } = this;
    shape.pointCount = exports.listPoints(NEGLIGIBLE_EDGE * (shape.size / shape.perimeter));
    exports.listRings(NEGLIGIBLE_FACE * shape.perimeter);
    let cornerCount = 0;
    for (let k = 0; k < shape.facetCount; k++) {
      if (facetInts[16 * k + 15] === cornerCount) continue;
      cornerCount = facetInts[16 * k + 15];
      if (shape.ringCount < k) shape.moveFacet(k, shape.ringCount);
      shape.ringEnds[shape.ringCount++] = cornerCount;
    }
    shape.facetCount = shape.ringCount;
    shape.reserve(Math.max(cornerCount, shape.pointCount));
    for (let k = 0; k < cornerCount; k++) shape.corners[k] = corners[k];
    for (let k = 0; k < 3 * shape.pointCount; k++) shape.points[k] = points[k];
  }
}
