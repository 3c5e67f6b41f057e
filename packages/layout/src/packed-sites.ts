import { rankPatches } from "./field.ts";
import { type DropZone, Packing } from "./packing.ts";
import { Patches } from "./patches.ts";
import type { Random } from "./random.ts";
import {
  alongCurve,
  type Fill,
  NEARLY_HALF,
  type SiteRoles,
  type Start,
  type StartOptions,
  sum,
  TRACE,
  widthOf,
  widthsAt,
  withOwners,
} from "./start.ts";

/** Discs whose sizes are within this ratio are dropped in one sweep over the region. */
const SWEEP_RATIO = 1.25;
/** Patches only guide where discs are tried, so several cells can share one. */
const CELLS_PER_PATCH = 8;
/** Even with few cells, the patches must follow the outline and the concentration. */
const FEWEST_PATCHES = 1024;
/** The spread of sizes about a gradient at full mixing. With more, the gradient would not show. */
const GRADIENT_SPREAD = 0.4;
/** The share of the region in which a sorted disc is tried first. It is small, to keep the order. */
const SORTED_SCATTER = 0.002;

/** The options of {@link packedSites}. */
export interface PackedOptions extends StartOptions {
  /** Cells with a place of their own, which are laid first. */
  readonly pins?: readonly {
    /** The site. */
    readonly at: readonly number[];
    /** The cell's size. */
    readonly size: number;
  }[];
}

/** The discs of the cells, or of the open water, of one fill, and where they may fall. */
interface Batch extends DropZone {
  readonly sizes: Float64Array;
  /** How far along the lookup table a disc may be from where its size belongs; 1 for anywhere. */
  readonly spread: number;
  /** The discs that are left are the first `left` of `sizes`, and this share of their sum. */
  left: number;
  shareLeft: number;
  readonly total: number;
}

/**
 * A start for power cells of given sizes: discs about as large as the cells are dropped without
 * overlap, largest first, and each site's weight is its radius squared. Every cell then holds its disc,
 * so none is empty. A disc that finds no room shrinks.
 *
 * @throws RangeError if the gradient is not finite.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { packedSites, seededRandom } from "@va/layout";
 *
 * // Eighty small cells and four large ones fill the box.
 * const domain = box([10, 10]);
 * const fills = [{ region: domain, sizes: new Float64Array(84).fill(0.5).fill(15, 80) }];
 * const { sites, weights } = packedSites({ domain, fills, random: seededRandom(1) });
 * console.log(sites.length / 2, weights?.length); // 84 84
 * ```
 */
export function packedSites(options: PackedOptions): Start & SiteRoles {
  const { domain, fills, pins = [], random } = options;
  const batches = fills.flatMap((fill, index) => batchesOf(fill, index, options));
  const count = batches.reduce((total, { left }) => total + left, pins.length);
  const { sizes: main } = fills[0];
  const packing = new Packing(domain, count, main[main.length >> 1], random);
  packing.addPins(pins);

  const largest = ({ sizes, left }: Batch): number => (left > 0 ? sizes[left - 1] : 0);
  for (;;) {
    const top = batches.reduce((most, batch) => Math.max(most, largest(batch)), 0);
    if (top === 0) return withOwners(alongCurve(packing.laidSites(), domain), fills.length);
    for (const batch of batches) sweep(batch, top / SWEEP_RATIO, packing, random);
  }
}

function batchesOf(fill: Fill, index: number, options: PackedOptions): Batch[] {
  const { region, sizes, concentration } = fill;
  const { mixing = 1, gradient } = options;
  const total = sum(sizes);
  const patches = new Patches(
    region,
    Math.max((sizes.length * region.size) / total / CELLS_PER_PATCH, FEWEST_PATCHES),
  );
  const spread = gradient ? GRADIENT_SPREAD * mixing : mixing;
  const ranking =
    spread < 1 ? rankPatches(patches, region, options, gatheringWidth(fill), 0) : undefined;
  const batch = (isOpenWater: boolean, discs: Float64Array, rooms: Float64Array): Batch => ({
    fill: index,
    isOpenWater,
    region,
    sizes: discs,
    patches,
    lookup: lookupOf(rooms, ranking),
    spread,
    left: discs.length,
    shareLeft: 1,
    total: sum(discs),
  });
  if (!concentration) return [batch(false, sizes, patches.sizes)];

  const shares = patches.sample(concentration);
  const covered = patches.sizes.map((size, patch) => size * (shares[patch] + TRACE));
  const open = patches.sizes.map((size, patch) => size * (1 - shares[patch] + TRACE));
  const water = waterSizes(sizes, (total * sum(open)) / sum(covered));
  return [batch(false, sizes, covered), batch(true, water, open)];
}

/** Like sizes gather in areas a third of the region wide, which hold a few of the largest cells. */
function gatheringWidth(fill: Fill): number {
  return Math.max(4 * widthsAt([0.95], fill)[0], widthOf(fill.region.size, fill.region) / 3);
}

/** Sizes like those of the cells, with a given sum. */
function waterSizes(sizes: Float64Array, total: number): Float64Array {
  const count = Math.max(1, Math.floor((sizes.length * total) / sum(sizes) + NEARLY_HALF));
  const water = new Float64Array(count).map(
    (_, k) => sizes[Math.floor(((k + 0.5) * sizes.length) / count)],
  );
  const scale = total / sum(water);
  return water.map((size) => scale * size);
}

/** The patches in the order of their ranking, each repeated in proportion to its room. */
function lookupOf(rooms: Float64Array, ranking: Uint32Array | undefined): Uint32Array {
  const lookup = new Uint32Array(4 * rooms.length);
  const scale = lookup.length / sum(rooms);
  for (let k = 0, filled = 0; k < rooms.length; k++) {
    const patch = ranking ? ranking[k] : k;
    const start = Math.floor(filled + NEARLY_HALF);
    filled += scale * rooms[patch];
    lookup.fill(patch, start, Math.floor(filled + NEARLY_HALF));
  }
  return lookup;
}

/** Drops a batch's discs that are larger than `least`, evenly along their stretch of the lookup table. */
function sweep(batch: Batch, least: number, packing: Packing, random: Random): void {
  const { sizes, left, spread } = batch;
  let first = left;
  while (first > 0 && sizes[first - 1] > least) first--;
  const discs = shuffled(sizes.subarray(first, left), random);
  const share = sum(discs) / batch.total;
  batch.left = first;
  batch.shareLeft -= share;

  const phase = random();
  for (let k = 0; k < discs.length; k++) {
    const along = (k + phase) / discs.length;
    if (spread === 1) packing.drop(batch, discs[k], along, 1 / discs.length);
    else {
      const home = batch.shareLeft + share * along + spread * spread * (2 * random() - 1);
      packing.drop(batch, discs[k], home, SORTED_SCATTER);
    }
  }
}

function shuffled(values: Float64Array, random: Random): Float64Array {
  const copy = new Float64Array(values.length);
  for (let k = 0; k < values.length; k++) {
    const other = Math.floor((k + 1) * random());
    copy[k] = copy[other];
    copy[other] = values[k];
  }
  return copy;
}
