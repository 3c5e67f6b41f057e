import type { SizeProblem, SizeSolution } from "./geometry.ts";
import { type Effort, forcing, isCalm, Judge } from "./misfit.ts";
import { SiteStep } from "./site-step.ts";
import { addScaled } from "./vectors.ts";

/** Rank dealing absorbs much of what a linear solve leaves, so these can be rough. */
const EFFORT: Effort = { factor: 5, floor: 0.015 };
/** The solver has stalled when this many steps have not halved the error. */
const PATIENCE = 12;

/**
 * Moves sites until their ordinary Voronoi cells have the target sizes, by Levenberg-Marquardt steps.
 * There are more coordinates than conditions, so each step is the shortest that meets the linearised
 * conditions, and the result stays near the start. A poor start can stall.
 *
 * It yields the largest relative error before each step. Each step's cost is linear in the sites.
 *
 * @throws RangeError if a cell is empty at the start, or a target is not positive.
 */
export function* solveSites(problem: SizeProblem): Generator<number, SizeSolution, undefined> {
  const { measure, steer, tolerance = 1e-6 } = problem;
  let sites = problem.sites.slice();
  let trial = new Float64Array(sites.length);
  let geometry = measure(sites);
  const judge = new Judge(problem.targets);
  let current = judge.first(geometry.sizes);
  const step = new SiteStep(geometry);
  const history: number[] = [];
  let caution = 1;

  for (;;) {
    const drift = isCalm(current, tolerance) ? steer?.(sites) : undefined;
    if (!drift && current.worst <= tolerance) break;
    if (drift) history.length = 0;
    history.push(current.typical);
    if (current.typical > 0.5 * (history.at(-1 - PATIENCE) ?? Infinity)) break;
    yield current.worst;

    const damping = caution * 0.15 * Math.min(current.typical, 1) ** 1.5;
    const reduction = drift ? 0.1 : forcing(current, tolerance, EFFORT);
    const moves = step.find(geometry, current.targets, drift, { damping, reduction });
    const acceptable = drift ? Infinity : current.typical;
    let next = current;
    let length = 1;
    for (; length > 0.1; length /= 2) {
      addScaled(sites, length, moves, trial);
      geometry = measure(trial);
      next = judge.trial(geometry.sizes, current);
      if (next.typical < acceptable) break;
    }
    caution = length === 1 ? Math.max(1, caution / 3) : 10 * caution;
    if (next.typical < acceptable) [sites, trial, current] = [trial, sites, next];
    else geometry = measure(sites);
  }
  const { targets, worst } = current;
  return { sites, targets, error: worst, converged: worst <= tolerance };
}
