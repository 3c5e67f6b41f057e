import type { Geometry } from "./geometry.ts";
import { overBlocks, partition, reordered } from "./linear/blocks.ts";
import { ConjugateGradients } from "./linear/conjugate-gradients.ts";
import { findDegrees, graphOf, multiply } from "./linear/graph.ts";
import { Multigrid } from "./linear/multigrid.ts";
import { Workspace } from "./linear/workspace.ts";
import { addGainsOf } from "./site-jacobian.ts";
import type { Threads } from "./threads.ts";

/** Bounds the cost of a step. What the linear solve leaves undone, the next step takes up. */
const MAX_LINEAR_STEPS = 60;

/** One Newton step for the weights. Their Jacobian is half the Laplacian of the couplings. */
export class WeightStep {
  private readonly solver: ConjugateGradients;
  private readonly space: Workspace;

  constructor({ sizes }: Geometry, threads?: Threads) {
    this.space = new Workspace(sizes.length, threads);
    this.solver = new ConjugateGradients(sizes.length, this.space);
  }

  /** The change that reaches the targets, even as the sites make `moves`. The next step overwrites it. */
  find(
    geometry: Geometry,
    targets: Float64Array,
    moves: Float64Array | undefined,
    { damping, reduction }: { damping: number; reduction: number },
  ): Float64Array {
    const { sizes, facetCount, pairs, couplings } = geometry;
    const { residual } = this.solver;
    const { space } = this;
    space.reset();
    const facets = partition(pairs, facetCount, sizes.length, space);
    const shifts = space.take(Float64Array, sizes.length);
    const laplacian = graphOf(facets, reordered(couplings, 1, facets, space), shifts);
    overBlocks(space.threads, findDegrees, laplacian, shifts);
    residual.set(sizes);
    if (moves) addGainsOf(geometry, moves, residual);
    setSystem(targets, damping, residual, shifts);

    const multigrid = new Multigrid(laplacian, space);
    return centred(
      this.solver.solve({
        matrix: (x, image) =>
          overBlocks(space.threads, multiply, laplacian, space.engine, x, image),
        preconditioner: (rhs, x) => multigrid.apply(rhs, x),
        scales: targets,
        reduction,
        maxSteps: MAX_LINEAR_STEPS,
      }),
    );
  }
}

/** Turns the expected sizes in `residual` into the right-hand side, and the degrees in `shifts` into the damping. */
function setSystem(
  targets: Float64Array,
  damping: number,
  residual: Float64Array,
  shifts: Float64Array,
): void {
  for (let i = 0; i < targets.length; i++) {
    residual[i] = 2 * (targets[i] - residual[i]);
    // Adding a constant to all weights changes nothing, so there is always a little damping.
    shifts[i] *= damping + 1e-12;
  }
}

/** Weights must stay small, since their differences carry the sizes. */
function centred(change: Float64Array): Float64Array {
  let mean = 0;
  for (let i = 0; i < change.length; i++) mean += change[i] / change.length;
  for (let i = 0; i < change.length; i++) change[i] -= mean;
  return change;
}
