import type { Distribution } from "@va/distributions";
import { blame } from "../options/option-error.ts";

/** How near to the ends of its stratum a size may go. The margin leaves room for the tolerance. */
const MARGIN = 0.02;
/** The most sizes of one part that may leave their strata before all are scaled. Each adds to the KS distance. */
const FEW = 4;

/** Sizes that sum to a total, and the factor by which they had to be scaled for that. */
export interface Fit {
  readonly sizes: Float64Array;
  readonly factor: number;
  /** Whether some size had to leave its stratum. */
  readonly isStrained: boolean;
}

/**
 * A law cut into equally likely strata, one a cell. As long as each cell's size is within its stratum
 * the KS distance is at most 1/count, and that freedom is what lets sizes sum to a domain exactly.
 */
export class Strata {
  /** The quantile in the middle of each stratum. */
  readonly middles: Float64Array;
  readonly total: number;
  private readonly law: Distribution;

  constructor(law: Distribution, count: number) {
    this.law = law;
    this.middles = blame("target", () => quantilesAt(law, 0.5, count));
    this.total = sum(this.middles);
  }

  /**
   * Sizes that sum to `total`, from the strata listed (default: all). They shift within their strata;
   * only if that is not enough do a few leave it, or are all scaled, by the `factor` returned.
   */
  fit(total: number, members?: ArrayLike<number>): Fit {
    const count = this.middles.length;
    const sizes = members
      ? Float64Array.from(members, (i) => this.middles[i])
      : this.middles.slice();
    const lack = total - sum(sizes);
    if (Math.abs(lack) <= 1e-15 * total) return { sizes, factor: 1, isStrained: false };

    const end = lack > 0 ? 1 - MARGIN : MARGIN;
    const leeways = blame("target", () => quantilesAt(this.law, end, count, members));
    addScaled(leeways, -1, sizes);
    const needed = Math.abs(lack / sum(leeways));
    if (needed <= 1) {
      addScaled(sizes, needed, leeways);
      return { sizes, factor: 1, isStrained: false };
    }
    // A part with a few tied sizes has no leeway. A few cells off their strata harm less than all of them.
    const patched = members && this.adjustFew(sizes, lack);
    if (patched) return { sizes: patched.sort(), factor: 1, isStrained: true };
    const factor = total / (total - lack);
    for (let k = 0; k < sizes.length; k++) sizes[k] *= factor;
    return { sizes, factor: Math.abs(factor - 1) < 1e-12 ? 1 : factor, isStrained: true };
  }

  /** Adds `lack` to as few sizes as the law's range allows, none of which loses over half. */
  adjustFew(sizes: Float64Array, lack: number): Float64Array | undefined {
    const { min, max } = this.law;
    const adjusted = sizes.slice();
    let rest = lack;
    for (let n = 0; n < Math.min(sizes.length, FEW); n++) {
      // The largest can shrink most, and the smallest can grow most.
      const next = lack < 0 ? sizes.length - 1 - n : n;
      const fits = (size: number): boolean =>
        size + rest >= Math.max(min, size / 2) && size + rest <= max;
      const spare = adjusted.findLastIndex(fits);
      if (spare >= 0) {
        adjusted[spare] += rest;
        return adjusted;
      }
      adjusted[next] = lack < 0 ? Math.max(min, sizes[next] / 2) : max;
      rest -= adjusted[next] - sizes[next];
    }
    return undefined;
  }
}

/**
 * The size at a share of the way through each of `count` strata, or through those listed. A user's own
 * quantile function can turn out to be unsound at any of them.
 */
function quantilesAt(
  law: Distribution,
  share: number,
  count: number,
  members?: ArrayLike<number>,
): Float64Array {
  const sizes = new Float64Array(members ? members.length : count);
  for (let k = 0; k < sizes.length; k++) {
    sizes[k] = law.quantile(((members ? members[k] : k) + share) / count);
  }
  return sizes;
}

function addScaled(values: Float64Array, factor: number, others: Float64Array): void {
  for (let k = 0; k < values.length; k++) values[k] += factor * others[k];
}

/** A compensated sum: a million sizes must add up to the domain well within the tolerance of the least. */
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const next = total + values[i];
    lost +=
      Math.abs(total) >= Math.abs(values[i]) ? total - next + values[i] : values[i] - next + total;
    total = next;
  }
  return total + lost;
}
