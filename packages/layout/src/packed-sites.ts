import { rankPatches } from "./field.ts";
import { type Ground, Packing } from "./packing.ts";
import { Patches } from "./patches.ts";
import type { Random } from "./random.ts";
import {
  alongCurve,
  type Fill,
  NEARLY_HALF,
  type Start,
  type StartOptions,
  sum,
  widthOf,
  widthsAt,
} from "./start.ts";

/** Discs whose sizes are within this ratio are dropped in one sweep over the region. */
const SWEEP_RATIO = 1.25;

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

/** Discs of one owner, and where they may fall. */
interface Batch extends Ground {
  readonly sizes: Float64Array;
  /** How far along the track a disc may be from where its size belongs; 1 for anywhere. */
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
 */
export function packedSites(options: PackedOptions): Start {
  const { domain, fills, pins = [], random } = options;
  const batches = fills.flatMap((fill, index) => batchesOf(fill, index, options));
  const count = batches.reduce((total, { left }) => total + left, pins.length);
  const { sizes: main } = fills[0];
  const packing = new Packing(domain, count, main[main.length >> 1], random);
  packing.addPins(pins, fills.length);

  const largest = ({ sizes, left }: Batch): number => (left > 0 ? sizes[left - 1] : 0);
  for (;;) {
    const top = batches.reduce((most, batch) => Math.max(most, largest(batch)), 0);
    if (top === 0) return alongCurve(packing.start(), domain);
    for (const batch of batches) sweep(batch, top / SWEEP_RATIO, packing, random);
  }
}

function batchesOf(fill: Fill, index: number, options: PackedOptions): Batch[] {
  const { region, sizes, concentration } = fill;
  const { mixing = 1, gradient } = options;
  const patches = new Patches(
    region,
    Math.max((sizes.length * region.size) / sum(sizes) / 8, 1024),
  );
  const length = Math.max(4 * widthsAt([0.95], fill)[0], widthOf(region.size, region) / 3);
  // A gradient must still show at full mixing.
  const spread = gradient ? 0.4 * mixing : mixing;
  const ranking = spread < 1 ? rankPatches(patches, region, options, length, 0) : undefined;
  const batch = (owner: number, discs: Float64Array, rooms: Float64Array): Batch => ({
    owner,
    region,
    sizes: discs,
    patches,
    track: trackOf(rooms, ranking),
    spread,
    left: discs.length,
    shareLeft: 1,
    total: sum(discs),
  });
  if (!concentration) return [batch(index, sizes, patches.sizes)];

  const shares = patches.sample(concentration);
  const covered = patches.sizes.map((size, patch) => size * (shares[patch] + 1e-12));
  const open = patches.sizes.map((size, patch) => size * (1 - shares[patch] + 1e-12));
  const gaps = gapSizes(sizes, (sum(sizes) * sum(open)) / sum(covered));
  return [batch(index, sizes, covered), batch(-1 - index, gaps, open)];
}

/** Sizes like those of the cells, with a given sum. */
function gapSizes(sizes: Float64Array, total: number): Float64Array {
  const count = Math.max(1, Math.floor((sizes.length * total) / sum(sizes) + NEARLY_HALF));
  const gaps = new Float64Array(count).map(
    (_, k) => sizes[Math.floor(((k + 0.5) * sizes.length) / count)],
  );
  const scale = total / sum(gaps);
  return gaps.map((size) => scale * size);
}

function trackOf(rooms: Float64Array, ranking: Uint32Array | undefined): Uint32Array {
  const track = new Uint32Array(4 * rooms.length);
  const scale = track.length / sum(rooms);
  for (let k = 0, filled = 0; k < rooms.length; k++) {
    const patch = ranking ? ranking[k] : k;
    const start = Math.floor(filled + NEARLY_HALF);
    filled += scale * rooms[patch];
    track.fill(patch, start, Math.floor(filled + NEARLY_HALF));
  }
  return track;
}

/** Drops a batch's discs that are larger than `least`, evenly along their stretch of the track. */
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
      packing.drop(batch, discs[k], home, 0.002);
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
