// The options of a run together with those of readers and pictures, which a run itself does not load.
import { conflictWith, type GivenOptions } from "./combinations.ts";
import type { OptionSpec } from "./spec.ts";
import { type OptionName, SAVED } from "./table/index.ts";
import { PICTURES } from "./table/pictures.ts";
import { READING } from "./table/reading.ts";

/**
 * Every option by its name, for building a form or a command line. Those of the groups `reading` and
 * `pictures` go to `@va/io` and `@va/plot`, and the others to `generate`.
 */
export const optionTable: Readonly<Record<OptionName, OptionSpec>> = {
  ...SAVED,
  ...READING,
  ...PICTURES,
};

/**
 * Why an option does not suit the others, with the mend; `undefined` if it does.
 *
 * @example
 * ```ts
 * import { conflictOf } from "@va/core/options";
 *
 * console.log(conflictOf("gap", { box: [10, 10] })); // undefined
 * // A gap is for 2D cells, so here is a sentence to show beside its control.
 * console.log(conflictOf("gap", { box: [10, 10, 10] }));
 * ```
 */
export function conflictOf(name: OptionName, options: GivenOptions): string | undefined {
  return conflictWith(name, optionTable[name], options);
}
