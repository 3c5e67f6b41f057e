import type { SizeProblem, SizeSolution } from "./geometry.ts";
import { addScaled } from "./vectors.ts";
import { firstMisfit, forcing, misfit } from "./misfit.ts";
import { SiteStep } from "./site-step.ts";

const P = (globalThis as any).P ?? {};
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
  const { measure, tolerance = 1e-6 } = problem;
  let sites = problem.sites.slice();
  let trial = new Float64Array(sites.length);
  let geometry = measure(sites);
  let current = firstMisfit(geometry.sizes, problem.targets);
  const step = new SiteStep(geometry);
  const history: number[] = [];
  let caution = 1;

  while (current.worst > tolerance) {
    history.push(current.typical);
    if (current.typical > 0.5 * (history.at(-1 - PATIENCE) ?? Infinity)) break;
    yield current.worst;

    const damping = caution * (P.mu ?? 0.3) * Math.min(current.typical, 1) ** 1.5;
    const reduction = forcing(current, tolerance, P.floor ?? 0.02);
    const moves = step.find(geometry, current.targets, damping, reduction);
    let next = current;
    let length = 1;
    for (; length > 0.1; length /= 2) {
      addScaled(sites, length, moves, trial);
      geometry = measure(trial);
      next = misfit(geometry.sizes, problem.targets);
      if (next.typical < current.typical) break;
    }
    if (P.log) console.log("  ", current.typical.toExponential(1), current.worst.toExponential(1), "len", length, "cg", (globalThis as any).CG);
    caution = length === 1 ? Math.max(1, caution / 3) : 10 * caution;
    if (next.typical < current.typical) [sites, trial, current] = [trial, sites, next];
    else geometry = measure(sites);
  }
  const { targets, worst } = current;
  return { sites, targets, error: worst, converged: worst <= tolerance };
}
