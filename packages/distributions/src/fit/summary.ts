import { checkSample } from "../check.ts";
import { ascending } from "../numerics/sorted.ts";

/** The usual figures of a sample. */
export interface Summary {
  /** The number of values. */
  readonly count: number;
  /** The arithmetic mean. */
  readonly mean: number;
  /** The middle value, or the mean of the middle two. */
  readonly median: number;
  /** The exponential of the mean logarithm. */
  readonly geometricMean: number;
  /** The standard deviation, with count − 1 as its divisor; 0 for a single value. */
  readonly sd: number;
  /** The least value. */
  readonly min: number;
  /** The greatest value. */
  readonly max: number;
}

/**
 * The count, means, median, spread and range of a sample.
 *
 * @throws RangeError for an empty sample, or a value that is not a positive number.
 *
 * @example
 * ```ts
 * import { summarize } from "@va/distributions";
 *
 * const { mean, median, geometricMean } = summarize([1, 3, 9]);
 * console.log(mean, median, geometricMean); // 4.333 3 3
 * ```
 */
export function summarize(sample: ArrayLike<number>): Summary {
  checkSample(sample);
  const sorted = ascending(sample);
  const count = sorted.length;
  const median = sorted[(count - 1) >> 1] / 2 + sorted[count >> 1] / 2;
  // In units of the median nothing overflows, and equal values give exact answers.
  const mean = median * average(sorted, (value) => value / median);
  const spread = average(sorted, (value) => (value / mean - 1) ** 2);
  return {
    count,
    mean,
    median,
    geometricMean: median * Math.exp(average(sorted, (value) => Math.log(value / median))),
    sd: count > 1 ? mean * Math.sqrt((spread * count) / (count - 1)) : 0,
    min: sorted[0],
    max: sorted[count - 1],
  };
}

/** The mean of a function over some values. */
export function average(values: ArrayLike<number>, term: (value: number) => number): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += term(values[i]);
  return sum / values.length;
}
