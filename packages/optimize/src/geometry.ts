import type { Threads } from "./threads.ts";

/**
 * Cells as a solver sees them. The `Diagram` of `@va/tessellate` has this form.
 *
 * A facet of extent l and centroid m lies between sites xᵢ and xⱼ at distance d, with i > j. As they
 * change, cell i gains from cell j the size (l/d)·[(m − xᵢ)·δxᵢ + (xⱼ − m)·δxⱼ + (δweightᵢ − δweightⱼ)/2].
 */
export interface Geometry {
  /** The number of axes. */
  readonly dimension: 2 | 3;
  /** Each cell's size; 0 for an empty cell. */
  readonly sizes: Float64Array;
  /** The squared distance from each site to its nearest neighbour, or mirror image in a wall. */
  readonly clearances: Float32Array;
  /** The number of facets between two cells. */
  readonly facetCount: number;
  /** Each facet's cells i and j, in order of i. */
  readonly pairs: Int32Array;
  /** Each facet's l/d. */
  readonly couplings: Float32Array;
  /** Each facet's two vectors (l/d)(m − xᵢ) and (l/d)(xⱼ − m). */
  readonly slopes: Float32Array;
}

/** What both size solvers need. */
export interface SizeProblem {
  /** Where the sites start, interleaved. No cell may be empty there. */
  readonly sites: Float64Array;
  /**
   * The size that each cell must get; they sum to the domain's size. A function is called after each
   * measurement, with the present sizes and an array to fill, and so can hand the targets out anew.
   */
  readonly targets: Float64Array | ((sizes: Float64Array, targets: Float64Array) => void);
  /**
   * Measures the cells. It gets the solver's own arrays, and may move sites that have left the domain
   * back into it. The solver is done with one result before it asks for the next.
   */
  readonly measure: (sites: Float64Array, weights?: Float64Array) => Geometry;
  /**
   * Asked before each step at which the sizes are roughly right, with the state last measured: how the
   * sites should move, interleaved, while the step keeps up the sizes. The solver ends only once this
   * gives `undefined`.
   */
  readonly steer?: (sites: Float64Array, weights?: Float64Array) => Float64Array | undefined;
  /** The largest relative error of a size. Default: 1e-6. */
  readonly tolerance?: number;
  /** Threads for the linear solves. The result is the same without them. */
  readonly threads?: Threads;
}

/** Where a solver ended. Its last call of `measure` was for this state. */
export interface SizeSolution {
  /** The sites, interleaved. */
  readonly sites: Float64Array;
  /** The weights of power cells; absent for Voronoi cells. */
  readonly weights?: Float64Array;
  /** The target that each cell ended with. */
  readonly targets: Float64Array;
  /** The largest relative error of a size. */
  readonly error: number;
  /** Whether `error` is within the tolerance. If not, the solver has stalled. */
  readonly converged: boolean;
}
