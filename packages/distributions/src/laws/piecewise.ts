import type { Distribution } from "../distribution.ts";
import { InputError } from "../input-error.ts";
import { defineLaw } from "../law.ts";
import { powerIntegral } from "../numerics/elementary.ts";
import { momentSums } from "../numerics/moment-sums.ts";
import { countBelow, countUpTo } from "../numerics/sorted.ts";

/** How far from 1 the few digits of a printed table can leave its last share. */
const PRINTED_SLACK = 0.005;

/**
 * The law of a cumulative curve, straight between its points. If the first share is above 0, that
 * share has the first value: no size is invented below the data. A repeated value is a jump.
 *
 * @param values - Sizes, ascending.
 * @param shares - The share at or below each value, rising to 1.
 * @throws RangeError naming the first point that is out of order, or when the curve stops short of 1.
 *
 * @example
 * ```ts
 * import { cumulativeCurve } from "@va/distributions";
 *
 * const law = cumulativeCurve([10, 20, 40], [0, 0.5, 1]);
 * console.log(law.quantile(0.75), law.mean); // 30 22.5
 * ```
 */
export function cumulativeCurve(
  values: ArrayLike<number>,
  shares: ArrayLike<number>,
): Distribution {
  if (values.length !== shares.length || !(values.length > 0)) {
    throw new InputError(
      `a cumulative curve needs a share for each value, and at least one; found ${values.length} values and ${shares.length} shares`,
    );
  }
  checkAscending("values", values);
  checkAscending("shares", shares);
  const last = shares[shares.length - 1];
  if (last > 1 + PRINTED_SLACK) {
    throw new InputError(
      `shares run from 0 to 1, but the last is ${last}; divide percentages by 100`,
    );
  }
  if (last < 1 - PRINTED_SLACK) {
    throw new InputError(
      `the cumulative curve ends at a share of ${last}; add a last point with the largest size and a share of 1`,
    );
  }
  return piecewiseLinear(
    [values[0], ...Array.from(values)],
    [0, ...Array.from(shares, (share) => share / last)],
  );
}

/**
 * The law of a histogram, uniform within each bin.
 *
 * @param edges - The edges of the bins, ascending; one more than `counts`.
 * @param counts - The amount in each bin, in any unit. It is not a density: bins may differ in width.
 * @throws RangeError naming the first edge or count at fault.
 *
 * @example
 * ```ts
 * import { histogram } from "@va/distributions";
 *
 * // Thirty sizes lie between 1 and 2, and ten between 2 and 4.
 * const law = histogram([1, 2, 4], [30, 10]);
 * console.log(law.cdf(2), law.mean); // 0.75 1.875
 * ```
 */
export function histogram(edges: ArrayLike<number>, counts: ArrayLike<number>): Distribution {
  if (edges.length !== counts.length + 1) {
    throw new InputError(
      `a histogram of ${counts.length} bins needs ${counts.length + 1} edges, not ${edges.length}`,
    );
  }
  checkAscending("edges", edges);
  const sums = [0];
  for (let i = 0; i < counts.length; i++) {
    if (!(counts[i] >= 0 && Number.isFinite(counts[i]))) {
      throw new InputError(
        `counts must be numbers of 0 or more, but count ${i + 1} is ${counts[i]}`,
      );
    }
    sums.push(sums[i] + counts[i]);
  }
  const total = sums[counts.length];
  if (total === 0) throw new InputError("the histogram is empty; give a bin a count above 0");
  return piecewiseLinear(
    Array.from(edges),
    sums.map((sum) => sum / total),
  );
}

function checkAscending(name: string, list: ArrayLike<number>): void {
  for (let i = 0; i < list.length; i++) {
    if (!(list[i] >= 0 && Number.isFinite(list[i]))) {
      throw new InputError(
        `${name} must be numbers of 0 or more, but entry ${i + 1} is ${list[i]}`,
      );
    }
    if (i > 0 && list[i] < list[i - 1]) {
      throw new InputError(
        `${name} must not fall, but entry ${i + 1} is ${list[i]} after ${list[i - 1]}; put them in ascending order`,
      );
    }
  }
}

/** The law whose cdf joins the points; shares run from exactly 0 to exactly 1. */
function piecewiseLinear(allValues: number[], allShares: number[]): Distribution {
  // Empty bins at either end are no part of the range.
  const start = countUpTo(allShares, 0) - 1;
  const end = countBelow(allShares, 1) + 1;
  const values = Float64Array.from(allValues.slice(start, end));
  const shares = Float64Array.from(allShares.slice(start, end));
  const bins = values.length - 1;
  if (values[1] === 0) {
    throw new InputError("a share of the sizes is exactly 0; start the table at a positive size");
  }
  const binOf = (size: number): number => Math.min(countUpTo(values, size), bins) - 1;
  const density = (k: number): number =>
    values[k + 1] > values[k] ? (shares[k + 1] - shares[k]) / (values[k + 1] - values[k]) : 0;

  const binMoment = (k: number, order: number, low: number, high: number): number => {
    const share = shares[k + 1] - shares[k];
    if (share === 0) return 0;
    if (values[k] === values[k + 1]) return share * values[k] ** order;
    const from = Math.max(low, values[k]);
    return density(k) * powerIntegral(order + 1, from, Math.min(high, values[k + 1]));
  };
  const wholeBins = momentSums(bins, (k, order) => binMoment(k, order, 0, Infinity));

  return defineLaw({
    min: values[0],
    max: values[bins],
    continuous: values.every((value, k) => value !== values[k + 1] || shares[k] === shares[k + 1]),
    pdf: (size) => density(binOf(size)),
    cdf(size) {
      const k = binOf(size);
      return shares[k] + density(k) * (size - values[k]);
    },
    quantile(p) {
      const k = countBelow(shares, p) - 1;
      const along = (p - shares[k]) / (shares[k + 1] - shares[k]);
      return Math.min(values[k] + along * (values[k + 1] - values[k]), values[k + 1]);
    },
    partialMoment(order, low, high) {
      const first = Math.max(countBelow(values, low) - 1, 0);
      const last = binOf(high);
      const head = binMoment(first, order, low, high);
      if (first === last) return head;
      return head + wholeBins(order, first + 1, last) + binMoment(last, order, low, high);
    },
  });
}
