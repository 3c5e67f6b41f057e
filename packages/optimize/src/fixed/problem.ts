import type { Geometry, SizeProblem } from "../geometry.ts";

/** Cells with their perimeters and centroids, as the `Diagram` of `@va/tessellate` has them. */
export interface MeasuredCells extends Geometry {
  /** Each cell's perimeter or surface area. */
  readonly perimeters: Float32Array;
  /** From each site to its cell's centroid, interleaved. */
  readonly toCentroids: Float32Array;
}

/** The bounding box of a domain. */
export interface Bounds {
  /** The least coordinate on each axis. */
  readonly min: readonly number[];
  /** The greatest coordinate on each axis. */
  readonly max: readonly number[];
  /** Whether each axis wraps around. */
  readonly periodic: readonly boolean[];
}

/** Sites that stay where they are, and the size that each one's cell must get. */
export interface FixedSitesProblem extends Pick<SizeProblem, "tolerance" | "threads"> {
  /** The sites, interleaved. None may have an empty Voronoi cell. */
  readonly sites: Float64Array;
  /** A size a site; they sum to the domain's size. */
  readonly targets: Float64Array;
  /** The box around the domain. */
  readonly bounds: Bounds;
  /** Measures the cells. Only the first call has no weights. */
  readonly measure: (sites: Float64Array, weights?: Float64Array) => MeasuredCells;
}
