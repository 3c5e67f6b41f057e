import type { SizeSolution } from "../geometry.ts";
import { solveSites } from "../solve-sites.ts";
import { solveWeights } from "../solve-weights.ts";
import { EdgeStep, type Faults } from "./edge-step.ts";
import type { EdgeProblem } from "./problem.ts";

/** Local steps mend sizes slowly, so only this many are spent on them once no edge is short. */
const STEPS_FOR_SIZES = 4;
/** What a step costs however few cells it measures, as a share of measuring them all. */
const STEP_OVERHEAD = 0.1;
/** One round is usual in a box. In a strait, making the sizes exact can shorten an edge again. */
const MOST_ROUNDS = 12;

/**
 * Moves sites, and weights if there are any, until no edge is shorter than its bound and every size is
 * exact. N sizes leave most unknowns free, so each Gauss-Newton step is the shortest that meets its
 * linearised rows. The steps are local, and a solve of all the sizes follows them.
 *
 * It yields the largest relative error of a size before each step, where that is known.
 *
 * @returns `undefined` if the bounds were not reached. Otherwise `measure` was last called for the solution.
 * @group Low-level
 */
export function* lengthenEdges(
  problem: EdgeProblem,
): Generator<number | undefined, SizeSolution | undefined, undefined> {
  const step = new EdgeStep(problem);
  const solve = problem.weights ? solveWeights : solveSites;
  let faults = step.findFaults();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (!(yield* mendEdges(step, faults, problem))) return undefined;
    const solution = yield* solve({ ...problem, sites: step.sites, weights: step.weights });
    if (!solution.converged) return undefined;
    faults = step.resume(solution);
    if (faults.broken === 0) return solution;
  }
  return undefined;
}

/** Takes steps until no edge is short, and tells whether that came about before progress ended. */
function* mendEdges(
  step: EdgeStep,
  first: Faults,
  { targets, patience }: EdgeProblem,
): Generator<undefined, boolean, undefined> {
  let progress = { short: Infinity, work: 0 };
  let stepsForSizes = 0;
  for (let faults = first, steps = 0; ; faults = step.findFaults(), steps++) {
    const { short, cells, hasEmptyCell } = faults;
    const isSound = short === 0 && !hasEmptyCell;
    if (isSound && (cells.length === 0 || ++stepsForSizes > STEPS_FOR_SIZES)) return true;
    const work = step.measured / targets.length + STEP_OVERHEAD * steps;
    if (short < progress.short && short <= progress.short / 2) progress = { short, work };
    if (work > progress.work + patience) return isSound;
    yield undefined;
    // An empty cell has no derivative that could bring it back.
    if (hasEmptyCell) step.retreat();
    else step.mend(cells);
  }
}
