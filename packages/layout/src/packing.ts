import { contains, type Domain } from "@va/domain";
import { DiscGrid } from "./disc-grid.ts";
import type { Patches } from "./patches.ts";
import { separateDiscs } from "./pin-discs.ts";
import type { Random } from "./random.ts";
import { blankRoles, type LaidSites, type SiteRoles } from "./start.ts";

/**
 * The share of its cell that a disc tries to cover: up to the median size, and far above it. A large
 * cell is nearly a disc, and any growth that it has left would squeeze small neighbours to slivers.
 */
const FILLING = { 2: { typical: 0.8, huge: 1.05 }, 3: { typical: 0.55, huge: 0.85 } } as const;
/** How often a dart is nudged clear of other discs. */
const NUDGES = 2;
/** A place with room for this share of the radius ends the search. */
const GOOD_ENOUGH = 0.9;
/** After this many darts a disc takes any free point, unmoved, so that the search ends. */
const CAREFUL_DARTS = 100;
/** After this many darts the region counts as full, and the discs under the next dart shrink. */
const SHRINK_EVERY = 1000;
/** The grid's squares are a little wider than a typical disc, so that a search reads few of them. */
const SQUARES_PER_DISC = { 2: 0.7, 3: 0.3 } as const;

/** The grid's margin, in radii of the median disc. Most discs are within it, and so read one square. */
const GRID_MARGIN = 1.3;

/** Six points around a unit disc, a little inside it. */
const RIM_POINTS: readonly number[] = [0.8, 0, 0.4, 0.7, -0.4, 0.7, -0.8, 0, -0.4, -0.7, 0.4, -0.7];

/** Where the discs of one fill may fall. */
export interface DropZone {
  /** The index of the fill. */
  readonly fill: number;
  readonly isOpenWater: boolean;
  readonly region: Domain;
  readonly patches: Patches;
  /** A lookup table of patches, each repeated in proportion to its room for these discs. */
  readonly lookup: Uint32Array;
}

/** Discs that do not overlap, added one by one. */
export class Packing {
  private readonly domain: Domain;
  private readonly median: number;
  private readonly random: Random;
  private readonly grid: DiscGrid;
  private readonly roles: SiteRoles;
  private readonly point = new Float64Array(3);
  private readonly best = new Float64Array(3);
  /** How far the current disc's centre must stay from the walls, as the least and the most of each axis. */
  private readonly limits = new Float64Array(6);

  constructor(domain: Domain, count: number, median: number, random: Random) {
    this.median = median;
    this.domain = domain;
    this.random = random;
    const squares = count * SQUARES_PER_DISC[domain.dimension];
    this.grid = new DiscGrid(domain, count, squares, GRID_MARGIN * this.radiusFor(median));
    this.roles = blankRoles(count);
  }

  /** Lays the pins' discs. They come first, so that they find room at their points. */
  addPins(pins: readonly { at: readonly number[]; size: number }[]): void {
    const discs = pins.map(({ at, size }) => ({ centre: [...at], radius: this.radiusFor(size) }));
    separateDiscs(discs, this.domain).forEach(({ centre, radius }, k) => {
      this.point.set(centre);
      this.roles.pinOf[this.grid.count] = k;
      this.grid.add(this.point, radius);
    });
  }

  /**
   * Places a disc by dart throwing: tries random points ever farther from `home`, a share of the
   * lookup table, and takes the one with the most room.
   */
  drop(zone: DropZone, size: number, home: number, scatter: number): void {
    const { lookup, patches, region } = zone;
    const { point, best, grid, random } = this;
    const { dimension } = region;
    const { separation } = grid;
    const radius = this.radiusFor(size);
    this.setLimits(radius, region);
    let most = 0;
    let bestRoom = 0;
    let width = scatter;
    for (let dart = 0, hits = 0; most === 0 || hits < dartsFor(most / radius); ) {
      const along = reflect(home + width * (random() - 0.5));
      width = Math.min(2, 1.5 * width);
      point[0] = random();
      point[1] = random();
      if (dimension === 3) point[2] = random();
      patches.place(lookup[Math.floor(along * (lookup.length - 1e-6))], point, random);
      // Discs that overhang the boundary can cover all of a small part. They then make way.
      if (++dart % SHRINK_EVERY === 0) grid.shrinkAround(point);
      for (let nudge = 0; nudge <= NUDGES; nudge++) {
        if (dart < CAREFUL_DARTS && !this.confine(point, radius, region)) break;
        // After the last nudge, only a place with more room than the best is of interest.
        const room = grid.room(point, radius, nudge === NUDGES ? most : -radius);
        if (room < -radius) break;
        if (nudge === 0) hits++;
        const score = room > most && region.polygons ? room * this.shareInside(room, region) : room;
        if (score > most) {
          most = score;
          bestRoom = room;
          best[0] = point[0];
          best[1] = point[1];
          best[2] = point[2];
        }
        if (room >= GOOD_ENOUGH * radius || dart >= CAREFUL_DARTS) break;
        point[0] += separation[0];
        point[1] += separation[1];
        point[2] += separation[2];
      }
    }
    this.roles.fillOf[grid.count] = zone.fill;
    this.roles.isOpenWater[grid.count] = +zone.isOpenWater;
    grid.add(best, bestRoom);
  }

