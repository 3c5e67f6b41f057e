import { type Domain, hilbertOrder } from "@va/domain";
import type { Random } from "./random.ts";

/** A region, and the cells that go into it. */
export interface Fill {
  /** The whole domain, or one of its parts. */
  readonly region: Domain;
  /** The sizes of the cells, ascending. Without a concentration they sum to the region's size. */
  readonly sizes: Float64Array;
  /** The share of each place that these cells cover. Extra sites are laid for the open water. */
  readonly concentration?: (x: number, y: number) => number;
}

/** What both starts for exact sizes need. */
export interface StartOptions {
  /** The domain that the regions lie in. */
  readonly domain: Domain;
  /** The cells, region by region. */
  readonly fills: readonly Fill[];
  /** The source of random numbers. */
  readonly random: Random;
  /** From 0 (like sizes together) to 1 (the default). */
  readonly mixing?: number;
  /** Sizes grow with the value of this function of position. */
  readonly gradient?: (x: number, y: number, z: number) => number;
}

/** Sites from which a solver can reach the sizes, in the order of a Hilbert curve. */
export interface Start {
  /** The sites, interleaved. */
  readonly sites: Float64Array;
  /** The weights, for power cells. */
  readonly weights?: Float64Array;
  /**
   * Each site's fill: its index, or −1 − index for open water in it. Pins are numbered on from the fills.
   *
   * @deprecated Read the separate fields of {@link SiteRoles}, which every start has too.
   */
  readonly owners: Int32Array;
}

/** What each site of a {@link Start} stands for. */
export interface SiteRoles {
  /** The index of each site's fill; −1 for a pin's site. */
  readonly fillOf: Int32Array;
  /** The index of each site's pin; −1 for a site that is not pinned. */
  readonly pinOf: Int32Array;
  /** 1 for a site whose cell is open water, and 0 for any other. */
  readonly isOpenWater: Uint8Array;
}

/** A start as this package builds it. */
export type LaidSites = Omit<Start, "owners"> & SiteRoles;

/** The roles of `count` sites that are yet to be laid: in no fill, not pinned, and not open water. */
export function blankRoles(count: number): SiteRoles {
  return {
    fillOf: new Int32Array(count).fill(-1),
    pinOf: new Int32Array(count).fill(-1),
    isOpenWater: new Uint8Array(count),
  };
}

/** Adds the deprecated `owners`, which packs the three roles into one number. */
export function withOwners(laid: LaidSites, fillCount: number): Start & SiteRoles {
  const { fillOf, pinOf, isOpenWater } = laid;
  const owners = fillOf.slice();
  // Most starts have neither pins nor open water.
  if (!fillOf.includes(-1) && !isOpenWater.includes(1)) return { ...laid, owners };
  for (let site = 0; site < owners.length; site++) {
    if (pinOf[site] >= 0) owners[site] = fillCount + pinOf[site];
    else if (isOpenWater[site]) owners[site] = -1 - fillOf[site];
  }
  return { ...laid, owners };
}

/** Puts sites that are close in space close in memory, which makes every later pass faster. */
export function alongCurve(laid: LaidSites, domain: Domain): LaidSites {
  const { sites, weights, fillOf, pinOf, isOpenWater } = laid;
  const order = hilbertOrder(sites, domain);
  return {
    sites: inOrder(sites, order),
    weights: weights && inOrder(weights, order),
    fillOf: inOrder(fillOf, order),
    pinOf: inOrder(pinOf, order),
    isOpenWater: inOrder(isOpenWater, order),
  };
}

/** A copy of a table with its rows in a new order. */
export function inOrder<T extends Float64Array | Int32Array | Uint8Array>(
  table: T,
  order: Uint32Array,
): T {
  const sorted = table.slice() as T;
  const width = table.length / order.length;
  for (let column = 0; column < width; column++) {
    for (let row = 0; row < order.length; row++) {
      sorted[width * row + column] = table[width * order[row] + column];
    }
  }
  return sorted;
}

/** Added to a concentration, so that one of 0 or 1 never leads to a division by zero. */
export const TRACE = 1e-12;

/** The plain sum. */
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** The widths of the cells at which the running total of ascending sizes passes each of `shares`. */
export function widthsAt(shares: readonly number[], { sizes, region }: Fill): number[] {
  const total = sum(sizes);
  const widths: number[] = [];
  let running = 0;
  for (let i = 0; i < sizes.length; i++) {
    running += sizes[i];
    while (running >= total * shares[widths.length]) widths.push(widthOf(sizes[i], region));
  }
  return widths;
}

/** The side of a square or cube of that size; more if the region is too thin to hold one. */
export function widthOf(size: number, { min, max }: Domain): number {
  const sides = max.map((high, axis) => high - min[axis]).sort((a, b) => a - b);
  let width = 0;
  let rest = size;
  for (let spanned = 0; spanned < sides.length; rest /= sides[spanned++]) {
    width = Math.max(width, rest ** (1 / (sides.length - spanned)));
  }
  return width;
}

/**
 * Added before `Math.floor` to get about the nearest whole number. Regular problems land exactly on a
 * half, where round-off, and with it the unit of length, would decide.
 */
export const NEARLY_HALF = 0.5137;
