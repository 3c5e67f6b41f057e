import type { SizeProblem, SizeSolution } from "./geometry.ts";
import { addScaled } from "./linear/vectors.ts";
import { type ForcingTerm, forcing, isRoughlySolved, MisfitMeter } from "./misfit.ts";
import { SiteStep } from "./site-step.ts";

/** Assigning targets by rank absorbs much of what a linear solve leaves, so these can be rough. */
const FORCING: ForcingTerm = { factor: 5, floor: 0.015 };
/**
 * The solver has stalled when `patience` steps have not halved the error. `maxSteps` bounds each linear
 * solve; what that leaves undone, the next step takes up. Long, thin cells need more of both.
 */
const EFFORT = { usual: { patience: 12, maxSteps: 40 }, high: { patience: 25, maxSteps: 200 } };
/** The damping at a typical error of 1. It falls faster than the error, so the last steps are Newton's. */
const DAMPING = 0.15;
/** A step that also makes the caller's moves upsets the sizes anyway, so a rough solve will do. */
const REDUCTION_WITH_MOVES = 0.1;
/** Below this length, more damping finds a better direction than more halving would. */
const SHORTEST_STEP = 0.1;

/**
 * Moves sites until their ordinary Voronoi cells have the target sizes, by Levenberg-Marquardt steps.
 * There are more coordinates than conditions, so each step is the shortest that meets the linearised
 * conditions, and the result stays near the start. A poor start can stall.
 *
 * It yields the largest relative error before each step. Each step's cost is linear in the sites.
 *
 * @param effort - `"high"` waits longer for progress, which suits a start with long, thin cells.
 * @throws RangeError if a cell is empty at the start, or a target is not positive.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { solveSites } from "@va/optimize";
 * import { Diagram } from "@va/tessellate";
 *
 * const diagram = new Diagram(box([4, 1]), 2);
 * const solver = solveSites({
 *   sites: Float64Array.of(1, 0.5, 3, 0.5),
 *   targets: Float64Array.of(1.5, 2.5),
 *   measure(sites, weights) {
 *     diagram.update(sites, weights);
 *     return diagram;
 *   },
 * });
 * let step = solver.next();
 * while (!step.done) step = solver.next();
 * console.log(step.value.converged, diagram.sizes); // true [1.5, 2.5]
 * ```
 */
export function* solveSites(
  problem: SizeProblem,
  effort: "usual" | "high" = "usual",
): Generator<number, SizeSolution, undefined> {
  const { measure, steer, tolerance = 1e-6 } = problem;
  const { patience, maxSteps } = EFFORT[effort];
  let sites = problem.sites.slice();
  let trial = new Float64Array(sites.length);
  let geometry = measure(sites);
  const meter = new MisfitMeter(problem.targets);
  let current = meter.first(geometry.sizes);
  const step = new SiteStep(geometry, problem.threads);
  const history: number[] = [];
  let dampingFactor = 1;

  for (;;) {
    const drift = isRoughlySolved(current, tolerance) ? steer?.(sites) : undefined;
    if (!drift && current.worst <= tolerance) break;
    if (drift) history.length = 0;
    history.push(current.typical);
    if (current.typical > 0.5 * (history.at(-1 - patience) ?? Infinity)) break;
    yield current.worst;

    const damping = dampingFactor * DAMPING * Math.min(current.typical, 1) ** 1.5;
    const reduction = drift ? REDUCTION_WITH_MOVES : forcing(current, tolerance, FORCING);
    const moves = step.find(geometry, current.targets, drift, { damping, reduction, maxSteps });
    const acceptable = drift ? Infinity : current.typical;
    let next = current;
    let length = 1;
    for (; length > SHORTEST_STEP; length /= 2) {
      addScaled(sites, length, moves, trial);
      geometry = measure(trial);
      next = meter.trial(geometry.sizes, current);
      if (next.typical < acceptable) break;
    }
    // As in Marquardt's rule, the damping eases after a full step and rises sharply after any other.
    dampingFactor = length === 1 ? Math.max(1, dampingFactor / 3) : 10 * dampingFactor;
    if (next.typical < acceptable) [sites, trial, current] = [trial, sites, next];
    else geometry = measure(sites);
  }
  const { targets, worst } = current;
  return { sites, targets, error: worst, converged: worst <= tolerance };
}
