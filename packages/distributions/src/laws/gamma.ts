import { checkPositive } from "../check.ts";
import type { Distribution } from "../distribution.ts";
import { defineLaw } from "../law.ts";
import { gammaIntegral, logGamma, logGammaRatio, unitGamma } from "../numerics/gamma-function.ts";

/** The law of scale · X^(1 / power), where X is a gamma variable of this shape and unit scale. */
export function generalisedGamma(
  shape: number,
  scale: number,
  power: number,
  formulas: Partial<Pick<Distribution, "cdf" | "quantile">> = {},
): Distribution {
  const reduce = (size: number): number => (power === 1 ? size / scale : (size / scale) ** power);
  const { kernel, mass } = unitGamma(shape);

  /** Weighting by size^order gives a law of the same family, with another shape. */
  const momentOfOrder = (order: number): typeof mass => {
    const shifted = shape + order / power;
    if (shifted < 0.01) {
      const factor = scale ** order / Math.exp(logGamma(shape));
      return (low, high) => factor * gammaIntegral(shifted, low, high);
    }
    const whole = scale ** order * Math.exp(logGammaRatio(shape, order / power));
    const weighted = unitGamma(shifted);
    return (low, high) => whole * weighted.mass(low, high);
  };
  const moments = new Map([[0, mass]]);

  return defineLaw({
    min: 0,
    max: Infinity,
    pdf: (size) =>
      size > 0
        ? (power * kernel(reduce(size))) / size
        : (power * 0 ** (shape * power - 1)) / (scale * Math.exp(logGamma(shape))),
    cdf: (size) => mass(0, reduce(size)),
    partialMoment(order, low, high) {
      const moment = moments.get(order) ?? momentOfOrder(order);
      moments.set(order, moment);
      return moment(reduce(low), reduce(high));
    },
    ...formulas,
  });
}

/**
 * The gamma law: the density is proportional to size^(shape − 1) · exp(−size / scale).
 *
 * @throws RangeError unless both parameters are positive.
 *
 * @example
 * ```ts
 * import { gamma } from "@va/distributions";
 *
 * const law = gamma(2, 3);
 * console.log(law.mean, law.cdf(6)); // 6 0.594
 * ```
 */
export function gamma(shape: number, scale: number): Distribution {
  checkPositive("shape", shape);
  checkPositive("scale", scale);
  return generalisedGamma(shape, scale, 1);
}

/**
 * The Weibull or Rosin-Rammler law: the share above a size is exp(−(size / scale)^shape).
 *
 * @throws RangeError unless both parameters are positive.
 *
 * @example
 * ```ts
 * import { weibull } from "@va/distributions";
 *
 * // Whatever the shape, 63.2% of the sizes lie below the scale.
 * console.log(weibull(2, 50).cdf(50)); // 0.632
 * ```
 */
export function weibull(shape: number, scale: number): Distribution {
  checkPositive("shape", shape);
  checkPositive("scale", scale);
  return generalisedGamma(1, scale, shape, {
    cdf: (size) => -Math.expm1(-((size / scale) ** shape)),
    quantile: (p) => scale * (-Math.log1p(-p)) ** (1 / shape),
  });
}

/**
 * The exponential law of a given mean.
 *
 * @throws RangeError unless the mean is positive.
 *
 * @example
 * ```ts
 * import { exponential } from "@va/distributions";
 *
 * // The median is the mean times ln 2.
 * console.log(exponential(10).quantile(0.5)); // 6.931
 * ```
 */
export function exponential(mean: number): Distribution {
  checkPositive("mean", mean);
  return weibull(1, mean);
}
