import { checkPositive, checkRange } from "../check.ts";
import { findRoot } from "../numerics/elementary.ts";

/**
 * The maximum-likelihood exponent of a power law truncated to [min, max], from the values that lie
 * there. It is the exponent of the density, as in {@link powerLaw}.
 *
 * @returns NaN when the likelihood has no maximum: no value is in range, or all are at one end of it.
 * @throws RangeError unless 0 < min < max.
 *
 * @example
 * ```ts
 * import { fitExponent, powerLaw } from "@va/distributions";
 *
 * const law = powerLaw(1.75, 1, 100);
 * const sizes = Array.from({ length: 1000 }, (_, i) => law.quantile((i + 0.5) / 1000));
 * console.log(fitExponent(sizes, 1, 100)); // 1.75
 * ```
 */
export function fitExponent(
  sample: ArrayLike<number>,
  min: number,
  max: number = Infinity,
): number {
  checkPositive("min", min);
  checkRange(min, max);
  let count = 0;
  let sum = 0;
  let atMax = 0;
  for (let i = 0; i < sample.length; i++) {
    const value = sample[i];
    if (value >= min && value <= max) {
      count++;
      sum += Math.log(value / min);
      if (value === max) atMax++;
    }
  }
  if (sum === 0 || atMax === count) return Number.NaN;
  return exponentOfMeanLog(sum / count, Math.log(max / min));
}

/** The exponent at which log(size / min) has this mean, where `span` is log(max / min). */
export function exponentOfMeanLog(meanLog: number, span: number): number {
  if (span === Infinity) return 1 + 1 / meanLog;
  // As a share of the span, log size is exponential on [0, 1]; this is its mean by its growth rate.
  const mean = (rate: number): number =>
    Math.abs(rate) < 1e-3 ? 0.5 + rate / 12 - rate ** 3 / 720 : -1 / Math.expm1(-rate) - 1 / rate;
  const share = meanLog / span;
  return 1 - findRoot((rate) => mean(rate) - share, -1 / share, 1 / (1 - share)) / span;
}
