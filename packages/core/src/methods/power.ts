import { packedSites } from "@va/layout";
import { solveWeights, type WeightProblem } from "@va/optimize";
import type { Diagram } from "@va/tessellate";
import { blame } from "../options/option-error.ts";
import { TargetAssigner } from "../plan/target-assigner.ts";
import type { Steps } from "../steps.ts";
import type { Attempt, Task } from "./attempt.ts";
import { type Centring, centring } from "./centring.ts";
import { measurer } from "./measure.ts";
import { PinnedCells } from "./pinned-cells.ts";

/** Going past the centroid rounds cells in fewer steps than going to it. */
const OVERSHOOT = 1.5;
/** A 2D cell less round than this earns another centring step, a few times over. */
const SLIVER = 0.19;
/** The first two steps bring most of the roundness, and `rounding` adds more. */
const CENTRING_STEPS = 2;
/** Each step halves the way to a pin, so one that is still loose after these will stay so. */
const PIN_STEPS = 30;
/** The most steps for slivers, and the most cells that those steps may move in all, which bounds their time. */
const SLIVER_STEPS = { most: 4, cells: 5e4 };

/** Power cells of exact sizes: pack discs, then solve for the weights while the sites find their centres. */
export function* powerAttempt(task: Task, failures: number): Steps<Attempt> {
  const { plan, layout, tolerance, watch, team } = task;
  const start = blame("gradient", () => packedSites({ ...layout, pins: plan.pins }));
  const diagram = task.makeDiagram(start.fillOf.length, team);
  const assigner = new TargetAssigner(plan, start, tolerance);
  const pins = new PinnedCells(plan, start, diagram);
  const solution = yield* watch.follow(
    solveWeights({
      sites: start.sites,
      weights: start.weights,
      targets: (sizes, targets) => assigner.assign(sizes, targets),
      measure: measurer(diagram, plan.filled),
      steer: centringSteps(task, diagram, pins, centring(diagram, plan, start)),
      // Size that would have to squeeze through a strait is better assigned anew on each side of it.
      damped: plan.filled.polygons !== undefined && failures === 0,
      tolerance,
      threads: team,
    }),
  );
  return {
    roles: start,
    diagram,
    assigner,
    solution,
    loosePins: pins.loose(solution.sites, solution.weights),
  };
}

/** Sites move to their centroids, which rounds the cells; pinned ones move only to catch their pins. */
function centringSteps(
  task: Task,
  diagram: Diagram,
  pins: PinnedCells,
  centre: Centring,
): WeightProblem["steer"] {
  const { dimension, polygons } = task.plan.filled;
  let stepsLeft = CENTRING_STEPS + task.rounding;
  // An outline makes slivers that no centring mends. Among very many cells one is always left.
  let forSlivers =
    dimension === 2 && !polygons
      ? Math.min(SLIVER_STEPS.most, Math.ceil(SLIVER_STEPS.cells / diagram.sizes.length))
      : 0;
  let forPins = PIN_STEPS;
  return (sites, weights) => {
    const loose = pins.loose(sites, weights);
    if (stepsLeft > 0) stepsLeft--;
    else if (forSlivers > 0 && hasSliver(diagram)) forSlivers--;
    else if (forPins > 0 && loose.length > 0) forPins--;
    else return undefined;
    const moves = centre(sites, OVERSHOOT);
    pins.overrideMoves(moves, sites, loose);
    return moves;
  };
}

function hasSliver({ sizes, perimeters }: Diagram): boolean {
  for (let i = 0; i < sizes.length; i++) {
    if (4 * Math.PI * sizes[i] < SLIVER * perimeters[i] * perimeters[i]) return true;
  }
  return false;
}
