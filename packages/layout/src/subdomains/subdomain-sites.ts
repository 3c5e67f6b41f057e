import { contains, type Domain, InputError } from "@va/domain";
import type { Random } from "../random.ts";
import { runningShares } from "./running-shares.ts";
import type { Subdomain } from "./subdomains.ts";
import { boxSize, cutTile, longest, sidesOf, type Tile, wholeTile } from "./tile.ts";

/** The options of {@link scatterSites}. */
export interface ScatterOptions {
  /** The boxes to fill, from {@link layOutSubdomains}. */
  readonly subdomains: readonly Subdomain[];
  /** The area or volume for each site, by the subdomains' `scale` index. */
  readonly scales: readonly number[];
  /** The number of sites; all densities change by one factor to meet it. Default: what they imply. */
  readonly count?: number;
}

/**
 * Draws uniform random sites in each subdomain, at the density 1 / scale. Each scale gets its expected
 * number, but a single subdomain gets a random one: fixed numbers would make the cells more even than
 * the Poisson-Voronoi law says.
 *
 * @returns The sites, interleaved, subdomain by subdomain.
 * @throws RangeError for a count that is not a whole number above 0.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { layOutSubdomains, scatterSites, seededRandom } from "@va/layout";
 *
 * const [domain, scales, random] = [box([20, 20]), [1, 1 / 4], seededRandom(1)];
 * const subdomains = layOutSubdomains(domain, { scales, fractions: [0.5, 0.5] }, random);
 * const sites = scatterSites(domain, { subdomains, scales }, random);
 * console.log(sites.length / 2); // 1000
 * ```
 */
export function scatterSites(
  domain: Domain,
  options: ScatterOptions,
  random: Random,
): Float64Array {
  const { subdomains, scales } = options;
  const groups = scales.map((_, index) => subdomains.filter(({ scale }) => scale === index));
  const expected = groups.map(
    (group, i) => group.reduce((sum, { size }) => sum + size, 0) / scales[i],
  );
  const total = expected.reduce((sum, value) => sum + value, 0);
  const { count = Math.max(Math.round(total + 1e-6), 1) } = options;
  if (!(Number.isSafeInteger(count) && count > 0)) {
    throw new InputError(`the number of sites must be a whole number above 0, not ${count}`);
  }

  const numbers = new Map<Subdomain, number>();
  const phase = random();
  let [reached, placed] = [0, 0];
  groups.forEach((group, i) => {
    reached += expected[i];
    const upTo = Math.min(Math.floor((reached / total) * count + phase), count);
    const sizes = group.map(({ size }) => size);
    multinomial(upTo - placed, sizes, random).forEach((number, k) => {
      numbers.set(group[k], number);
    });
    placed = upTo;
  });

  const { dimension } = domain;
  const sites = new Float64Array(count * dimension);
  const whole = wholeTile(domain);
  let start = 0;
  for (const subdomain of subdomains) {
    const end = start + (numbers.get(subdomain) ?? 0) * dimension;
    const out = sites.subarray(start, end);
    start = end;
    if (!domain.polygons) fillBox(out, subdomain, random);
    else if (subdomain.size >= REJECTION_SHARE * boxSize(subdomain)) {
      fillByRejection(out, subdomain, domain, random);
    } else if (out.length > 0) fillByHalving(out, crop(whole, subdomain), domain, random);
  }
  return sites;
}

/**
 * Rejection is cheap enough in a box of which the domain fills this share. It is not round, so
 * that no regular outline ties with it.
 */
const REJECTION_SHARE = 0.0613;

type Box = Pick<Tile, "min" | "max">;

function fillBox(out: Float64Array, box: Box, random: Random): void {
  const { min } = box;
  const sides = sidesOf(box);
  for (let k = 0; k < out.length; ) {
    for (let axis = 0; axis < sides.length; axis++) out[k++] = min[axis] + sides[axis] * random();
  }
}

function fillByRejection(out: Float64Array, box: Box, domain: Domain, random: Random): void {
  const sides = sidesOf(box);
  for (let k = 0; k < out.length; ) {
    for (let axis = 0; axis < sides.length; axis++) {
      out[k + axis] = box.min[axis] + sides[axis] * random();
    }
    if (contains(domain, out[k], out[k + 1])) k += sides.length;
  }
}

/** Halves a tile that is mostly outside the domain until rejection is cheap, however thin the rest. */
function fillByHalving(out: Float64Array, tile: Tile, domain: Domain, random: Random): void {
  if (out.length === 0) return;
  if (tile.size >= REJECTION_SHARE * boxSize(tile)) {
    fillByRejection(out, tile, domain, random);
    return;
  }
  const axis = longest(sidesOf(tile).slice(0, 2));
  const [low, high] = cutTile(tile, axis, (tile.min[axis] + tile.max[axis]) / 2);
  const [inLow] = multinomial(out.length / domain.dimension, [low.size, high.size], random);
  fillByHalving(out.subarray(0, domain.dimension * inLow), low, domain, random);
  fillByHalving(out.subarray(domain.dimension * inLow), high, domain, random);
}

function crop(tile: Tile, { min, max }: Box): Tile {
  return min.reduce(
    (rest, low, axis) => cutTile(cutTile(rest, axis, low)[1], axis, max[axis])[0],
    tile,
  );
}

/** How many of `count` independent draws fall on each weight. */
function multinomial(count: number, weights: readonly number[], random: Random): Uint32Array {
  const bins = weights.length;
  const limits = runningShares(weights);
  // Where the search starts for a draw in each of `bins` equal intervals.
  const guide = new Uint32Array(bins);
  for (let k = 0, bin = 0; k < bins; k++) {
    while (limits[bin] < k / bins) bin++;
    guide[k] = bin;
  }
  const numbers = new Uint32Array(bins);
  for (let draw = 0; draw < count; draw++) {
    const u = random();
    let bin = guide[Math.floor(u * bins)];
    while (limits[bin] < u) bin++;
    numbers[bin]++;
  }
  return numbers;
}
