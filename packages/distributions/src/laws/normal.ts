import { checkPositive } from "../check.ts";
import type { Distribution } from "../distribution.ts";
import { defineLaw, type Law } from "../law.ts";
import { normalDensity, normalMass } from "../numerics/gamma-function.ts";
import { quantileMoments } from "../numerics/quantile-moments.ts";

/**
 * The lognormal law.
 *
 * @param mean - The mean of the size itself, not of its logarithm.
 * @param sd - The standard deviation of the size itself.
 * @throws RangeError unless both are positive.
 *
 * @example
 * ```ts
 * import { lognormal } from "@va/distributions";
 *
 * const law = lognormal(1, 0.5);
 * console.log(law.mean, law.quantile(0.5)); // 1 0.894
 * ```
 */
export function lognormal(mean: number, sd: number): Distribution {
  checkPositive("mean", mean);
  checkPositive("sd", sd);
  const variance = Math.log1p((sd / mean) ** 2);
  return lognormalByMedian(mean * Math.exp(-variance / 2), Math.sqrt(variance));
}

/** The lognormal law by its median and the standard deviation of its natural logarithm. */
export function lognormalByMedian(median: number, sigma: number): Distribution {
  checkPositive("median", median);
  checkPositive("sigma", sigma);
  const score = (size: number): number => Math.log(size / median) / sigma;
  return defineLaw({
    min: 0,
    max: Infinity,
    pdf: (size) => (size > 0 ? normalDensity(score(size)) / (sigma * size) : 0),
    cdf: (size) => normalMass(-Infinity, score(size)),
    partialMoment(order, low, high) {
      const shift = order * sigma;
      const whole = median ** order * Math.exp(shift ** 2 / 2);
      return whole * normalMass(score(low) - shift, score(high) - shift);
    },
  });
}

/**
 * The normal law, truncated at 0 since sizes are positive. The parameters are those before the
 * truncation, which raises the mean by 0.15% at sd = mean / 3, and by less for a narrower law.
 *
 * @throws RangeError unless both are positive.
 *
 * @example
 * ```ts
 * import { normal } from "@va/distributions";
 *
 * const law = normal(10, 1);
 * console.log(law.cdf(11) - law.cdf(9)); // 0.683
 * ```
 */
export function normal(mean: number, sd: number): Distribution {
  checkPositive("mean", mean);
  checkPositive("sd", sd);
  const score = (size: number): number => (size - mean) / sd;
  const negative = normalMass(-Infinity, score(0));
  const pdf = (size: number): number => normalDensity(score(size)) / (sd * (1 - negative));
  let numeric: Law["partialMoment"] | undefined;

  /** Integration by parts lowers a whole order step by step. */
  const wholeMoment = (order: number, low: number, high: number): number => {
    let previous = 0;
    let moment = normalMass(score(low), score(high)) / (1 - negative);
    for (let k = 0; k < order; k++) {
      const ends = low ** k * pdf(low) - (pdf(high) > 0 ? high ** k * pdf(high) : 0);
      [previous, moment] = [moment, mean * moment + sd * sd * (k * previous + ends)];
    }
    return moment;
  };

  const law: Law = defineLaw({
    min: 0,
    max: Infinity,
    pdf,
    cdf: (size) => (normalMass(-Infinity, score(size)) - negative) / (1 - negative),
    partialMoment(order, low, high) {
      if (Number.isInteger(order) && order >= 0) return wholeMoment(order, low, high);
      // The density at 0 makes these moments infinite, unless it is too small ever to yield a cell.
      if (order <= -1 && low === 0 && negative > 1e-14) return Infinity;
      numeric ??= quantileMoments(law);
      return numeric(order, low, high);
    },
  });
  return law;
}
