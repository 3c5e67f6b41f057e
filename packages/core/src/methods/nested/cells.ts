import { rankOrder } from "@va/domain";
import type { Random } from "@va/layout";
import { Nesting, type Region } from "@va/treemap";
import type { Job } from "../../plan/job.ts";
import { checkScale, say } from "../../plan/limits.ts";
import { type Plan, planSizes } from "../../plan/plan.ts";
import { reportEmptyParts } from "../../report/empty-parts.ts";
import { largestError } from "../../report/figures.ts";
import type { Steps } from "../../steps.ts";
import { gradientField } from "../exact.ts";
import type { Outcome } from "../outcome.ts";
import { warnOfScaling } from "../scaling.ts";
import type { Breakup } from "./container.ts";
import { inBox, waves } from "./fields.ts";
import { moveIntoBox } from "./into-box.ts";
import { isLoose, leavesOf } from "./leaves.ts";

/** The steps towards the centroids in each split. With two, cells have the axis ratios of real floes. */
const CENTRING = 2;
/** The errors of all levels add up, and a million cells have about ten. */
export const LEVEL_TOLERANCE: number = 1 / 30;
/** The cells that are made between two reports of progress. */
export const CELLS_A_STEP = 5000;
/** The points of a cell among which the one of most ice is sought. */
const ANCHOR_SAMPLES = 8;

/**
 * Power cells within power cells: each container is split among its large floes and a few new containers.
 * Open water is shared out among the cells, so each is larger than its floe.
 */
export function* nestedCells(job: Job, random: Random): Steps<Outcome> {
  const { options } = job;
  const { tolerance = 1e-6, rounding = 0, mixing = options.gradient ? 0 : 1 } = options;
  const plan = planSizes(job);
  const { domain, parts } = plan;
  checkScale(domain, plan.sizes.count, "target");
  const { sizes, floesOfPart } = listFloes(plan, mixing, random);
  const gradient = gradientField(options, domain);
  const pins = plan.pins.map(({ at }) => [...at]);
  const nesting = new Nesting(sizes.length, random);
  const shared = {
    ...{ nesting, random, sizes, pins },
    periods: domain.periodic.map((wraps, axis) =>
      wraps ? domain.max[axis] - domain.min[axis] : 0,
    ),
    field: mixing < 1 ? inBox(gradient ?? waves(domain, random), domain) : undefined,
    centring: CENTRING + rounding,
    tolerance: LEVEL_TOLERANCE * tolerance,
  };

  // Cells are numbered as they are made, so that neighbours are near in the list; pinned ones come first.
  const targets = new Float64Array(sizes.length);
  const hasWater = parts.some(({ waterSize }) => waterSize > 0);
  const anchors = hasWater ? new Float64Array(2 * sizes.length).fill(Number.NaN) : undefined;
  const loose: number[] = [];
  let next = pins.length;
  for (const [k, part] of parts.entries()) {
    const breakup = { ...shared, concentration: inBox(part.concentration, domain) };
    const isEven = !part.concentration || typeof options.concentration === "number";
    const whole = { region: nesting.regionOf(part.region), floes: floesOfPart[k], isEven };
    for (const leaf of leavesOf(whole, breakup)) {
      const { floe, split, cell, isEven } = leaf;
      const [pin, region] = [pins.at(floe), split.regions[cell]];
      const id = pin ? floe : next++;
      nesting.keep(id, split, cell);
      targets[id] = sizes[floe];
      if (isLoose(leaf, breakup)) loose.push(floe);
      if (pin || !isEven) anchors?.set(pin ?? placeOfMostIce(region, breakup), 2 * id);
      if (next % CELLS_A_STEP === 0)
        yield { stage: "solve", fraction: (0.9 * next) / sizes.length };
    }
  }

  const cells = nesting.cells();
  // Cells that are yet to shrink stay with their anchors, and their floes are moved.
  if (!anchors) moveIntoBox(cells, plan);
  const factors = plan.partSizes.fits.map(({ factor }) => factor);
  warnOfScaling(factors, job);
  const converged = checkShortfalls(job, hasWater ? 0 : largestError(cells.sizes, targets), loose);
  const emptyParts = reportEmptyParts(plan.emptyParts, job.warn);
  return {
    cells,
    domain,
    targets,
    anchors,
    converged,
    scaleFactor: plan.rescaling * factors[0],
    emptyParts,
  };
}

function placeOfMostIce(region: Region, { nesting, concentration, random }: Breakup): number[] {
  const points = nesting.sample(region, ANCHOR_SAMPLES);
  const places = Array.from({ length: ANCHOR_SAMPLES }, (_, k) => {
    const at = [points[2 * k], points[2 * k + 1]];
    return { at, ice: random() * (concentration?.(at[0], at[1]) ?? 1) };
  });
  return places.reduce((best, place) => (place.ice > best.ice ? place : best)).at;
}

/** Warns of sizes that are off and pins that are loose, and tells whether there are none. */
export function checkShortfalls(
  { options, warn }: Job,
  error: number,
  loose: readonly number[],
): boolean {
  const { tolerance = 1e-6 } = options;
  if (error > tolerance) {
    const text = `The largest relative size error is ${say(error)}, above the tolerance of ${tolerance}, as this is the limit of double precision; try a \`tolerance\` of ${(10 ** Math.ceil(Math.log10(error) + 1)).toExponential()}.`;
    warn({ code: "not-converged", option: "tolerance", text });
  }
  for (const pin of loose) {
    const text = `The cell pinned at ${options.pin?.[pin].at.join(",")} does not contain that point; move the pins apart or make them smaller.`;
    warn({ code: "pin-not-held", option: "pin", text });
  }
  return error <= tolerance && loose.length === 0;
}

/** All sizes with the pins' first, and each part's floes: ascending at `mixing` 0, and shuffled at 1. */
function listFloes(
  { pins, partSizes }: Plan,
  mixing: number,
  random: Random,
): { sizes: Float64Array; floesOfPart: number[][] } {
  const count = partSizes.fits.reduce((sum, fit) => sum + fit.sizes.length, pins.length);
  const sizes = new Float64Array(count);
  sizes.set(pins.map(({ size }) => size));
  let first = pins.length;
  const floesOfPart = partSizes.fits.map((fit, part) => {
    sizes.set(fit.sizes, first);
    const keys = fit.sizes.map(
      (_, rank) => (1 - mixing) * (rank / fit.sizes.length) + mixing * random(),
    );
    const floes = Array.from(rankOrder(keys), (rank) => first + rank);
    first += fit.sizes.length;
    return floes.concat([...pins.keys()].filter((pin) => pins[pin].part === part));
  });
  return { sizes, floesOfPart };
}
