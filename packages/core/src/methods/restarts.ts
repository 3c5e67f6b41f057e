import { isInputError, OptionError } from "../options/option-error.ts";
import type { Steps } from "../steps.ts";
import { type Attempt, type ExactMethod, isAtRoundOff, isDone, type Task } from "./attempt.ts";

/** Small problems are the likelier to stall and the cheaper to repeat, so starts share a number of cells. */
const STARTS = { fewest: 4, most: 100, cells: 3e5 };
/** Bounds the time of a request that fails: the solver's steps times the cells, beyond the fewest starts. */
const MOST_WORK = 3e6;
/** Sizes that converge while pins stay loose seldom do better from another start. */
const STARTS_FOR_PINS = 3;
/**
 * A request is hopeless when its best error is still above `error`, and `starts` in a row have not
 * cut it to the share `progress`. Nearer misses keep all their starts, since a late one can be lucky.
 */
const HOPELESS = { error: 0.5, starts: 20, progress: 0.9 };
/** With so few cells a start costs next to nothing, and one can succeed after dozens of far misses. */
const HANDFUL = 5;
/** Errors that differ by less than this share come from one and the same dead end. */
const SAME_ERROR = 1e-6;

/** Tries new starts until one succeeds or more are of no use, but at most `most`, and gives the best. */
export function* bestAttempt(method: ExactMethod, task: Task, most = STARTS.most): Steps<Attempt> {
  const count = task.plan.sizes.count;
  const starts = Math.min(most, Math.max(STARTS.fewest, STARTS.cells / count));
  let best = yield* attempt(method, task, 0);
  const errors = [best.solution.error];
  for (let failures = 1; failures < starts; failures++) {
    if (isDone(best) || isAtRoundOff(best) || isHopeless(errors, count)) break;
    if (best.solution.converged && failures >= STARTS_FOR_PINS) break;
    if (failures >= STARTS.fewest && task.watch.iterations * count > MOST_WORK) break;
    task.team?.renew();
    const next = yield* attempt(method, task, failures);
    if (isDone(next) || next.solution.error < best.solution.error) best = next;
    errors.push(next.solution.error);
  }
  return best;
}

/** Whether more starts are of no use, given the error that each one so far has ended with. */
function isHopeless(errors: readonly number[], count: number): boolean {
  if (errors.length <= HOPELESS.starts) return false;
  const least = Math.min(...errors);
  if (count <= HANDFUL) return Math.max(...errors) <= (1 + SAME_ERROR) * least;
  const leastBefore = Math.min(...errors.slice(0, -HOPELESS.starts));
  return least > HOPELESS.error && least > HOPELESS.progress * leastBefore;
}

/** One try. Its sites and targets are our own, so a solver that refuses them has found our bug. */
function* attempt(method: ExactMethod, task: Task, failures: number): Steps<Attempt> {
  try {
    return yield* method(task, failures);
  } catch (error) {
    if (!isInputError(error) || error instanceof OptionError) throw error;
    throw new Error(`the solver was given an unsound start: ${error.message}`, { cause: error });
  }
}
