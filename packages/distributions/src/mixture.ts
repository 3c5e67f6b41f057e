import type { Distribution } from "./distribution.ts";
import { InputError } from "./input-error.ts";
import { asLaw, defineLaw, type Law } from "./law.ts";

/**
 * A mixture of laws, such as the two modes of a bimodal one.
 *
 * @param shares - How many of the sizes come from each law, in any unit. Default: equally many.
 * @throws RangeError unless there is a share of 0 or more for each law, and one is above 0.
 *
 * @example
 * ```ts
 * import { lognormal, mixture } from "@va/distributions";
 *
 * // Nine small grains for each large one.
 * const law = mixture([lognormal(1, 0.2), lognormal(20, 4)], [9, 1]);
 * console.log(law.mean); // 2.9
 * ```
 */
export function mixture(
  laws: readonly Distribution[],
  shares: readonly number[] = laws.map(() => 1),
): Distribution {
  if (laws.length !== shares.length) {
    throw new InputError(`${laws.length} laws need as many shares, not ${shares.length}`);
  }
  const total = shares.reduce((sum, share) => sum + share, 0);
  if (!(shares.every((share) => share >= 0) && total > 0 && total < Infinity)) {
    throw new InputError(`shares must be 0 or more, and not all 0; found [${shares.join(", ")}]`);
  }
  const parts = laws
    .map((law, i) => ({ law: asLaw(law), share: shares[i] / total }))
    .filter(({ share }) => share > 0);
  if (parts.length === 1) return parts[0].law;

  const blend = (value: (law: Law) => number): number => {
    let sum = 0;
    for (const { law, share } of parts) sum += share * value(law);
    return sum;
  };
  return defineLaw({
    min: Math.min(...parts.map(({ law }) => law.min)),
    max: Math.max(...parts.map(({ law }) => law.max)),
    mean: blend((law) => law.mean),
    continuous: parts.every(({ law }) => law.continuous),
    pdf: (size) => blend((law) => law.pdf(size)),
    cdf: (size) => blend((law) => law.cdf(size)),
    partialMoment: (order, low, high) => blend((law) => law.partialMoment(order, low, high)),
  });
}
