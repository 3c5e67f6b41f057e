import type { Distribution } from "../distribution.ts";
import { InputError } from "../input-error.ts";
import { defineLaw } from "../law.ts";
import { clamp, logistic } from "../numerics/elementary.ts";
import { quantileMoments } from "../numerics/quantile-moments.ts";
import { countUpTo } from "../numerics/sorted.ts";

/** The function is probed at this many even steps of log-odds on each side of the median. */
const PROBES = 2048;
/** The probes end at these log-odds, beyond which a probability near 1 has too few digits. */
const REACH = 30;
/** Secants settle a smooth function within this many steps. What is left then is a jump. */
const SECANT_STEPS = 8;
/** A fall of this relative size is put down to the function's own round-off. */
const NOISE = 1e-9;

/**
 * The law of your own quantile function. Its cdf, density and mean are found numerically. Its range
 * is `quantile(0)` to `quantile(1)` where those are sizes, and otherwise 0 to ∞.
 *
 * @param quantile - Gives the size below which a share of the cells lies, for shares in (0, 1).
 * @throws RangeError when the function falls, or gives anything but a positive finite number.
 *
 * @example
 * ```ts
 * import { fromQuantile } from "@va/distributions";
 *
 * const law = fromQuantile((share) => 1 + 3 * share ** 2);
 * console.log(law.min, law.max, law.mean); // 1 4 2
 * ```
 */
export function fromQuantile(quantile: (probability: number) => number): Distribution {
  const checked = (probability: number): number => {
    const size = quantile(probability);
    if (size > 0 && Number.isFinite(size)) return size;
    throw new InputError(
      `a quantile function must give positive finite sizes, but at ${probability} it gives ${size}`,
    );
  };
  const grid = Float64Array.from({ length: 2 * PROBES + 1 }, (_, k) =>
    logistic((k / PROBES - 1) * REACH),
  );
  const sizes = grid.map(checked);
  for (let k = 1; k < grid.length; k++) {
    if (sizes[k] < sizes[k - 1] * (1 - NOISE)) {
      throw new InputError(
        `a quantile function must not fall, but it gives ${sizes[k - 1]} at ${grid[k - 1]} and ${sizes[k]} at ${grid[k]}`,
      );
    }
    sizes[k] = Math.max(sizes[k], sizes[k - 1]);
  }
  const last = grid.length - 1;
  const [atZero, atOne] = [0, 1].map((end) => valueAtEnd(quantile, end));
  const min = atZero >= 0 && atZero <= sizes[0] ? atZero : 0;
  const max = atOne >= sizes[last] ? atOne : Infinity;

  const cdf = (size: number): number => {
    const k = countUpTo(sizes, size);
    if (k === 0 || k > last) return k === 0 ? 0 : 1;
    const excess = (probability: number): number => checked(probability) - size;
    return lastCrossing(excess, grid[k - 1], grid[k], sizes[k - 1] - size, sizes[k] - size);
  };
  const pdf = (size: number): number => {
    const probability = cdf(size);
    if (probability === 0 || probability === 1) return 0;
    // A central difference, with about the step that balances truncation error and round-off.
    const step = Math.max(1e-5 * Math.min(probability, 1 - probability), 1e-15 * probability);
    const rise = checked(probability + step) - checked(probability - step);
    return rise > 0 ? (2 * step) / rise : 0;
  };
  const formulas = { min, max, pdf, cdf, quantile: checked };
  return defineLaw({ ...formulas, partialMoment: quantileMoments(formulas), continuous: false });
}

/** The function need not be defined at 0 or 1, so a refusal there only means "unknown". */
function valueAtEnd(quantile: (probability: number) => number, end: number): number {
  try {
    return quantile(end);
  } catch {
    return Number.NaN;
  }
}

/** The last point at which a rising function is still ≤ 0: secants, and halving when they lag. */
function lastCrossing(
  rising: (x: number) => number,
  from: number,
  to: number,
  atFrom: number,
  atTo: number,
): number {
  let [low, high, atLow, atHigh] = [from, to, atFrom, atTo];
  const precision = 1e-14 * to;
  for (let step = 0; high - low > 2 * precision; step++) {
    const secant = low + ((high - low) * atLow) / (atLow - atHigh);
    const x =
      step < SECANT_STEPS ? clamp(secant, low + precision, high - precision) : (low + high) / 2;
    const value = rising(x);
    if (value <= 0) {
      low = x;
      atLow = value;
    } else {
      high = x;
      atHigh = value;
    }
  }
  return high;
}
