import type { Domain } from "@va/domain";
import { InputError } from "@va/domain";
import type { Random } from "../random.ts";
import { runningShares } from "./running-shares.ts";
import { orderInRings, shuffleSome } from "./subdomain-order.ts";
import { cutTileByShare, longest, sidesOf, type Tile, tileGrid, wholeTile } from "./tile.ts";

/** A box in which sites have one density. */
export interface Subdomain {
  /** The low corner. */
  readonly min: readonly number[];
  /** The high corner. */
  readonly max: readonly number[];
  /** An index into the scales. */
  readonly scale: number;
  /** The area or volume of the domain within the box. */
  readonly size: number;
}

/** The options of {@link layOutSubdomains}. */
export interface SubdomainOptions {
  /** The mean cell size of each component, in any order. */
  readonly scales: readonly number[];
  /** The share of the domain that each scale covers. */
  readonly fractions: readonly number[];
  /**
   * The number of subdomains along each axis, or `"split"` for one slab a scale. Default: near-square
   * subdomains, 400 to 10,000 in 2D; fewer when mixing would otherwise break up the largest cells.
   */
  readonly grid?: readonly number[] | "split";
  /** The share of the grid's subdomains that are shuffled, from 0 (the default) to 1. */
  readonly mixing?: number;
  /** How much each place counts towards the fractions, from 0 to 1. Default: all alike. */
  readonly weight?: (x: number, y: number) => number;
}

/** A scale, and an amount of the domain that it is to get. */
interface Portion {
  readonly scale: number;
  readonly amount: number;
}

/** Each subdomain is an object in the result, and more would make it too large to save. */
const MAX_SUBDOMAINS = 250_000;

/**
 * Shares a domain out between scales, as in section 4 of Stadler and De Diego. Scales lie in rings,
 * so that very different ones keep apart. A subdomain in which one scale ends and the next begins
 * is cut in two, so the fractions are met exactly.
 *
 * @returns Boxes that tile the domain's bounding box, near ones together.
 * @throws RangeError for bad scales, fractions, grid or mixing.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { layOutSubdomains, seededRandom } from "@va/layout";
 *
 * const options = { scales: [1, 1 / 4], fractions: [0.75, 0.25], grid: "split" } as const;
 * const subdomains = layOutSubdomains(box([20, 20]), options, seededRandom(1));
 * console.log(subdomains.find(({ scale }) => scale === 0)?.size); // 300
 * ```
 */
export function layOutSubdomains(
  domain: Domain,
  options: SubdomainOptions,
  random: Random,
): Subdomain[] {
  checkOptions(domain, options);
  const { scales, fractions, grid, mixing = 0, weight } = options;
  const total = fractions.reduce((sum, fraction) => sum + fraction);
  const portions = fractions
    .map((fraction, scale) => ({ scale, amount: fraction / total }))
    .filter(({ amount }) => amount > 0)
    .sort((a, b) => scales[a.scale] - scales[b.scale]);
  const whole = wholeTile(domain);
  if (grid === "split") return carve(whole, portions, () => [longest(sidesOf(whole)), true]);

  const coarsest = scales[portions[portions.length - 1].scale];
  const counts = grid ?? defaultGrid(domain, coarsest, mixing);
  const tiles = tileGrid(whole, counts);
  const weights = weigh(tiles, weight);
  const limits = runningShares(portions.map(({ amount }) => amount));
  const { order, offset } = orderInRings(domain, { tiles, counts, weights, limits }, random);

  const pieces: Subdomain[][] = new Array(tiles.length);
  const take = portionTaker(portions);
  for (const i of shuffleSome(order, mixing, random)) {
    // Cuts run along the rings where that keeps pieces compact, with the finer piece inside.
    const away = offset(tiles[i]);
    const outward = longest(away.map(Math.abs));
    pieces[i] = carve(tiles[i], take(weights[i]), (rest) => {
      const axis = longest(sidesOf(rest).map((side, k) => (k === outward ? 1.6 * side : side)));
      return [axis, away[axis] > 0];
    });
  }
  return pieces.flat();
}

/** Hands out the portions in order, any amount at a time. The last one never runs out. */
function portionTaker(portions: readonly Portion[]): (amount: number) => Portion[] {
  let next = 0;
  let left = portions[0].amount;
  return (amount) => {
    const taken: Portion[] = [];
    let wanted = amount;
    while (next < portions.length - 1 && left < wanted - 1e-9 * amount) {
      if (left > 1e-9 * portions[next].amount) taken.push({ ...portions[next], amount: left });
      wanted -= left;
      left = portions[++next].amount;
    }
    left -= wanted;
    return [...taken, { ...portions[next], amount: wanted }];
  };
}

