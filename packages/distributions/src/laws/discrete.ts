import { checkPositive, checkSample } from "../check.ts";
import type { Distribution } from "../distribution.ts";
import { type Atoms, defineLaw } from "../law.ts";
import { momentSums } from "../numerics/moment-sums.ts";
import { countBelow, countUpTo } from "../numerics/sorted.ts";

/** The law that takes only the given values, in proportion to their weights. */
export function discrete(atoms: Atoms): Distribution {
  const { values, weights } = atoms;
  const count = values.length;
  const shares = new Float64Array(count);
  let total = 0;
  for (let i = 0; i < count; i++) {
    total += weights[i];
    shares[i] = total;
  }
  for (let i = 0; i < count; i++) shares[i] /= total;
  const sum = momentSums(count, (i, order) => (weights[i] / total) * values[i] ** order);

  return defineLaw({
    min: values[0],
    max: values[count - 1],
    continuous: false,
    atoms,
    pdf: () => 0,
    cdf: (size) => shares[countUpTo(values, size) - 1],
    quantile: (p) => values[countBelow(shares, p)],
    partialMoment: (order, low, high) =>
      sum(order, countBelow(values, low), countUpTo(values, high)),
  });
}

/**
 * The law of a measured sample: each value has the same probability, and ties stay ties. Like every
 * discrete law it has no density, so its `pdf` is 0.
 *
 * @throws RangeError for an empty sample, or a value that is not a positive number.
 *
 * @example
 * ```ts
 * import { empirical } from "@va/distributions";
 *
 * const law = empirical([1, 2, 2, 7]);
 * console.log(law.mean, law.cdf(2)); // 3 0.75
 * ```
 */
export function empirical(sample: ArrayLike<number>): Distribution {
  checkSample(sample);
  const values = new Float64Array(sample).sort();
  const weights = new Float64Array(values.length);
  let distinct = 0;
  for (const value of values) {
    if (distinct === 0 || value > values[distinct - 1]) values[distinct++] = value;
    weights[distinct - 1]++;
  }
  return discrete({ values: values.slice(0, distinct), weights: weights.slice(0, distinct) });
}

/**
 * The law under which all sizes are the same.
 *
 * @throws RangeError unless the value is positive.
 *
 * @example
 * ```ts
 * import { constant } from "@va/distributions";
 *
 * const law = constant(2);
 * console.log(law.mean, law.quantile(0.9)); // 2 2
 * ```
 */
export function constant(value: number): Distribution {
  checkPositive("value", value);
  return empirical([value]);
}
