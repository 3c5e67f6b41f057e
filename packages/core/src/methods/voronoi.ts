import { countBelowGap, gradedSites, type StartOptions } from "@va/layout";
import { solveSites } from "@va/optimize";
import { blame } from "../options/option-error.ts";
import { TargetAssigner } from "../plan/target-assigner.ts";
import type { Steps } from "../steps.ts";
import type { Attempt, Task } from "./attempt.ts";
import { centring } from "./centring.ts";
import { measurer } from "./measure.ts";

/** Enough to part sites that were laid close together. More would even out the graded density. */
const LLOYD_STEPS = 2;
/**
 * The cells in a cluster, in the starts that take turns once plain ones have stalled on a law with a gap.
 * One cluster keeps a gradient best, and wider gaps need smaller ones. Every fifth start is plain again.
 */
const CLUSTER_CELLS = [Infinity, 150, 100, 60, undefined];
/** Mixed sizes often succeed in a smoother field. Sorted ones would only be laid the same way again. */
const PLAIN_STARTS = { sorted: 1, mixed: 3 };

/** Ordinary Voronoi cells of exact sizes: grade the sites, even them out, then move them to fit. */
export function* voronoiAttempt(task: Task, failures: number): Steps<Attempt> {
  const { plan, layout, tolerance, watch, team } = task;
  const smoothing = 2 ** failures;
  const clusterCells = clusterCellsAfter(failures, layout);
  const start = blame("gradient", () =>
    gradedSites(clusterCells ? { ...layout, clusterCells } : { ...layout, smoothing }),
  );
  const { sites } = start;
  const diagram = task.makeDiagram(start.fillOf.length, team);
  const assigner = new TargetAssigner(plan, start, tolerance);
  const measure = measurer(diagram, plan.filled);
  const centre = centring(diagram, plan, start);

  for (let step = 0; step < LLOYD_STEPS && !clusterCells; step++) {
    yield { stage: "layout", fraction: 0.05 };
    measure(sites);
    const moves = centre(sites, 1);
    for (let k = 0; k < sites.length; k++) sites[k] += moves[k];
  }

  let stepsLeft = task.rounding;
  const solution = yield* watch.follow(
    solveSites(
      {
        sites,
        targets: (sizes, targets) => assigner.assign(sizes, targets),
        measure,
        steer: (at) => (stepsLeft-- > 0 ? centre(at, 1) : undefined),
        tolerance,
        threads: team,
      },
      clusterCells ? "high" : "usual",
    ),
  );
  return { roles: start, diagram, assigner, solution };
}

/** The cells in each cluster of the start after that many failures; `undefined` for a plain start. */
function clusterCellsAfter(failures: number, { fills, mixing }: StartOptions): number | undefined {
  const turn = failures - (mixing === 0 ? PLAIN_STARTS.sorted : PLAIN_STARTS.mixed);
  if (turn < 0 || !fills.some(({ sizes }) => countBelowGap(sizes) > 0)) return undefined;
  return CLUSTER_CELLS[turn % CLUSTER_CELLS.length];
}
