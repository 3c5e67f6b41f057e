import { gradedSites } from "@va/layout";
import { solveSites } from "@va/optimize";
import { Diagram } from "@va/tessellate";
import { dealer } from "../deal.ts";
import { measurer } from "../measure.ts";
import { blame } from "../option-error.ts";
import type { Steps } from "../steps.ts";
import type { Attempt, Task } from "./exact.ts";

const P = (globalThis as any).P ?? {};

/** Ordinary Voronoi cells of exact sizes: grade the sites, even them out, then move them to fit. */
export function* voronoiAttempt(task: Task, failures: number): Steps<Attempt> {
  const { plan, layout, tolerance, rounding, watch } = task;
  const smoothing = 2 ** failures;
  const { sites, owners } = blame("gradient", () => gradedSites({ ...layout, smoothing }));
  const diagram = new Diagram(plan.filled, owners.length);
  const measure = measurer(diagram, plan.filled);
  const targets = dealer(plan, owners);

  for (let step = 0; step < (P.lloyd ?? 2) + rounding; step++) {
    yield { stage: "layout", fraction: 0.05 };
    const { toCentroids } = measure(sites);
    for (let k = 0; k < sites.length; k++) sites[k] += (P.lw ?? 1) * toCentroids[k];
  }
  const solution = yield* watch.follow(solveSites({ sites, targets, measure, tolerance }));
  return { owners, diagram, solution };
}