  /** The centres of the discs, with their squared radii as weights. */
  laidSites(): LaidSites {
    const { dimension } = this.domain;
    const { discs, count } = this.grid;
    const sites = new Float64Array(dimension * count);
    const weights = new Float64Array(count);
    for (let i = 0; i < count; i++) {
      for (let axis = 0; axis < dimension; axis++)
        sites[dimension * i + axis] = discs[4 * i + axis];
      weights[i] = discs[4 * i + 3] * discs[4 * i + 3];
    }
    return { sites, weights, ...this.roles };
  }

  private setLimits(radius: number, { dimension, min, max, periodic }: Domain): void {
    for (let axis = 0; axis < dimension; axis++) {
      const margin = periodic[axis] ? 0 : wallMargin(radius, max[axis] - min[axis]);
      this.limits[2 * axis] = min[axis] + margin;
      this.limits[2 * axis + 1] = max[axis] - margin;
    }
  }

  /** Brings a disc within the walls, as far as they allow. Gives false if it is then outside. */
  private confine(point: Float64Array, radius: number, region: Domain): boolean {
    const { limits } = this;
    const isWithin =
      point[0] >= limits[0] &&
      point[0] <= limits[1] &&
      point[1] >= limits[2] &&
      point[1] <= limits[3] &&
      point[2] >= limits[4] &&
      point[2] <= limits[5];
    if (!isWithin) this.bringWithin(point, radius, region);
    return !region.polygons || contains(region, point[0], point[1]);
  }

  private bringWithin(point: Float64Array, radius: number, region: Domain): void {
    const { dimension, min, max, periodic } = region;
    for (let axis = 0; axis < dimension; axis++) {
      const low = min[axis];
      const high = max[axis];
      const margin = periodic[axis] ? 0 : wallMargin(radius, high - low);
      if (point[axis] >= low + margin && point[axis] <= high - margin) continue;
      if (periodic[axis]) {
        point[axis] -= (high - low) * Math.floor((point[axis] - low) / (high - low));
      } else {
        // A random inset keeps discs from lining up exactly.
        const inset = margin * (1 + 0.1 * this.random());
        point[axis] = point[axis] < low + margin ? low + inset : high - inset;
      }
    }
  }

  /** About the share of a disc at the current point that is in the region, squared to keep it off straits. */
  private shareInside(radius: number, region: Domain): number {
    const x = this.point[0];
    const y = this.point[1];
    let inside = 1;
    for (let k = 0; k < RIM_POINTS.length; k += 2) {
      inside += +contains(region, x + radius * RIM_POINTS[k], y + radius * RIM_POINTS[k + 1]);
    }
    return (inside / (1 + RIM_POINTS.length / 2)) ** 2;
  }

  private radiusFor(size: number): number {
    const { dimension } = this.domain;
    const { typical, huge } = FILLING[dimension];
    const smallness = Math.sqrt(Math.sqrt(Math.min(1, this.median / size)));
    const covered = (huge - (huge - typical) * smallness) * size;
    return dimension === 2 ? Math.sqrt(covered / Math.PI) : Math.cbrt((0.75 * covered) / Math.PI);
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

/** How near to a wall a disc's centre may come, between walls that are `width` apart. */
function wallMargin(radius: number, width: number): number {
  return Math.min(0.8 * radius, 0.4 * width);
}

/** Folds a number into [0, 1]. An even scatter stays even. */
function reflect(value: number): number {
  return value >= 0 && value <= 1 ? value : Math.abs(value - 2 * Math.round(value / 2));
}
