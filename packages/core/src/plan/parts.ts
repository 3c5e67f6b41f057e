import { type Domain, polygonDomain } from "@va/domain";
import type { Fill } from "@va/layout";
import { use } from "../features/features.ts";
import { OptionError } from "../options/option-error.ts";
import type { Pin } from "../options/types.ts";
import { holds } from "./holds.ts";
import type { Job } from "./job.ts";
import { say } from "./limits.ts";
import { sum } from "./strata.ts";

/** A mean concentration this near to 0 or 1 is off only by the round-off of clipping its grid. */
const SHARE_ROUND_OFF = 1e-9;
/** Pins that leave less than this share of their own size free have filled their part. */
const ROOM_BESIDE_PINS = 1e-6;

/** A connected part of the domain. */
export interface Part {
  readonly region: Domain;
  readonly concentration: Fill["concentration"];
  /** The size that the target's cells must cover. */
  readonly coveredSize: number;
  /** The size that stays open water. */
  readonly waterSize: number;
  /** Whether the concentration is 0 all over the part. */
  readonly isAllWater: boolean;
  readonly isPinned: boolean;
}

/** The parts of a domain, with the largest covered size first. */
export function partsOf(domain: Domain, { options, features }: Job, pins: readonly Pin[]): Part[] {
  const { polygons = [] } = domain;
  const regions = polygons.length > 1 ? polygons.map((part) => polygonDomain([part])) : [domain];
  const field = options.concentration
    ? use(features, "concentrationField")(options.concentration, domain)
    : undefined;
  const parts = regions.map((region): Part => {
    const share = field?.meanIn(region) ?? 1;
    const pinned = sum(pins.filter(({ at }) => holds(region, at)).map(({ size }) => size));
    const coveredSize = share * region.size - pinned;
    if (pinned > 0 && coveredSize <= ROOM_BESIDE_PINS * pinned) {
      throw new OptionError(
        "pin",
        `the pins need a size of ${say(pinned)} where there is room for ${say(coveredSize + pinned)}, and other cells must fit too; make them smaller`,
      );
    }
    const waterSize = share < 1 - SHARE_ROUND_OFF ? (1 - share) * region.size : 0;
    const concentration = waterSize > 0 ? field?.at : undefined;
    return {
      region,
      concentration,
      coveredSize,
      waterSize,
      isAllWater: share < SHARE_ROUND_OFF,
      isPinned: pinned > 0,
    };
  });
  return parts.sort((a, b) => b.coveredSize - a.coveredSize);
}

/** The domain with only some of its parts, and its bounding box as it was. */
export function withParts(domain: Domain, parts: readonly Part[]): Domain {
  const polygons = parts.flatMap(({ region }) => region.polygons ?? []);
  return { ...domain, polygons, size: sum(parts.map(({ region }) => region.size)) };
}

/** The size that the target's cells must cover in all these parts. */
export function totalCovered(parts: readonly Part[]): number {
  return sum(parts.map(({ coveredSize }) => coveredSize));
}
