import { beforeStretch, box, type Domain, stretchFactors } from "@va/domain";
import { use } from "../features/features.ts";
import { blame, OptionError } from "../options/option-error.ts";
import type { Pin } from "../options/types.ts";
import { chooseParts, type EmptyPart } from "./empty-parts.ts";
import { holds } from "./holds.ts";
import type { Job } from "./job.ts";
import { lawSource } from "./law-source.ts";
import { checkCount } from "./limits.ts";
import { type Part, partsOf, totalCovered, withParts } from "./parts.ts";
import type { SharedSizes, SizeSource, Sizes } from "./size-source.ts";
import { sum } from "./strata.ts";

/** The cells that an exact method is to make. */
export interface Plan {
  /** The domain as the user sees it. */
  readonly domain: Domain;
  /** The same without the parts that stay empty. */
  readonly filled: Domain;
  readonly emptyParts: readonly EmptyPart[];
  /** The parts that get cells. They need not touch, so each one's sizes fill it on their own. */
  readonly parts: readonly Part[];
  /** A size for each cell that is not pinned. */
  readonly sizes: Sizes;
  /** Those sizes, shared out among the parts. */
  readonly partSizes: SharedSizes;
  readonly pins: readonly (Pin & { readonly part: number })[];
  /** The factor that `rescale` has applied to the target. */
  readonly rescaling: number;
  /** Whether each part's cells must add up to that part, as connected cells must. Only weights can force it. */
  readonly keepsToParts: boolean;
  /** Whether like sizes are first assigned by lot, so that phases do not clump. Only weights can follow that. */
  readonly drawsLots: boolean;
}

/** A job whose cells may be planned already, as those that are to hold floes are. */
export interface PlannedJob extends Job {
  readonly plan?: Plan;
}

/** Ties sizes, count and domain together: the user gives two, and the third follows. */
export function planSizes(job: PlannedJob): Plan {
  if (job.plan) return job.plan;
  const { options, phases, region } = job;
  const pinned = options.pin ?? [];
  const count = options.count === undefined ? undefined : options.count - pinned.length;
  if (count !== undefined && count < 1) {
    throw new OptionError(
      "count",
      `\`count\` includes the pins, so it must be above ${pinned.length}`,
    );
  }

  // The domain, and the parts of it that get cells.
  const source = sourceOf(job, count);
  const domain = region ?? cubeFor(job, (source.total ?? 0) + sum(pinned.map(({ size }) => size)));
  const pins = pinned.length > 0 ? use(job.features, "placePins")(pinned, domain, job) : [];
  const all = partsOf(domain, job, pins);
  const rescalingFor = (parts: readonly Part[]): number =>
    source.total && region && options.rescale ? totalCovered(parts) / source.total : 1;
  const least = source.least(totalCovered(all)) * rescalingFor(all);
  const { parts, emptyParts } = chooseParts(all, least, count);

  // The sizes that fill those parts.
  const rescaling = rescalingFor(parts);
  const covered = totalCovered(parts);
  const sizes = source.toCover(covered, parts.length, rescaling);
  const water = sum(parts.map(({ waterSize }) => waterSize));
  checkCount(sizes.count * (1 + water / covered), "concentration", true);

  const partOf = ({ at }: Pin): number => parts.findIndex((part) => holds(part.region, at));
  return {
    domain,
    filled: parts.length === all.length ? domain : withParts(domain, parts),
    emptyParts,
    parts,
    sizes,
    partSizes: sizes.shareOut(parts.map(({ coveredSize }) => coveredSize)),
    pins: pins.map((pin) => ({ ...pin, part: partOf(pin) })),
    rescaling,
    drawsLots: phases !== undefined && options.method === "power",
    keepsToParts:
      options.connected === true &&
      options.method === "power" &&
      parts.some(({ waterSize }) => waterSize === 0),
  };
}

function sourceOf(job: Job, count: number | undefined): SizeSource {
  if (job.options.oneEach) return use(job.features, "rowSource")(job);
  return job.phases
    ? use(job.features, "phaseSource")(job, job.phases, count)
    : lawSource(job, count);
}

/** The square or cube in which cells of that total size have the concentration asked for, before any stretch. */
export function cubeFor({ options, dimension, features }: Job, covered: number): Domain {
  const { origin, periodic, stretch } = options;
  const cube = (side: number): number[] => Array.from({ length: dimension }, () => side);
  const unit = blame("periodic", () => box(cube(1), { periodic }));
  const field = options.concentration
    ? use(features, "concentrationField")(options.concentration, unit)
    : undefined;
  const size = covered / (field?.mean ?? 1);
  const side = dimension === 2 ? Math.sqrt(size) : Math.cbrt(size);
  const fitted = blame(origin ? "origin" : "target", () => box(cube(side), { origin, periodic }));
  return stretch ? beforeStretch(fitted, stretchFactors(stretch, dimension)) : fitted;
}
