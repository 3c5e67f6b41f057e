import type { Domain } from "@va/domain";
import { OptionError } from "../options/option-error.ts";
import { MAX_CELLS } from "../options/types.ts";

/** A number for a message: whole numbers in full, others to four digits. */
export function say(value: number): string {
  // `toLocaleString` would first load the locale data, which takes as long as a small run.
  return Number.isSafeInteger(value)
    ? String(value).replace(/\B(?=(\d{3})+$)/g, ",")
    : String(Number(value.toPrecision(4)));
}

/** Refuses more cells than the limit. The open water of a concentration is made of cells too. */
export function checkCount(count: number, option: string, withWater = false): void {
  if (Math.round(count) <= MAX_CELLS) return;
  const [asked, limit] = [Math.round(count), MAX_CELLS].map(say);
  throw new OptionError(
    option,
    withWater
      ? `this takes ${asked} cells, open water included, and the limit is ${limit}; ask for fewer floes or a higher \`concentration\``
      : `this takes ${asked} cells, and the limit is ${limit}; use a smaller domain or larger sizes, and check that both are in the same unit`,
  );
}

/** Refuses lengths whose squares do not fit the single precision that the solvers' derivatives have. */
export function checkScale({ size, dimension }: Domain, count: number, option: string): void {
  const width = (size / count) ** (1 / dimension);
  if (width >= 1e-12 && width <= 1e12) return;
  throw new OptionError(
    option,
    `cells would be about ${say(width)} across, and that must be from 1e-12 to 1e12; use another unit`,
  );
}
