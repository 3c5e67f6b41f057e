import { type Distribution, lognormal, raise } from "@va/distributions";
import { seededRandom } from "@va/layout";
import { Diagram, equivalentDiameter, sectionAreas } from "@va/tessellate";
import { warnOfShortfalls } from "../../methods/advice.ts";
import { exactMethod } from "../../methods/exact.ts";
import type { Outcome } from "../../methods/outcome.ts";
import { powerAttempt } from "../../methods/power.ts";
import { jointLaw, type PhaseLaw } from "../../phases/phase-laws.ts";
import { phaseColumn } from "../../phases/phase-report.ts";
import { phaseSource } from "../../phases/phase-source.ts";
import type { Job } from "../../plan/job.ts";
import type { Steps } from "../../steps.ts";
import { discDiameter } from "./measured.ts";

/** More grains move the fit by less than a percent. */
const GRAINS = 1000;
/** With a wider law, one of so few grains would fill much of the box. */
const WIDEST = 0.7;
/** A section is measured against its own grain's size, so the sizes need not be exact. */
const TOLERANCE = 0.02;
/** A phase of small grains is met by few planes, so phases get more than the usual number. */
const PLANES_FOR_PHASES = 400;
/** The table of a curve spans these logarithms of diameter / mean diameter, in steps of half a percent. */
const TABLE = { from: -9, step: 0.005, length: 3000 };

interface Grain {
  readonly diameter: number;
  /** The logarithm of each section's diameter over the grain's own. */
  readonly logRatios: number[];
}

/** Grains with their sections, the smallest grain first. */
export type TrialGrains = readonly Grain[];

/** Grains whose diameters are lognormal, with this sd / mean. */
export function* trialGrains(spread: number): Steps<TrialGrains> {
  const law = raise(lognormal(1, Math.min(spread, WIDEST)), 3, Math.PI / 6);
  return inOrderOfSize(cutGrains(yield* makeGrains({ law }, GRAINS)));
}

/** The grains of each phase, made together. */
export function* trialPhases(phases: PhaseLaw[], count: number): Steps<TrialGrains[]> {
  const outcome = yield* makeGrains({ law: jointLaw(phases), phases }, count);
  const grains = cutGrains(outcome, PLANES_FOR_PHASES);
  const phaseOf = outcome.labelling?.phaseOf ?? [];
  return phases.map((_, k) => inOrderOfSize(grains.filter((_, id) => phaseOf[id] === k)));
}

/** Power cells in a periodic box. The seed is fixed, so an unfolded law depends on the measurements alone. */
function* makeGrains(sizes: Pick<Job, "law" | "phases">, count: number): Steps<Outcome> {
  const options = {
    count,
    periodic: ["x", "y", "z"],
    method: "power",
    tolerance: TOLERANCE,
    threads: 1,
  } as const;
  // `analyze` is synchronous, so these steps cannot wait for code, that of threads included.
  const features = { phaseColumn, phaseSource, warnOfShortfalls, Diagram };
  const job: Job = { ...sizes, options, dimension: 3, region: undefined, warn: () => {}, features };
  const solve = exactMethod(powerAttempt)(job, seededRandom(1));
  let step = solve.next();
  // The solver's own progress would run the bar to its end before the user's cells are begun.
  for (; !step.done; step = solve.next()) yield { stage: "layout", fraction: 0 };
  return step.value;
}

function cutGrains({ cells, domain }: Outcome, planes?: number): Grain[] {
  const grains = Array.from(
    cells.sizes,
    (size): Grain => ({ diameter: equivalentDiameter(size, 3), logRatios: [] }),
  );
  const { areas, ids } = sectionAreas(cells, domain, planes);
  ids.forEach((id, k) => {
    grains[id].logRatios.push(Math.log(discDiameter(areas[k]) / grains[id].diameter));
  });
  return grains;
}

function inOrderOfSize(grains: Grain[]): TrialGrains {
  return grains.toSorted((a, b) => a.diameter - b.diameter);
}

/**
 * The cumulative curve of the section diameters, if the grains kept their shapes and their order of size
 * but followed another law. A plane meets a grain in proportion to its diameter.
 *
 * @param law - A law of diameter with a mean of about 1.
 */
export function sectionCurve(grains: TrialGrains, law: Distribution): (diameter: number) => number {
  const { from, step, length } = TABLE;
  const placeOf = (log: number): number => Math.min(Math.max((log - from) / step, 0), length - 1);
  const below = new Float64Array(length + 1);
  grains.forEach(({ diameter: own, logRatios }, rank) => {
    const diameter = law.quantile((rank + 0.5) / grains.length);
    const [log, weight] = [Math.log(diameter), diameter / own];
    for (const logRatio of logRatios) below[Math.floor(placeOf(log + logRatio)) + 1] += weight;
  });
  for (let k = 1; k <= length; k++) below[k] += below[k - 1];
  return (diameter) => {
    const place = placeOf(Math.log(diameter));
    const k = Math.floor(place);
    return (below[k] + (place - k) * (below[k + 1] - below[k])) / below[length];
  };
}
