import { checkPositive, checkSample } from "../check.ts";
import { InputError } from "../input-error.ts";
import { largestDistance } from "../ks-distance.ts";
import { ascending, countBelow } from "../numerics/sorted.ts";
import { exponentOfMeanLog } from "./exponent.ts";
import { SAME_SIZE } from "./fit-laws.ts";
import { writeSpec } from "./write-spec.ts";

/** The power law that the largest values of a sample follow most closely. */
export interface PowerLawTail {
  /** The exponent of the density. */
  readonly exponent: number;
  /** The value from which the law holds. */
  readonly min: number;
  /** The upper end of a bounded law, which is the sample's greatest value. An open law has none. */
  readonly max?: number;
  /** The number of values from `min` up. */
  readonly count: number;
  /** The standard error of the exponent, given `min`. */
  readonly standardError: number;
  /** The Kolmogorov-Smirnov distance between those values and the law. */
  readonly ks: number;
  /** The law as text, cut off at the sample's greatest value so that its mean is finite. */
  readonly spec: string;
}

/** The options of {@link fitPowerLawTail}. */
export interface TailOptions {
  /** Fits a law that ends at the sample's greatest value. Default: a law with no upper end. */
  readonly bounded?: boolean;
}

/** A shorter tail fits any law by chance. */
const SHORTEST_TAIL = 10;
/** Every start is tried, up to this many; more are searched from coarse to fine. */
const MOST_STARTS = 20_000;
/** About how many starts the coarse pass tries: enough to land near the best one. */
const COARSE_STARTS = 1000;
/** Each finer pass divides the stride by this, and covers one old stride on either side. */
const REFINEMENT = 16;

/**
 * Finds the power-law tail by the method of Clauset, Shalizi and Newman (2009): the exponent by
 * maximum likelihood, from the lower end that gives the least KS distance. Any sample has a best
 * tail, so look at `count` and `ks` before you believe in it. Where the values have an upper end, an open
 * law comes out too steep; `bounded` fits the truncated law of Aban, Meerschaert and Panorska (2006).
 *
 * @param min - A lower end to use, in place of the search.
 * @returns `null` when the values, or those from `min` up, are all equal.
 * @throws RangeError for an empty sample, a value that is not positive, or a `min` above them all.
 *
 * @example
 * ```ts
 * import { fitPowerLawTail, powerLaw } from "@va/distributions";
 *
 * const law = powerLaw(2.5, 1);
 * const sizes = Array.from({ length: 1000 }, (_, i) => law.quantile((i + 0.5) / 1000));
 * const tail = fitPowerLawTail(sizes);
 * console.log(tail?.exponent, tail?.min); // 2.5 1.0
 * ```
 */
export function fitPowerLawTail(
  sample: ArrayLike<number>,
  min?: number,
  { bounded = false }: TailOptions = {},
): PowerLawTail | null {
  checkSample(sample);
  const sorted = ascending(sample);
  const total = sorted.length;
  const max = sorted[total - 1];
  const logs = new Float64Array(sorted).map((value) => Math.log(value / max));
  const sumsFrom = new Float64Array(total + 1);
  for (let i = total - 1; i >= 0; i--) sumsFrom[i] = sumsFrom[i + 1] + logs[i];

  let best = { exponent: 0, min: 0, count: 0, ks: Infinity };
  const tryTail = (first: number, from: number): void => {
    if (max <= from * (1 + SAME_SIZE) || max === sorted[first]) return;
    const count = total - first;
    const origin = Math.log(from / max);
    const rate =
      exponentOfMeanLog(sumsFrom[first] / count - origin, bounded ? -origin : Infinity) - 1;
    const cdf = (i: number): number =>
      shareBelow(logs[first + i] - origin, rate, bounded ? -origin : Infinity);
    const ks = largestDistance(count, cdf, undefined, best.ks);
    if (ks < best.ks) best = { exponent: 1 + rate, min: from, count, ks };
  };

  if (min === undefined) {
    const starts = [0];
    for (let i = 1; i <= total - SHORTEST_TAIL; i++) if (sorted[i] > sorted[i - 1]) starts.push(i);
    const tryStart = (k: number): void => tryTail(starts[k], sorted[starts[k]]);
    // The steps shorten towards the top, where a few values are a large part of the tail.
    const strideAt = (k: number): number =>
      starts.length > MOST_STARTS ? Math.ceil(((starts.length - k) * 5) / COARSE_STARTS) : 1;
    for (let k = 0; k < starts.length; k += strideAt(k)) tryStart(k);
    const bestStart = (): number => countBelow(starts, total - best.count);
    for (let stride = strideAt(bestStart()); stride > 1; ) {
      const centre = bestStart();
      stride = Math.ceil(stride / REFINEMENT);
      for (let k = centre - REFINEMENT * stride; k <= centre + REFINEMENT * stride; k += stride) {
        if (k >= 0 && k < starts.length) tryStart(k);
      }
    }
  } else {
    checkPositive("the tail's min", min);
    if (min > max) throw new InputError(`no value reaches ${min}; start the tail below ${max}`);
    tryTail(countBelow(sorted, min), min);
  }

  if (best.count === 0) return null;
  const { exponent, count } = best;
  // A narrow tail needs more digits to keep its ends apart.
  const digits = max < 1.01 * best.min ? 9 : 5;
  return {
    ...best,
    ...(bounded && { max }),
    standardError:
      1 /
      Math.sqrt(count * logVariance(exponent - 1, bounded ? Math.log(max / best.min) : Infinity)),
    spec: writeSpec("power-law", { exponent, min: best.min, max }, digits),
  };
}

// In a power law, log(size / min) is exponential with the rate exponent − 1, and cut off at `span`.

function shareBelow(log: number, rate: number, span: number): number {
  if (rate === 0) return log / span;
  // A rising law is a falling one seen from its upper end, where no exponential overflows.
  if (rate < 0) return 1 - shareBelow(span - log, -rate, span);
  return Math.expm1(-rate * log) / Math.expm1(-rate * span);
}

/** The variance of log size, which is also what one value tells about the exponent (Fisher's information). */
function logVariance(rate: number, span: number): number {
  if (span === Infinity) return 1 / rate ** 2;
  if (Math.abs(rate * span) < 1e-3) return span ** 2 / 12;
  return 1 / rate ** 2 - (span / (2 * Math.sinh((rate * span) / 2))) ** 2;
}
