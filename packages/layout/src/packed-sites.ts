import { contains, type Domain } from "@va/domain";
import { DiscGrid } from "./disc-grid.ts";
import { rankPatches } from "./field.ts";
import { Patches } from "./patches.ts";
import type { Random } from "./random.ts";
import { alongCurve, type Fill, type Start, type StartOptions, sum, widthsAt } from "./start.ts";

const P = (globalThis as any).P ?? {};
/** The share of its cell that a disc tries to cover, in 2D and in 3D. */
const FILLING: readonly number[] = [P.fill ?? 0.9, P.fill ?? 0.6];
const DARTS = P.darts ?? 6;
const NUDGES = P.nudges ?? 2;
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
interface Batch {
  readonly owner: number;
  readonly region: Domain;
  readonly sizes: Float64Array;
  readonly patches: Patches;
  /** Patches in a row, each as often as it has room for this batch. A disc's place is a share of it. */
  readonly track: Uint32Array;
  /** How far along the track a disc may be from where its size belongs; 1 for anywhere. */
  readonly spread: number;
  /** The discs that are left are the first `left` of `sizes`, and this share of their sum. */
  left: number;
  shareLeft: number;
  readonly total: number;
}

/**
 * A start for power cells of given sizes: discs a little smaller than the cells are dropped without
 * overlap, largest first, and each site's weight is its radius squared. Every cell then holds its disc,
 * so none is empty. A disc that finds no room shrinks.
 *
 * @throws RangeError if the gradient is not finite.
 */
export function packedSites(options: PackedOptions): Start {
  const { domain, fills, pins = [], random } = options;
  const batches = fills.flatMap((fill, index) => batchesOf(fill, index, options));
  const count = batches.reduce((total, { left }) => total + left, pins.length);
  const packing = new Packing(domain, count, random);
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
  const patches = new Patches(region, Math.max((sizes.length * region.size) / sum(sizes) / 8, 1024));
  const root = 1 / region.dimension;
  const length = Math.max(4 * widthsAt([0.95], fill)[0], region.size ** root / 3);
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
  const count = Math.max(1, Math.round((sizes.length * total) / sum(sizes)));
  const gaps = new Float64Array(count).map((_, k) => sizes[Math.floor(((k + 0.5) * sizes.length) / count)]);
  const scale = total / sum(gaps);
  return gaps.map((size) => scale * size);
}

function trackOf(rooms: Float64Array, ranking: Uint32Array | undefined): Uint32Array {
  const track = new Uint32Array(4 * rooms.length);
  const scale = track.length / sum(rooms);
  for (let k = 0, filled = 0; k < rooms.length; k++) {
    const patch = ranking ? ranking[k] : k;
    const start = Math.round(filled);
    filled += scale * rooms[patch];
    track.fill(patch, start, Math.round(filled));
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

/** The discs so far. */
class Packing {
  private readonly domain: Domain;
  private readonly random: Random;
  private readonly grid: DiscGrid;
  private readonly owners: Int32Array;
  private readonly point = new Float64Array(3);
  private readonly best = new Float64Array(3);

  constructor(domain: Domain, count: number, random: Random) {
    this.domain = domain;
    this.random = random;
    this.grid = new DiscGrid(domain, count, count * (P.grid ?? (domain.dimension === 2 ? 0.7 : 0.3)));
    this.owners = new Int32Array(count);
  }

  addPins(pins: NonNullable<PackedOptions["pins"]>, firstOwner: number): void {
    const { min, max, periodic } = this.domain;
    const radii = pins.map(({ size }) => this.radiusFor(size));
    pins.forEach(({ at }, k) => {
      // Two pins that are too close share the distance between them.
      let scale = 1;
      pins.forEach((other, j) => {
        const apart = at.map((value, axis) => {
          const direct = Math.abs(value - other.at[axis]);
          return periodic[axis] ? Math.min(direct, max[axis] - min[axis] - direct) : direct;
        });
        if (j !== k) scale = Math.min(scale, Math.hypot(...apart) / (radii[k] + radii[j]));
      });
      this.point.set(at);
      this.add(this.point, scale * radii[k], firstOwner + k);
    });
  }

  /** Throws darts around a place on the track, ever wider, and takes the one with the most room. */
  drop({ track, patches, region, owner }: Batch, size: number, home: number, scatter: number): void {
    const { point, best, grid, random } = this;
    const { dimension } = region;
    const radius = this.radiusFor(size);
    let most = 0;
    let width = scatter;
    for (let dart = 0, hits = 0; most === 0 || (hits < DARTS && most < 0.9 * radius); dart++) {
      const along = reflect(home + width * (random() - 0.5));
      width = Math.min(2, width * (P.widen ?? 1.5));
      for (let axis = 0; axis < dimension; axis++) point[axis] = random();
      patches.place(track[Math.floor(along * (track.length - 1e-6))], point, random);
      // Only crowded pins can leave no room at all; the disc then settles for a point.
      if (dart > 1000) { best.set(point); break; }
      for (let nudge = 0; nudge <= NUDGES && this.confine(point, radius, region); nudge++) {
        const room = grid.room(point, radius, -(P.deep ?? 1) * radius);
        if (nudge === 0 && room < -(P.deep ?? 1) * radius) break;
        if (nudge === 0) hits++;
        if (room > most) {
          most = room;
          for (let axis = 0; axis < dimension; axis++) best[axis] = point[axis];
        }
        if (room >= 0.9 * radius) break;
        for (let axis = 0; axis < dimension; axis++) point[axis] += grid.escape[axis];
      }
    }
    this.add(best, most, owner);
  }

  start(): Start {
    const { dimension } = this.domain;
    const { discs, count } = this.grid;
    const sites = new Float64Array(dimension * count);
    const weights = new Float64Array(count);
    for (let i = 0; i < count; i++) {
      for (let axis = 0; axis < dimension; axis++) sites[dimension * i + axis] = discs[4 * i + axis];
      weights[i] = discs[4 * i + 3] * discs[4 * i + 3];
    }
    return { sites, weights, owners: this.owners };
  }

  /** Brings a disc within the walls, as far as they allow. Gives false if it is then on land. */
  private confine(point: Float64Array, radius: number, region: Domain): boolean {
    const { dimension, min, max, periodic } = region;
    for (let axis = 0; axis < dimension; axis++) {
      const side = max[axis] - min[axis];
      if (periodic[axis]) point[axis] -= side * Math.floor((point[axis] - min[axis]) / side);
      const margin = periodic[axis] ? 0 : Math.min(0.8 * radius, 0.4 * side);
      if (point[axis] < min[axis] + margin) point[axis] = min[axis] + margin * (1 + 0.1 * this.random());
      if (point[axis] > max[axis] - margin) point[axis] = max[axis] - margin * (1 + 0.1 * this.random());
    }
    return !region.polygons || contains(region, point[0], point[1]);
  }

  private radiusFor(size: number): number {
    return this.domain.dimension === 2
      ? Math.sqrt((FILLING[0] * size) / Math.PI)
      : Math.cbrt((0.75 * FILLING[1] * size) / Math.PI);
  }

  private add(point: Float64Array, radius: number, owner: number): void {
    this.owners[this.grid.count] = owner;
    this.grid.add(point, radius);
  }
}

/** Folds a number into [0, 1]. An even scatter stays even. */
function reflect(value: number): number {
  return Math.abs(value - 2 * Math.round(value / 2));
}
