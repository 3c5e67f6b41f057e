import { rankOrder } from "@va/domain";
import { type SiteRoles, seededRandom } from "@va/layout";
import type { Plan } from "./plan.ts";
import type { SharedSizes } from "./size-source.ts";

/**
 * Sizes that differ by this share of the tolerance may take each other's targets. At the default
 * tolerance that is just above single precision, so that the linear-time sort is enough.
 */
const RANK_RESOLUTION = 1 / 8;
/** The relative spacing of numbers in single precision, and the range in which that holds. */
const SINGLE = { spacing: 2 ** -23, least: 2 ** -126, most: 2 ** 127 };
/**
 * Sizes within this ratio can change places when lots are drawn. A start's cells are too large or too
 * small in patches, by less than this, and phases of like sizes would follow those patches.
 */
const LOT_RATIO = 2;

/**
 * Assigns targets by rank: in each part, the k-th smallest cell gets the k-th smallest size. It does
 * not matter which cell has which size, and this choice leaves a solver the least to do. A pin keeps
 * its own size, and cells of open water only have to make up their total.
 */
export class TargetAssigner {
  /** Each part's sizes, as they were last assigned. */
  readonly partSizes: SharedSizes;
  private readonly plan: Plan;
  private readonly roles: SiteRoles;
  private readonly resolution: number;
  private readonly scratch: Uint32Array;
  /** Whether all cells are in one part, and none is pinned or open water. */
  private readonly isPlain: boolean;
  private isFirst = true;

  constructor(plan: Plan, roles: SiteRoles, tolerance: number) {
    this.plan = plan;
    this.roles = roles;
    this.resolution = RANK_RESOLUTION * tolerance;
    this.scratch = new Uint32Array(4 * roles.fillOf.length);
    this.isPlain =
      plan.parts.length === 1 && plan.pins.length === 0 && !roles.isOpenWater.includes(1);
    const totals = plan.parts.map(({ coveredSize }) => coveredSize);
    // Several parts swap sizes during a solve, and that must not carry over to the next start.
    this.partSizes = totals.length > 1 ? plan.sizes.shareOut(totals) : plan.partSizes;
  }

  /** The factor by which each part's sizes have been scaled to fill it. */
  get factors(): number[] {
    return this.partSizes.fits.map(({ factor }) => factor);
  }

  /** Writes a target for each cell, given the sizes that the cells have now. */
  assign(sizes: Float64Array, targets: Float64Array): void {
    const { parts, keepsToParts, drawsLots } = this.plan;
    if (parts.length > 1 && !keepsToParts) this.followOverhangs(sizes);
    const keys = this.isFirst && drawsLots ? withLots(sizes) : sizes;
    this.isFirst = false;
    const order = rankOrder(keys, this.scratch);
    if (!isResolved(order, keys, this.resolution)) sortTies(order, keys, this.resolution);
    if (this.isPlain) dealOut(this.partSizes.fits[0].sizes, order, targets);
    else this.dealOutByRole(sizes, order, targets);
  }

  private dealOutByRole(sizes: Float64Array, order: Uint32Array, targets: Float64Array): void {
    const { fillOf: partOf, pinOf, isOpenWater } = this.roles;
    const { parts, pins } = this.plan;
    const water = new Float64Array(parts.length);
    for (let i = 0; i < sizes.length; i++) if (isOpenWater[i]) water[partOf[i]] += sizes[i];

    const { fits } = this.partSizes;
    const assigned = new Int32Array(parts.length);
    for (let rank = 0; rank < order.length; rank++) {
      const i = order[rank];
      const part = partOf[i];
      if (part < 0) targets[i] = pins[pinOf[i]].size;
      else if (isOpenWater[i]) targets[i] = (sizes[i] * parts[part].waterSize) / water[part];
      else targets[i] = fits[part].sizes[assigned[part]++];
    }
  }

  /**
   * A cell can reach over a spit of land into another part. Forcing it back can be impossible, so
   * each part's total follows what its cells really cover.
   */
  private followOverhangs(sizes: Float64Array): void {
    const { fillOf: partOf, pinOf } = this.roles;
    const { parts, pins } = this.plan;
    const totals = parts.map(({ coveredSize, region }) => coveredSize - region.size);
    partOf.forEach((part, i) => {
      totals[part < 0 ? pins[pinOf[i]].part : part] += sizes[i];
    });
    if (totals.every((total) => total > 0)) this.partSizes.rebalance(totals);
  }
}

function dealOut(ascending: Float64Array, order: Uint32Array, targets: Float64Array): void {
  for (let rank = 0; rank < order.length; rank++) targets[order[rank]] = ascending[rank];
}

/** Whether single precision tells apart all sizes that differ by the relative `resolution`. */
function isResolved(order: Uint32Array, sizes: Float64Array, resolution: number): boolean {
  const least = sizes[order[0]];
  const most = sizes[order[order.length - 1]];
  return resolution > SINGLE.spacing && least > SINGLE.least && most < SINGLE.most;
}

/** The sizes, each times a factor drawn by lot. The start is random, so the same lots serve every run. */
function withLots(sizes: Float64Array): Float64Array {
  const random = seededRandom(0);
  return sizes.map((size) => size * LOT_RATIO ** random());
}

/**
 * `rankOrder` cannot tell apart sizes that agree in single precision. This sorts each run of them in
 * double precision, if they differ by more than the relative `resolution`.
 */
function sortTies(order: Uint32Array, sizes: Float64Array, resolution: number): void {
  for (let start = 0, end = 0; start < order.length; start = end) {
    let least = sizes[order[start]];
    let most = least;
    const key = Math.fround(least);
    for (end++; end < order.length && Math.fround(sizes[order[end]]) === key; end++) {
      least = Math.min(least, sizes[order[end]]);
      most = Math.max(most, sizes[order[end]]);
    }
    if (most - least > resolution * least) {
      order.subarray(start, end).sort((a, b) => sizes[a] - sizes[b]);
    }
  }
}
