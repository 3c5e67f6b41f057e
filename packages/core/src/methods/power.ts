import { packedSites } from "@va/layout";
import { solveWeights } from "@va/optimize";
import { Diagram } from "@va/tessellate";
import { dealer } from "../deal.ts";
import { measurer } from "../measure.ts";
import { blame } from "../option-error.ts";
import type { Steps } from "../steps.ts";
import type { Attempt, Task } from "./exact.ts";

const P = (globalThis as any).P ?? {};

/** Power cells of exact sizes: pack discs, then solve for the weights while the sites find their centres. */
export function* powerAttempt(task: Task): Steps<Attempt> {
  const { plan, layout, tolerance, rounding, watch } = task;
  const { sites, weights, owners } = blame("gradient", () => packedSites({ ...layout, pins: plan.pins }));
  const diagram = new Diagram(plan.filled, owners.length);
  const measure = measurer(diagram, plan.filled);
  const targets = dealer(plan, owners);
  const solution = yield* watch.follow(solveWeights({ sites, weights, targets, measure, tolerance, centring: (P.centring ?? 1) + rounding }));
  return { owners, diagram, solution };
}
