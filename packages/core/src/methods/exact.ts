import { type Domain, stretchFactors } from "@va/domain";
import { type Random, type SiteRoles, type StartOptions, seededRandom } from "@va/layout";
import { loadDiagram } from "@va/tessellate";
import { use } from "../features/features.ts";
import { isInputError, OptionError } from "../options/option-error.ts";
import { resolveRegion } from "../options/region.ts";
import type { GenerateOptions } from "../options/types.ts";
import { connectedTargets } from "../plan/connected-targets.ts";
import type { Job } from "../plan/job.ts";
import { checkScale } from "../plan/limits.ts";
import { type Plan, planSizes } from "../plan/plan.ts";
import { awaited, SolveWatch, type Steps } from "../steps.ts";
import { withTeam } from "../threads/with-team.ts";
import { type ExactMethod, isDone, type Task } from "./attempt.ts";
import type { Outcome } from "./outcome.ts";
import { bestAttempt } from "./restarts.ts";
import { warnOfScaling } from "./scaling.ts";

/** The starts that a trial of advice gets. They are fewer than the failed request has had. */
const TRIAL_STARTS = 2;

/** The method that plans the sizes, tries starts until one reaches them, and keeps the best. */
export function exactMethod(method: ExactMethod): (job: Job, random: Random) => Steps<Outcome> {
  return function* (job, random) {
    const plan = planSizes(job);
    checkScale(plan.domain, plan.sizes.count, "target");
    const task = yield* taskFor(job, plan, random);
    const load = { count: plan.sizes.count, domain: plan.filled, threads: job.options.threads };
    return yield* withTeam(load, (team) => solve(method, job, { ...task, team }));
  };
}

function* solve(method: ExactMethod, job: Job, task: Task): Steps<Outcome> {
  const { plan } = task;
  yield { stage: "layout", fraction: 0 };
  const solved = yield* bestAttempt(method, task);
  warnOfScaling(solved.assigner.factors, job);
  if (!isDone(solved)) {
    const warnOfShortfalls =
      job.features?.warnOfShortfalls ?? (yield* awaited(import("./advice.ts"))).warnOfShortfalls;
    yield* warnOfShortfalls(solved, task, job, (change) => succeedsWith(change, method, job));
  }
  const best =
    isDone(solved) && job.options.minEdge
      ? yield* use(job.features, "withLongEdges")(solved, task, job.options)
      : solved;

  yield { stage: "cells", fraction: 0.9 };
  const keep = keptSites(best.roles, plan);
  const { targets } = best.solution;
  const kept = (values: Float64Array): Float64Array =>
    keep ? Float64Array.from(keep, (id) => values[id]) : values;
  const labelling = best.assigner.partSizes.label?.(kept(targets), task.layout.random);
  return {
    cells: best.diagram.cells(keep),
    withOpenWater: keep && (() => best.diagram.cells([...keep, ...waterSites(best.roles)])),
    domain: plan.domain,
    targets: kept(targets),
    connectedTargets: () => kept(connectedTargets(plan, best.roles, targets)),
    ...(labelling && { labelling, columns: [use(job.features, "phaseColumn")(labelling)] }),
    converged: isDone(best),
    iterations: task.watch.iterations,
    scaleFactor: plan.rescaling * best.assigner.factors[0],
    emptyParts:
      plan.emptyParts.length > 0
        ? use(job.features, "reportEmptyParts")(plan.emptyParts, job.warn)
        : [],
  };
}

/** Whether the request succeeds after a change. These are the first starts of the very run that the user would make. */
function* succeedsWith(
  change: Partial<GenerateOptions>,
  method: ExactMethod,
  failed: Job,
): Steps<boolean> {
  const options = { ...failed.options, ...change };
  const { dimension } = failed;
  const warn = (): void => {};
  try {
    const region =
      "origin" in change ? resolveRegion({ dimension, ...options }, warn) : failed.region;
    const job = { ...failed, options, region, warn };
    const task = yield* taskFor(job, planSizes(job), seededRandom(options.seed ?? 0));
    const tried =
      change.method === "power" ? (yield* awaited(import("./power.ts"))).powerAttempt : method;
    return isDone(yield* bestAttempt(tried, task, TRIAL_STARTS));
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

function* taskFor({ options, features }: Job, plan: Plan, random: Random): Steps<Task> {
  const { tolerance = 1e-6, rounding = 0, mixing = options.gradient ? 0 : 1 } = options;
  const gradient = gradientField(options, plan.domain);
  const fills = plan.parts.map(({ region, concentration }, k) => ({
    region,
    concentration,
    sizes: plan.partSizes.fits[k].sizes,
  }));
  const layout = { domain: plan.filled, fills, random, mixing, gradient };
  const makeDiagram: Task["makeDiagram"] = features?.Diagram
    ? (count, team) => new (use(features, "Diagram"))(plan.filled, count, team)
    : yield* awaited(loadDiagram(plan.filled));
  return { plan, layout, tolerance, rounding, makeDiagram, watch: new SolveWatch(tolerance) };
}

/** The sites whose cells the user gets, pins first; `undefined` if that is all of them as they stand. */
function keptSites({ pinOf, isOpenWater }: SiteRoles, { parts, pins }: Plan): number[] | undefined {
  if (pins.length === 0 && parts.every(({ waterSize }) => waterSize === 0)) return undefined;
  const keep = pins.map((_, pin) => pinOf.indexOf(pin));
  for (let id = 0; id < pinOf.length; id++) if (pinOf[id] < 0 && !isOpenWater[id]) keep.push(id);
  return keep;
}

function waterSites({ isOpenWater }: SiteRoles): number[] {
  return [...isOpenWater.keys()].filter((id) => isOpenWater[id]);
}

/** Reads the `gradient` option as a function of position before any stretch. */
export function gradientField(
  { gradient: option, stretch }: GenerateOptions,
  { dimension, min, max }: Domain,
): StartOptions["gradient"] {
  if (option === "z" && dimension === 2) {
    throw new OptionError("gradient", "a 2D domain has no axis z; use x, y or radial");
  }
  if (option === undefined) return undefined;
  const [sx, sy, sz = 1] = stretch ? stretchFactors(stretch, dimension) : [1, 1];
  if (typeof option !== "string") return (x, y, z) => option(sx * x, sy * y, sz * z);
  if (option !== "radial")
    return {
      x: (x: number) => x,
      y: (_: number, y: number) => y,
      z: (_: number, __: number, z: number) => z,
    }[option];
  const [middleX, middleY, middleZ = 0] = min.map((low, axis) => (low + max[axis]) / 2);
  return (x, y, z) =>
    (sx * (x - middleX)) ** 2 + (sy * (y - middleY)) ** 2 + (sz * (z - middleZ)) ** 2;
}
