import type { SizeProblem, SizeSolution } from "./geometry.ts";
import { addScaled } from "./linear/vectors.ts";
import {
  type ForcingTerm,
  forcing,
  improves,
  isRoughlySolved,
  type Misfit,
  MisfitMeter,
} from "./misfit.ts";
import { NEAR_ROUND_OFF, SHORTEST_STEP } from "./weight-limits.ts";
import { WeightStep } from "./weight-step.ts";

/** Newton's method converges quadratically only if its linear solves tighten with the error. */
const FORCING: ForcingTerm = { factor: 0.3, floor: 2e-4 };
/** The share of the Jacobian's diagonal that a damped start adds to it. It fades with error and steps. */
const DAMPING = 0.3;
/** Only a guard against an endless loop: a solve takes tens of steps. */
const MAX_STEPS = 1000;
/** A step that also makes the caller's moves upsets the sizes anyway, so a rough solve will do. */
const REDUCTION_WITH_MOVES = 0.05;
/** No step may shrink a cell below this share of its size or target: an empty cell has no derivative. */
const SIZE_FLOOR = 0.05;

/** The problem of {@link solveWeights}. */
export interface WeightProblem extends SizeProblem {
  /** The weights to start from. Default: all 0. */
  readonly weights?: Float64Array;
  /**
   * Keeps the first steps local. It pays where `targets` assigns the sizes anew, and size could otherwise
   * move only through a narrow passage. Default: false.
   */
  readonly damped?: boolean;
}

interface State {
  readonly sites: Float64Array;
  readonly weights: Float64Array;
}

/**
 * Finds the weights that give power cells the target sizes, by the damped Newton method of Kitagawa,
 * Mérigot and Thibert (2019): a step is halved until no cell nears empty and the error falls.
 *
 * It yields the largest relative error before each step. Each step's cost is linear in the sites.
 *
 * @throws RangeError if a cell is empty at the start, or a target is not positive.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { solveWeights } from "@va/optimize";
 * import { Diagram } from "@va/tessellate";
 *
 * const diagram = new Diagram(box([4, 1]), 2);
 * const solver = solveWeights({
 *   sites: Float64Array.of(1, 0.5, 3, 0.5),
 *   targets: Float64Array.of(1, 3),
 *   measure(sites, weights) {
 *     diagram.update(sites, weights);
 *     return diagram;
 *   },
 * });
 * let step = solver.next();
 * while (!step.done) step = solver.next();
 * console.log(step.value.weights); // [-2, 2]
 * ```
 */
export function* solveWeights(problem: WeightProblem): Generator<number, SizeSolution, undefined> {
  const { measure, steer, tolerance = 1e-6 } = problem;
  const sites = problem.sites.slice();
  let geometry = measure(sites, problem.weights);
  const weights = problem.weights?.slice() ?? new Float64Array(geometry.sizes.length);
  let state: State = { sites, weights };
  let trial: State = { sites: sites.slice(), weights: weights.slice() };
  const meter = new MisfitMeter(problem.targets);
  let current = meter.first(geometry.sizes);
  const step = new WeightStep(geometry, problem.threads);
  const floors = new Float64Array(weights.length);
  let length = 1;

  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const moves = isRoughlySolved(current, tolerance)
      ? steer?.(state.sites, state.weights)
      : undefined;
    if (!moves && current.worst <= tolerance) break;
    yield current.worst;

    const reduction = moves ? REDUCTION_WITH_MOVES : forcing(current, tolerance, FORCING);
    const damping = problem.damped ? DAMPING * Math.min(current.typical, 1) ** 2 * 0.5 ** steps : 0;
    const change = step.find(geometry, current.targets, moves, { damping, reduction });
    setFloors(geometry.sizes, current.targets, floors);
    let next: Misfit | undefined;
    // A step that had to be short is seldom followed by a full one.
    for (length = Math.min(1, 4 * length); length >= SHORTEST_STEP; length /= 2) {
      advance(state, length, change, moves, trial);
      geometry = measure(trial.sites, trial.weights);
      if (!staysAbove(geometry.sizes, floors)) continue;
      const reached = meter.trial(geometry.sizes, current);
      // A damped step leaves the smooth part of the error, so it need only do no harm.
      const gain = damping > 1e-9 ? 0 : length / 10;
      if (moves || improves(reached, current, 1 - gain)) next = reached;
      if (next || current.worst < NEAR_ROUND_OFF) break;
    }
    if (!next) {
      measure(state.sites, state.weights);
      break;
    }
    [state, trial, current] = [trial, state, next];
  }
  const { targets, worst } = current;
  return { ...state, targets, error: worst, converged: worst <= tolerance };
}

function advance(
  from: State,
  length: number,
  change: Float64Array,
  moves: Float64Array | undefined,
  to: State,
): void {
  addScaled(from.weights, length, change, to.weights);
  if (!moves) {
    to.sites.set(from.sites);
    return;
  }
  addScaled(from.sites, length, moves, to.sites);
  // A site's power gains the square of its move, which the linear model lacks; the weight makes it up.
  const dimension = moves.length / change.length;
  for (let k = 0; k < moves.length; k++)
    to.weights[(k / dimension) | 0] += (length * moves[k]) ** 2;
}

function setFloors(sizes: Float64Array, targets: Float64Array, floors: Float64Array): void {
  for (let i = 0; i < sizes.length; i++) floors[i] = SIZE_FLOOR * Math.min(sizes[i], targets[i]);
}

function staysAbove(sizes: Float64Array, floors: Float64Array): boolean {
  for (let i = 0; i < sizes.length; i++) if (!(sizes[i] > floors[i])) return false;
  return true;
}
