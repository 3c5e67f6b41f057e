import {
  fitLaws,
  type LawFit,
  type PowerLawTail,
  type Summary,
  summarize,
} from "@va/distributions";
import { blame, OptionError } from "../options/option-error.ts";
import { collectNotices } from "../report/notices.ts";
import type { Notice } from "../report/result.ts";
import type { Unfolding } from "../report/unfolding.ts";
import { measuredSections } from "./section/measured.ts";
import { warnOfFit } from "./section/report.ts";
import { unfold } from "./section/unfold.ts";
import { fitTails } from "./tails.ts";

/** The options of {@link analyze}. */
export interface AnalyzeOptions {
  /** What the values are. For areas and volumes, the analysis sums up their diameters too. */
  readonly measure?: "area" | "volume" | "diameter" | "radius";
  /** Where the power-law tail starts. Default: where it fits best. */
  readonly tailMin?: number;
  /** The values are those of a plane cut through 3D grains, and areas by default. It takes a second or two. */
  readonly section?: boolean;
}

/** What {@link analyze} finds, in the unit of the values. It is plain data. */
export interface Analysis extends Summary {
  /** Laws fitted by maximum likelihood, the best first. There is always at least one. */
  readonly fits: readonly LawFit[];
  /**
   * The power law of the largest values; `null` when they are all equal. It has a `max` where the values
   * show an upper end that bears on the exponent, and is open otherwise.
   */
  readonly powerLawTail: PowerLawTail | null;
  /** The other kind of tail, for comparison: open if `powerLawTail` is bounded, and the reverse. */
  readonly otherTail?: PowerLawTail;
  /** The diameters of discs or balls of the same sizes, when `measure` is area or volume. */
  readonly equivalentDiameter?: Summary;
  /** With `section`: the 3D grains whose sections have these sizes. */
  readonly unfolded?: Unfolding;
  /** With `section`: any reasons to doubt the unfolded law. */
  readonly notices?: readonly Notice[];
}

const DIAMETER_OF = {
  area: (area: number): number => Math.sqrt((4 / Math.PI) * area),
  volume: (volume: number): number => Math.cbrt((6 / Math.PI) * volume),
};

/**
 * Describes measured sizes: their summary, the laws that fit them best, and their power-law tail by
 * the method of Clauset, Shalizi and Newman. Each fit has a `spec` that serves as a `target`.
 *
 * @throws {@link OptionError} for an empty sample, or a value that is not a positive number.
 *
 * @example
 * ```ts
 * import { analyze, generate } from "@va/core";
 *
 * const { median, fits } = analyze([12, 15, 19, 22, 28, 35, 47, 66, 120]);
 * console.log(median); // 28
 * const { cells } = await generate({ target: fits[0].spec, count: 100, seed: 1 });
 * ```
 */
export function analyze(values: ArrayLike<number>, options: AnalyzeOptions = {}): Analysis {
  const { section, measure = section ? "area" : undefined, tailMin } = options;
  if (measure !== undefined && !["area", "volume", "diameter", "radius"].includes(measure)) {
    throw new OptionError(
      "measure",
      `\`measure\` is area, volume, diameter or radius, not ${measure}`,
    );
  }
  const sorted = new Float64Array(values).sort();
  // A bad value sorts to one end. The unsorted values are checked then, so the error says where it is.
  const sound = sorted[0] > 0 && Number.isFinite(sorted[sorted.length - 1]);
  const analysis = {
    ...blame("sizes", () => summarize(sound ? sorted : values)),
    fits: blame("sizes", () => fitLaws(sorted)),
    ...blame("tailMin", () => fitTails(sorted, tailMin)),
    ...(section && unfoldSample(sorted, measure)),
  };
  if (measure !== "area" && measure !== "volume") return analysis;
  return { ...analysis, equivalentDiameter: summarize(sorted.map(DIAMETER_OF[measure])) };
}

function unfoldSample(
  sizes: Float64Array,
  measure: AnalyzeOptions["measure"],
): Pick<Analysis, "unfolded" | "notices"> {
  const steps = unfold(measuredSections({ sizes, measure }));
  let step = steps.next();
  while (!step.done) step = steps.next();
  const { notices, warn } = collectNotices();
  warnOfFit(step.value, sizes.length, warn);
  return { unfolded: step.value, notices };
}