/** Cuts a tile into a box a portion. The last portion comes off first, so small ones stay compact. */
function carve(
  tile: Tile,
  portions: readonly Portion[],
  direction: (rest: Tile) => [axis: number, lastGoesHigh: boolean],
): Subdomain[] {
  const { scale, amount } = portions[portions.length - 1];
  const label = ({ min, max, size }: Tile): Subdomain => ({ min, max, scale, size });
  if (portions.length === 1) return [label(tile)];

  const others = portions.slice(0, -1);
  const share = amount / others.reduce((sum, other) => sum + other.amount, amount);
  const [axis, lastGoesHigh] = direction(tile);
  const [low, high] = cutTileByShare(tile, axis, lastGoesHigh ? 1 - share : share);
  return [...carve(lastGoesHigh ? low : high, others, direction), label(lastGoesHigh ? high : low)];
}

/** What each tile counts for, as a share of all. */
function weigh(tiles: readonly Tile[], weight: SubdomainOptions["weight"]): number[] {
  const amounts = tiles.map((tile) => {
    if (!weight) return tile.size;
    const [width, height] = sidesOf(tile);
    // Never quite 0, in case every probe misses the places that count.
    let sum = 1e-9;
    for (const u of PROBES) {
      for (const v of PROBES) sum += weight(tile.min[0] + u * width, tile.min[1] + v * height);
    }
    return tile.size * sum;
  });
  const total = amounts.reduce((sum, amount) => sum + amount);
  return amounts.map((amount) => amount / total);
}

/** Where `weight` is read across a tile: just off the lines on which a user's own grid would step. */
const PROBES = [0.1249, 0.3749, 0.6249, 0.8749];

/** Near-square subdomains, each about four of the largest cells across where the domain allows. */
function defaultGrid(domain: Domain, coarsest: number, mixing: number): number[] {
  const { dimension, size } = domain;
  const sides = sidesOf(domain);
  const fewest = mixing > 0 ? 4 ** dimension : dimension === 2 ? 400 : 1000;
  const inDomain = Math.max(size / (4 ** dimension * coarsest), fewest);
  const bounds = sides.reduce((product, side) => product * side);
  let left = Math.min((inDomain * bounds) / size, 10_000);

  // Short axes first: one that gets a single subdomain leaves its share to the others.
  const counts = sides.map(() => 1);
  const axes = sides.map((_, axis) => axis);
  while (axes.length > 0) {
    const [axis] = axes.splice(longest(axes.map((k) => 1 / sides[k])), 1);
    const slenderness = axes.reduce((product, k) => (product * sides[axis]) / sides[k], 1);
    counts[axis] = Math.max(Math.round((left * slenderness) ** (1 / (axes.length + 1)) + 1e-6), 1);
    left /= counts[axis];
  }
  return counts;
}

function checkOptions({ dimension }: Domain, options: SubdomainOptions): void {
  const { scales, fractions, grid, mixing = 0 } = options;
  if (!scales.every((scale) => scale > 0 && Number.isFinite(scale))) {
    throw new InputError(`scales must be positive numbers, not ${scales.join(", ")}`);
  }
  const valid = fractions.every((fraction) => fraction >= 0 && Number.isFinite(fraction));
  if (!valid || fractions.length !== scales.length || !fractions.some((share) => share > 0)) {
    throw new InputError("each scale needs a fraction of 0 or more, and one must be above 0");
  }
  if (!(mixing >= 0 && mixing <= 1)) throw new InputError(`mixing is from 0 to 1, not ${mixing}`);
  if (grid === "split" && mixing > 0) {
    throw new InputError(
      "a plain split has nothing to shuffle; use a grid of subdomains, or mixing 0",
    );
  }
  if (grid === undefined || grid === "split") return;
  if (grid.length !== dimension || !grid.every((count) => Number.isInteger(count) && count > 0)) {
    const example = dimension === 2 ? "20x20" : "10x10x10";
    throw new InputError(
      `subdomains in ${dimension}D are ${dimension} whole numbers such as ${example}, not ${grid.join("x")}`,
    );
  }
  if (grid.reduce((product, count) => product * count) > MAX_SUBDOMAINS) {
    throw new InputError(`${grid.join("x")} is more than ${MAX_SUBDOMAINS} subdomains; use fewer`);
  }
}
