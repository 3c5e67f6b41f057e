import type { Domain } from "@va/domain";
import { OptionError } from "../options/option-error.ts";
import { say } from "./limits.ts";
import type { Part } from "./parts.ts";

/** A part of the domain that gets no cell. */
export interface EmptyPart {
  readonly region: Domain;
  /** The code of the notice that says why. */
  readonly cause: "parts-too-small" | "parts-too-open" | "parts-beyond-count" | "parts-all-water";
}

/**
 * Divides parts, the largest first, into those that get cells and those that stay empty.
 *
 * @param least - The size of the smallest cell.
 * @param count - The number of cells that are not pinned, if the user has given one.
 */
export function chooseParts(
  all: readonly Part[],
  least: number,
  count: number | undefined,
): { parts: Part[]; emptyParts: EmptyPart[] } {
  const parts = all
    .filter(({ coveredSize }, k) => coveredSize >= least || (count !== undefined && k === 0))
    .slice(0, count);
  parts.push(...all.filter((part) => part.isPinned && !parts.includes(part)));
  if (count !== undefined && parts.length > count) {
    throw new OptionError("count", "each part with a pin needs another cell too; raise `count`");
  }
  if (parts.length === 0) {
    const isTooOpen = all.some(({ region }) => region.size >= least);
    const mend = isTooOpen ? "a higher `concentration`" : "a larger domain";
    throw new OptionError(
      "target",
      `there is room for a size of ${say(all[0].coveredSize)}, but the target's smallest cells are about ${say(least)}; use ${mend} or smaller sizes, and check that sizes and domain are in the same unit`,
    );
  }
  const emptyParts = all
    .filter((part) => !parts.includes(part))
    .map((part) => ({ region: part.region, cause: causeOf(part, least) }));
  return { parts, emptyParts };
}

function causeOf({ region, coveredSize, isAllWater }: Part, least: number): EmptyPart["cause"] {
  if (isAllWater) return "parts-all-water";
  if (coveredSize >= least) return "parts-beyond-count";
  return region.size >= least ? "parts-too-open" : "parts-too-small";
}
