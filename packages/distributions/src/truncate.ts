import { checkRange } from "./check.ts";
import type { Distribution } from "./distribution.ts";
import { InputError } from "./input-error.ts";
import { asLaw, defineLaw, type Law } from "./law.ts";
import { discrete } from "./laws/discrete.ts";
import { justBelow } from "./numerics/elementary.ts";
import { countBelow, countUpTo } from "./numerics/sorted.ts";

/**
 * The law of the sizes from `min` to `max`, both included.
 *
 * @throws RangeError when the range is reversed, or holds none of the law.
 *
 * @example
 * ```ts
 * import { lognormal, truncate } from "@va/distributions";
 *
 * const law = truncate(lognormal(1, 0.5), 0.5, 2);
 * console.log(law.min, law.max, law.cdf(2)); // 0.5 2 1
 * ```
 */
export function truncate(
  distribution: Distribution,
  min: number,
  max: number = Infinity,
): Distribution {
  if (!(min === max && min > 0)) checkRange(min, max);
  if (min <= distribution.min && max >= distribution.max) return distribution;
  const law = asLaw(distribution);
  const mass = law.partialMoment(0, min, max);
  if (!(mass > 1e-290)) {
    throw new InputError(`the law has no sizes from ${min} to ${max}; widen min and max`);
  }
  if (law.atoms) {
    const { values, weights } = law.atoms;
    const kept = (list: ArrayLike<number>): Float64Array =>
      new Float64Array(list).slice(countBelow(values, min), countUpTo(values, max));
    return discrete({ values: kept(values), weights: kept(weights) });
  }
  return defineLaw({
    min: Math.max(min, law.min),
    max: Math.min(max, law.max),
    continuous: law.continuous,
    pdf: (size) => law.pdf(size) / mass,
    partialMoment: (order, low, high) => law.partialMoment(order, low, high) / mass,
    // Far out in a tail, a difference of the cdf has no digits left; the moments keep theirs.
    ...(mass > 0.01 ? stretched(law, law.cdf(justBelow(min)), mass) : {}),
  });
}

function stretched(law: Law, below: number, mass: number): Pick<Law, "cdf" | "quantile"> {
  return {
    cdf: (size) => (law.cdf(size) - below) / mass,
    quantile: (p) => law.quantile(Math.min(below + p * mass, justBelow(1))),
  };
}
