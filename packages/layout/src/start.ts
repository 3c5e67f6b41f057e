import { type Domain, hilbertOrder } from "@va/domain";
import type { Random } from "./random.ts";

/** A region, and the cells that go into it. */
export interface Fill {
  /** The whole domain, or one of its parts. */
  readonly region: Domain;
  /** The sizes of the cells, ascending. Without a concentration they sum to the region's size. */
  readonly sizes: Float64Array;
  /** The share of each place that these cells cover. Extra sites are laid for the gaps. */
  readonly concentration?: (x: number, y: number) => number;
}

/** What both starts for exact sizes need. */
export interface StartOptions {
  /** The domain that the regions lie in. */
  readonly domain: Domain;
  /** The cells, region by region. */
  readonly fills: readonly Fill[];
  /** The source of chance. */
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
  /** Each site's fill: its index, or −1 − index for a gap in it. Pins are numbered on from the fills. */
  readonly owners: Int32Array;
}

/** Puts sites that are close in space close in memory, which every later pass gains from. */
export function alongCurve({ sites, weights, owners }: Start, domain: Domain): Start {
  const { dimension } = domain;
  const order = hilbertOrder(sites, domain);
  const sorted = {
    sites: new Float64Array(sites.length),
    weights: weights && new Float64Array(order.length),
    owners: new Int32Array(order.length),
  };
  for (let to = 0; to < order.length; to++) {
    const from = order[to];
    for (let axis = 0; axis < dimension; axis++) {
      sorted.sites[dimension * to + axis] = sites[dimension * from + axis];
    }
    if (weights && sorted.weights) sorted.weights[to] = weights[from];
    sorted.owners[to] = owners[from];
  }
  return sorted;
}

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

/** For rounding. Round problems tie at a half, and a tie would let the unit of length decide. */
export const NEARLY_HALF = 0.5137;
