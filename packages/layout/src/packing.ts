import { contains, type Domain } from "@va/domain";
import { DiscGrid } from "./disc-grid.ts";
import type { Patches } from "./patches.ts";
import { partDiscs } from "./pin-discs.ts";
import type { Random } from "./random.ts";
import type { Start } from "./start.ts";

/**
 * The share of its cell that a disc tries to cover: up to the median size, and far above it. A large
 * cell is nearly a disc, and any growth that it has left would squeeze small neighbours to slivers.
 */
const FILLING = { 2: [0.8, 1.05], 3: [0.55, 0.85] } as const;
/** How often a dart is nudged clear of other discs. */
const NUDGES = 2;
/** A place with room for this share of the radius ends the search. */
const GOOD_ENOUGH = 0.9;

/** Six points around a unit disc, a little inside it. */
const COMPASS: readonly number[] = [0.8, 0, 0.4, 0.7, -0.4, 0.7, -0.8, 0, -0.4, -0.7, 0.4, -0.7];

/** Where the discs of one owner may fall. */
export interface Ground {
  readonly owner: number;
  readonly region: Domain;
  readonly patches: Patches;
  /** Patches in a row, each as often as it has room for these discs. A place is a share of the row. */
  readonly track: Uint32Array;
}

/** Discs that do not overlap, added one by one. */
export class Packing {
  private readonly domain: Domain;
  private readonly median: number;
  private readonly random: Random;
  private readonly grid: DiscGrid;
  private readonly owners: Int32Array;
  private readonly point = new Float64Array(3);
  private readonly best = new Float64Array(3);

  constructor(domain: Domain, count: number, median: number, random: Random) {
    this.median = median;
    this.domain = domain;
    this.random = random;
    this.grid = new DiscGrid(domain, count, count * (domain.dimension === 2 ? 0.7 : 0.3));
    this.owners = new Int32Array(count);
  }

  addPins(pins: readonly { at: readonly number[]; size: number }[], firstOwner: number): void {
    const discs = pins.map(({ at, size }) => ({ centre: [...at], radius: this.radiusFor(size) }));
    partDiscs(discs, this.domain).forEach(({ centre, radius }, k) => {
      this.point.set(centre);
      this.add(this.point, radius, firstOwner + k);
    });
  }

  /** Throws darts around a place on the track, ever wider, and takes the one with the most room. */
  drop(ground: Ground, size: number, home: number, scatter: number): void {
    const { track, patches, region } = ground;
    const { point, best, grid, random } = this;
    const { dimension } = region;
    const radius = this.radiusFor(size);
    let most = 0;
    let bestRoom = 0;
    let width = scatter;
    for (let dart = 0, hits = 0; most === 0 || hits < dartsFor(most / radius); ) {
      const along = reflect(home + width * (random() - 0.5));
      width = Math.min(2, 1.5 * width);
      for (let axis = 0; axis < dimension; axis++) point[axis] = random();
      patches.place(track[Math.floor(along * (track.length - 1e-6))], point, random);
      // Discs that overhang a shore can cover all of a small part. They then make way.
      if (++dart % 1000 === 0) grid.shrinkAround(point);
      for (let nudge = 0; nudge <= NUDGES; nudge++) {
        if (dart < 100 && !this.confine(point, radius, region)) break;
        const room = grid.room(point, radius, -radius);
        if (room < -radius) break;
        if (nudge === 0) hits++;
        const worth = room > most && region.polygons ? room * this.wetness(room, region) : room;
        if (worth > most) {
          most = worth;
          bestRoom = room;
          for (let axis = 0; axis < dimension; axis++) best[axis] = point[axis];
        }
        if (room >= GOOD_ENOUGH * radius || dart >= 100) break;
        for (let axis = 0; axis < dimension; axis++) point[axis] += grid.getaway[axis];
      }
    }
    this.add(best, bestRoom, ground.owner);
  }

  start(): Start {
    const { dimension } = this.domain;
    const { discs, count } = this.grid;
    const sites = new Float64Array(dimension * count);
    const weights = new Float64Array(count);
    for (let i = 0; i < count; i++) {
      for (let axis = 0; axis < dimension; axis++)
        sites[dimension * i + axis] = discs[4 * i + axis];
      weights[i] = discs[4 * i + 3] * discs[4 * i + 3];
    }
    return { sites, weights, owners: this.owners };
  }

  /** Brings a disc within the walls, as far as they allow. Gives false if it is then on land. */
  private confine(point: Float64Array, radius: number, region: Domain): boolean {
    const { dimension, min, max, periodic } = region;
    for (let axis = 0; axis < dimension; axis++) {
      const low = min[axis];
      const high = max[axis];
      const margin = periodic[axis] ? 0 : Math.min(0.8 * radius, 0.4 * (high - low));
      if (point[axis] >= low + margin && point[axis] <= high - margin) continue;
      if (periodic[axis]) {
        point[axis] -= (high - low) * Math.floor((point[axis] - low) / (high - low));
      } else {
        // Chance keeps discs from lining up exactly.
        const inset = margin * (1 + 0.1 * this.random());
        point[axis] = point[axis] < low + margin ? low + inset : high - inset;
      }
    }
    return !region.polygons || contains(region, point[0], point[1]);
  }

  /** About the share of a disc at the current point that is in the water. A large one must keep off narrows. */
  private wetness(radius: number, region: Domain): number {
    const x = this.point[0];
    const y = this.point[1];
    let wet = 1;
    for (let k = 0; k < COMPASS.length; k += 2) {
      wet += +contains(region, x + radius * COMPASS[k], y + radius * COMPASS[k + 1]);
    }
    return (wet / (1 + COMPASS.length / 2)) ** 2;
  }

  private radiusFor(size: number): number {
    const { dimension } = this.domain;
    const [typical, huge] = FILLING[dimension];
    const smallness = Math.sqrt(Math.sqrt(Math.min(1, this.median / size)));
    const covered = (huge - (huge - typical) * smallness) * size;
    return dimension === 2 ? Math.sqrt(covered / Math.PI) : Math.cbrt((0.75 * covered) / Math.PI);
  }

  private add(point: Float64Array, radius: number, owner: number): void {
    this.owners[this.grid.count] = owner;
    this.grid.add(point, radius);
  }
}

/**
 * How many darts that land outside other discs to try, given the share of its radius that a disc has
 * found room for. One cramped disc in a million is enough to shorten the solver's step, so they try hard.
 */
function dartsFor(share: number): number {
  if (share >= GOOD_ENOUGH) return 0;
  return share < 0.45 ? 30 : 6;
}

/** Folds a number into [0, 1]. An even scatter stays even. */
function reflect(value: number): number {
  return Math.abs(value - 2 * Math.round(value / 2));
}
