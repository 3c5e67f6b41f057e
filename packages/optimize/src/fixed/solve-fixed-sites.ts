import type { SizeSolution } from "../geometry.ts";
import { addScaled } from "../linear/vectors.ts";
import {
  type ForcingTerm,
  forcing,
  improves,
  isRoughlySolved,
  type Misfit,
  MisfitMeter,
} from "../misfit.ts";
import { solveWeights } from "../solve-weights.ts";
import { NEAR_ROUND_OFF, SHORTEST_STEP } from "../weight-limits.ts";
import { WeightStep } from "../weight-step.ts";
import { Aims } from "./aims.ts";
import { ConvexStep } from "./convex-step.ts";
import type { FixedSitesProblem } from "./problem.ts";

/** Measuring the cells costs more than a linear solve, and these tight solves save a step or two. */
const FORCING: ForcingTerm = { factor: 0.03, floor: 2e-4, ceiling: 0.05 };
/** Most problems take under 10 steps, and tight clusters some 30. Plain steps take over after this many. */
const MAX_STEPS = 200;
/** A very short step bridges separate parts of the domain, and says little about the next one. */
const LEAST_FIRST_TRY = 2 ** -6;

/**
 * Finds the weights that give the cells of fixed sites their target sizes, from zero weights. Where
 * `solveWeights` would take many short steps, this takes a few long ones: each aims at widths and not
 * sizes, and is bent so that it empties no cell. If such steps stall, `solveWeights` goes on from there.
 *
 * It yields the largest relative error before each step. It is quickest with sites in `hilbertOrder`.
 *
 * @throws RangeError if a cell is empty at the start, or a target is not positive.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { solveFixedSites } from "@va/optimize";
 * import { Diagram } from "@va/tessellate";
 *
 * const domain = box([4, 1]);
 * const diagram = new Diagram(domain, 2);
 * const solver = solveFixedSites({
 *   sites: Float64Array.of(1, 0.5, 3, 0.5),
 *   targets: Float64Array.of(1, 3),
 *   bounds: domain,
 *   measure(sites, weights) {
 *     diagram.update(sites, weights);
 *     return diagram;
 *   },
 * });
 * let step = solver.next();
 * while (!step.done) step = solver.next();
 * console.log(step.value.converged, diagram.sizes); // true [1, 3]
 * ```
 */
export function* solveFixedSites(
  problem: FixedSitesProblem,
): Generator<number, SizeSolution, undefined> {
  const { sites, targets, measure, tolerance = 1e-6 } = problem;
  let cells = measure(sites);
  const meter = new MisfitMeter(targets);
  let current = meter.first(cells.sizes);
  let weights = new Float64Array(targets.length);
  let trial = new Float64Array(targets.length);
  const aims = new Aims(targets);
  const newton = new WeightStep(cells, problem.threads);
  const convex = new ConvexStep(problem);
  let length = 1;

  for (let steps = 0; steps < MAX_STEPS && current.worst > tolerance; steps++) {
    yield current.worst;
    const reduction = forcing(current, tolerance, FORCING);
    const change = newton.find(cells, aims.from(cells), undefined, { damping: 0, reduction });
    // Near the solution a step seldom empties a cell, and bending it would only cost time.
    const bends = length < 1 || !isRoughlySolved(current, tolerance);
    if (bends) convex.startFrom(cells);
    length = Math.min(1, Math.max(2 * length, LEAST_FIRST_TRY));
    let next: Misfit | undefined;
    for (; length >= SHORTEST_STEP; length /= 2) {
      if (!bends) addScaled(weights, length, change, trial);
      else if (!convex.take(weights, length, change, trial)) continue;
      cells = measure(sites, trial);
      const reached = meter.trial(cells.sizes, current);
      if (reached.typical < Infinity && improves(reached, current, 1 - length / 10)) next = reached;
      if (next || current.worst < NEAR_ROUND_OFF) break;
    }
    if (!next) break;
    [weights, trial, current] = [trial, weights, next];
  }
  if (current.worst > tolerance) return yield* solveWeights({ ...problem, weights });
  return { sites, weights, targets, error: current.worst, converged: true };
}
