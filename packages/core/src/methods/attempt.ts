import type { SiteRoles, StartOptions } from "@va/layout";
import type { SizeSolution } from "@va/optimize";
import type { Diagram } from "@va/tessellate";
import type { Plan } from "../plan/plan.ts";
import type { TargetAssigner } from "../plan/target-assigner.ts";
import type { SolveWatch, Steps } from "../steps.ts";
import type { Team } from "../threads/team.ts";

/** A solver that stops below this error has met round-off, which no other start mends. */
const ROUND_OFF = 1e-9;

/** What an exact method works from. */
export interface Task {
  readonly plan: Plan;
  /** The options of a start. It has one fill for each of the plan's parts, in the same order. */
  readonly layout: StartOptions;
  readonly tolerance: number;
  readonly rounding: number;
  readonly watch: SolveWatch;
  /** Makes room for that many cells in what the plan fills. */
  readonly makeDiagram: (count: number, team?: Team) => Diagram;
  /** The threads of a large run. */
  readonly team?: Team;
}

/** Where one start led. The diagram stands at the solution. */
export interface Attempt {
  readonly roles: SiteRoles;
  readonly diagram: Diagram;
  readonly assigner: TargetAssigner;
  readonly solution: SizeSolution;
  /** The pins whose cells do not hold them. */
  readonly loosePins?: readonly number[];
}

/** An exact method: one try, from a new start that is the more cautious the more have failed. */
export type ExactMethod = (task: Task, failures: number) => Steps<Attempt>;

/** Whether the sizes are within the tolerance and every pin is in its cell. */
export function isDone({ solution, loosePins = [] }: Attempt): boolean {
  return solution.converged && loosePins.length === 0;
}

/** Whether only round-off kept the solver from the tolerance. */
export function isAtRoundOff({ solution }: Attempt): boolean {
  return !solution.converged && solution.error < ROUND_OFF;
}
