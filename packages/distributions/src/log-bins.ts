import { checkPositive, checkRange, checkSample } from "./check.ts";
import { InputError } from "./input-error.ts";
import { clamp } from "./numerics/elementary.ts";

/** The options of {@link logBins}. */
export interface LogBinOptions {
  /** The first edge. Default: the least value. */
  readonly min?: number;
  /** The last edge. Default: the greatest value. */
  readonly max?: number;
  /** The number of bins. Default: twice the cube root of the sample's length, at most 60. */
  readonly bins?: number;
}

/** A histogram whose bins are equally wide on a logarithmic axis. */
export interface LogBins {
  /** The edges, one more than the bins. A bin holds its lower edge; the last holds both. */
  readonly edges: number[];
  /** The geometric centre of each bin. */
  readonly centres: number[];
  /** The number of values in each bin. */
  readonly counts: number[];
  /** Each count over its bin's width and the whole sample's length: comparable with a `pdf`. */
  readonly density: number[];
}

/**
 * The number density of a sample in logarithmic bins, in which a power law is a straight line.
 * Equal values get one bin around them.
 *
 * @throws RangeError for an empty sample, a value that is not positive, or a bad range.
 *
 * @example
 * ```ts
 * import { logBins } from "@va/distributions";
 *
 * const { edges, counts } = logBins([1, 2, 3, 5, 20, 100], { bins: 2 });
 * console.log(edges, counts); // [1, 10, 100] [4, 2]
 * ```
 */
export function logBins(sample: ArrayLike<number>, options: LogBinOptions = {}): LogBins {
  checkSample(sample);
  let least = Infinity;
  let greatest = 0;
  for (let i = 0; i < sample.length; i++) {
    least = Math.min(least, sample[i]);
    greatest = Math.max(greatest, sample[i]);
  }
  const equal = greatest <= least * (1 + 1e-9);
  const {
    min = equal ? least / 1.1 : least,
    max = equal ? greatest * 1.1 : greatest,
    bins = equal ? 1 : Math.min(Math.ceil(2 * Math.cbrt(sample.length)), 60),
  } = options;
  checkPositive("min", min);
  checkPositive("max", max);
  checkRange(min, max);
  if (!(Number.isInteger(bins) && bins >= 1 && bins <= 1e6)) {
    throw new InputError(`bins must be a whole number from 1 to a million, not ${bins}`);
  }

  const step = Math.log(max / min) / bins;
  const edges = Array.from({ length: bins }, (_, k) => min * Math.exp(k * step)).concat(max);
  const counts = new Array<number>(bins).fill(0);
  for (let i = 0; i < sample.length; i++) {
    const value = sample[i];
    if (value < min || value > max) continue;
    const k = clamp(Math.round(Math.log(value / min) / step), 0, bins - 1);
    counts[value < edges[k] ? k - 1 : k]++;
  }
  return {
    edges,
    centres: counts.map((_, k) => min * Math.exp((k + 0.5) * step)),
    counts,
    density: counts.map((count, k) => count / (sample.length * (edges[k + 1] - edges[k]))),
  };
}
