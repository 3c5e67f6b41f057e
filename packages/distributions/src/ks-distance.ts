import type { Distribution } from "./distribution.ts";
import { InputError } from "./input-error.ts";
import { asLaw } from "./law.ts";
import { justBelow } from "./numerics/elementary.ts";
import { ascending } from "./numerics/sorted.ts";

/** A few evenly spaced values find most of the distance, which lets the search skip most runs. */
const COARSE_PROBES = 16;

/** The options of {@link ksDistance}. */
export interface KsOptions {
  /**
   * A relative slack on each value, so that one this close to an atom of the law counts as on it.
   * It is not applied to a law that is known to have no atoms. Default: 0.
   */
  readonly tolerance?: number;
}

/**
 * The Kolmogorov-Smirnov distance: the largest difference between the cdf of a sample and that of a law,
 * which may have atoms. A sample that is already ascending is neither copied nor sorted.
 *
 * @throws RangeError for an empty sample, a NaN in it, or a negative tolerance.
 *
 * @example
 * ```ts
 * import { ksDistance, uniform } from "@va/distributions";
 *
 * console.log(ksDistance([1, 3, 5, 7], uniform(0, 8))); // 0.125
 * ```
 */
export function ksDistance(
  sample: ArrayLike<number>,
  distribution: Distribution,
  options: KsOptions = {},
): number {
  const { tolerance = 0 } = options;
  if (!(tolerance >= 0)) throw new InputError(`tolerance must be 0 or more, not ${tolerance}`);
  const sorted = ascending(sample);
  if (sorted.length === 0 || Number.isNaN(sorted[sorted.length - 1])) {
    throw new InputError("a KS distance needs a sample of at least one value, and no NaN");
  }
  const { cdf, continuous } = asLaw(distribution);
  if (continuous) return largestDistance(sorted.length, (i) => cdf(sorted[i]));
  return largestDistance(
    sorted.length,
    (i) => cdf(sorted[i] * (1 + tolerance)),
    (i) => cdf(justBelow(sorted[i] * (1 - tolerance))),
  );
}

/**
 * The KS distance of `count` ascending values. Both cdfs rise, so the ends of a run of values bound
 * the distance inside it, and most of a random sample is never looked at.
 *
 * @param upTo - The law's share at or below value i.
 * @param below - Its share below value i, where that differs.
 * @param enough - The search stops at a distance this large.
 */
export function largestDistance(
  count: number,
  upTo: (i: number) => number,
  below?: (i: number) => number,
  enough: number = Infinity,
): number {
  let distance = 0;
  const visit = (i: number): number => {
    const share = upTo(i);
    distance = Math.max(distance, (i + 1) / count - share);
    if (share - i / count > distance)
      distance = Math.max(distance, (below ? below(i) : share) - i / count);
    return share;
  };
  const search = (low: number, high: number, atLow: number, atHigh: number): void => {
    if (high - low < 2 || distance >= enough) return;
    if (high / count - atLow <= distance && atHigh - (low + 1) / count <= distance) return;
    const middle = (low + high) >>> 1;
    const atMiddle = visit(middle);
    search(low, middle, atLow, atMiddle);
    search(middle, high, atMiddle, atHigh);
  };
  // A coarse pass first, so that the search starts with a distance to beat.
  for (let k = 1; k < COARSE_PROBES && distance < enough; k++)
    visit(Math.floor((k * count) / COARSE_PROBES));
  search(0, count - 1, visit(0), visit(count - 1));
  return distance;
}
