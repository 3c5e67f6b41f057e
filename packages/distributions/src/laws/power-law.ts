import { checkFinite, checkPositive, checkRange } from "../check.ts";
import type { Distribution } from "../distribution.ts";
import { InputError } from "../input-error.ts";
import { defineLaw } from "../law.ts";
import { powerIntegral } from "../numerics/elementary.ts";
import { gammaIntegral } from "../numerics/gamma-function.ts";
import { truncate } from "../truncate.ts";
import { gamma } from "./gamma.ts";

/**
 * The law whose density falls as size^−exponent between `min` and `max`.
 *
 * @param exponent - Of the density. The share above a size falls with an exponent that is 1 less.
 * @param min - The least size. It may be 0 only for an exponent below 1.
 * @param max - The greatest size. Without one, the mean is finite only for an exponent above 2.
 * @throws RangeError when no such law exists.
 *
 * @example
 * ```ts
 * import { powerLaw } from "@va/distributions";
 *
 * const floes = powerLaw(2, 1, 100);
 * console.log(floes.mean, floes.cdf(10)); // 4.652 0.909
 * ```
 */
export function powerLaw(exponent: number, min: number, max: number = Infinity): Distribution {
  checkLowerEnd(exponent, min, max);
  if (max === Infinity && exponent <= 1) {
    throw new InputError(`a power law of exponent ${exponent} needs an upper end; give it a max`);
  }
  const rise = 1 - exponent;
  // Sizes are measured from the end that holds the probability, so no power overflows.
  const unit = rise > 0 ? max : min;
  const total = powerIntegral(rise, min / unit, max / unit);
  return defineLaw({
    min,
    max,
    pdf: (size) => (size / unit) ** -exponent / (total * unit),
    partialMoment: (order, low, high) =>
      (unit ** order * powerIntegral(rise + order, low / unit, high / unit)) / total,
    ...closedForms(rise, min, max),
  });
}

/** The cdf and its inverse, in the form that keeps its digits at this exponent. */
function closedForms(
  rise: number,
  min: number,
  max: number,
): Pick<Distribution, "cdf" | "quantile"> {
  const span = Math.log(max / min);
  if (rise === 0) {
    return {
      cdf: (size) => Math.log(size / min) / span,
      quantile: (p) => min * Math.exp(p * span),
    };
  }
  if (rise * span > 1) {
    const floor = Math.exp(-rise * span);
    return {
      cdf: (size) => ((size / max) ** rise - floor) / (1 - floor),
      quantile: (p) => max * (floor + p * (1 - floor)) ** (1 / rise),
    };
  }
  const growth = Math.expm1(rise * span);
  return {
    cdf: (size) => Math.expm1(rise * Math.log(size / min)) / growth,
    quantile: (p) => min * Math.exp(Math.log1p(p * growth) / rise),
  };
}

/**
 * A power law that dies away: the density is proportional to size^−exponent · exp(−size / cutoff)
 * from `min` up. Its mean is finite at any exponent.
 *
 * @throws RangeError when no such law exists.
 *
 * @example
 * ```ts
 * import { taperedPowerLaw } from "@va/distributions";
 *
 * // Without the cutoff at 100, a share of 0.01 would lie above it.
 * const floes = taperedPowerLaw(2, 1, 100);
 * console.log(1 - floes.cdf(100)); // 0.0016
 * ```
 */
export function taperedPowerLaw(exponent: number, min: number, cutoff: number): Distribution {
  checkLowerEnd(exponent, min, Infinity);
  checkPositive("cutoff", cutoff);
  const shape = 1 - exponent;
  if (shape > 0.5) return truncate(gamma(shape, cutoff), min, Infinity);
  const total = gammaIntegral(shape, min / cutoff, Infinity);
  if (!(total > 1e-290 && total < Infinity)) {
    throw new InputError(`cutoff (${cutoff}) is too far from min (${min}); bring it nearer`);
  }
  return defineLaw({
    min,
    max: Infinity,
    pdf: (size) => ((size / cutoff) ** -exponent * Math.exp(-size / cutoff)) / (total * cutoff),
    partialMoment: (order, low, high) =>
      (cutoff ** order * gammaIntegral(shape + order, low / cutoff, high / cutoff)) / total,
  });
}

/**
 * The law under which all sizes between `min` and `max` are equally likely.
 *
 * @throws RangeError unless 0 ≤ min < max < ∞.
 *
 * @example
 * ```ts
 * import { uniform } from "@va/distributions";
 *
 * const law = uniform(1, 3);
 * console.log(law.mean, law.quantile(0.25)); // 2 1.5
 * ```
 */
export function uniform(min: number, max: number): Distribution {
  checkPositive("max", max);
  return powerLaw(0, min, max);
}

function checkLowerEnd(exponent: number, min: number, max: number): void {
  checkFinite("exponent", exponent);
  checkRange(min, max);
  if (min === 0 && exponent >= 1) {
    throw new InputError(
      `a power law of exponent ${exponent} cannot start at 0; give a min above 0`,
    );
  }
}
