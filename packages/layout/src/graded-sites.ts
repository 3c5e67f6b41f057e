import { Clusters, countBelowGap } from "./clusters.ts";
import { rankPatches } from "./field.ts";
import { Patches } from "./patches.ts";
import type { Random } from "./random.ts";
import {
  blankRoles,
  type Fill,
  type LaidSites,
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

/** The most patches that small cells may ask for. It bounds the time and memory of a start. */
const FINE_PATCHES = { perCell: 32, inAll: 2 ** 15 };
/** Even a region with one cell has enough patches to show the field's shape. */
const FEWEST_PATCHES = 64;
/**
 * The narrowest features, as shares of the steepest rise in cell width and of the widest cell.
 * Narrower ones mix better, but put unlike cells side by side, where the solver stalls.
 */
const FEATURE = { bySlope: 0.75, byWidest: 0.7 };

/** The options of {@link gradedSites}. */
export interface GradedOptions extends StartOptions {
  /** Widens the field's features by this factor, for another try after a stall. Default: 1. */
  readonly smoothing?: number;
  /**
   * Where the sizes have a gap, gathers those below it in round clusters of about this many cells, and
   * rings each with sites of large cells. Lloyd steps would undo that. Default: no clusters.
   */
  readonly clusterCells?: number;
}

/**
 * A start for Voronoi cells of given sizes. A Voronoi cell cannot be much smaller than its neighbours,
 * so sizes follow a smooth random field, and sites are laid at the density that it asks for.
 *
 * @throws RangeError if the gradient is not finite.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { gradedSites, seededRandom } from "@va/layout";
 *
 * // A hundred sizes from 0.5 to 1.5 fill the box.
 * const domain = box([10, 10]);
 * const sizes = Float64Array.from({ length: 100 }, (_, i) => 0.5 + i / 99);
 * const fills = [{ region: domain, sizes }];
 * const { sites } = gradedSites({ domain, fills, random: seededRandom(1) });
 * console.log(sites.length / 2); // 100
 * ```
 */
export function gradedSites(options: GradedOptions): Start & SiteRoles {
  const starts = options.fills.map((fill, index) => gradeFill(fill, index, options));
  return withOwners(starts.length === 1 ? starts[0] : joined(starts), starts.length);
}

function joined(starts: readonly LaidSites[]): LaidSites {
  return {
    sites: new Float64Array(starts.flatMap(({ sites }) => [...sites])),
    fillOf: new Int32Array(starts.flatMap(({ fillOf }) => [...fillOf])),
    pinOf: new Int32Array(starts.flatMap(({ pinOf }) => [...pinOf])),
    isOpenWater: new Uint8Array(starts.flatMap(({ isOpenWater }) => [...isOpenWater])),
  };
}

function gradeFill(fill: Fill, index: number, options: GradedOptions): LaidSites {
  const { region, sizes, concentration } = fill;
  const { mixing = 1, clusterCells: cellsEach = 0, random } = options;
  // Few cells of widely different sizes need patches as small as a cell in the smallest eighth.
  const expected = (sizes.length * region.size) / sum(sizes);
  const fine = Math.min(
    region.size / sizes[sizes.length >> 3],
    FINE_PATCHES.perCell * expected,
    FINE_PATCHES.inAll,
  );
  const patches = new Patches(region, Math.max(expected / 2, fine, FEWEST_PATCHES));
  const shares = concentration && patches.sample(concentration);
  const ranking = rankPatches(patches, region, options, featureLength(fill, options), mixing);
  const count = cellsEach && countBelowGap(sizes);
  const clusters = count ? new Clusters(fill, patches, ranking, { count, cellsEach }) : undefined;
  const counts = countSites(patches, clusters?.promote(ranking) ?? ranking, sizes, shares);
  const laid = laySites(patches, counts, { fill, index, random });
  clusters?.closeRims(laid.sites, random);
  return laid;
}

/**
 * The width of the field's features. With full mixing they are as small as they can be while the
 * cells' width still changes slowly from one cell to the next; a law with a gap or a long tail thus
 * gets wider ones. Without mixing they are a third of the region.
 */
function featureLength(fill: Fill, { mixing = 1, smoothing = 1 }: GradedOptions): number {
  // The widths at every 5% of the region, read just off the steps of a law with tied sizes.
  const widths = widthsAt(
    Array.from({ length: 20 }, (_, k) => (k + 0.4999) / 20),
    fill,
  );
  const steepest = Math.max(...widths.slice(2).map((width, k) => (width - widths[k]) / 0.1));
  const shortest = Math.max(FEATURE.bySlope * steepest, FEATURE.byWidest * widths[19]);
  const longest = Math.max(4 * shortest, widthOf(fill.region.size, fill.region) / 3);
  return smoothing * shortest ** mixing * longest ** (1 - mixing);
}

/** The fractional number of sites that each patch should get, for cells and for open water. */
interface SiteCounts {
  readonly cells: Float64Array;
  readonly water: Float64Array | undefined;
}

/** Fills the patches, in the order of their ranking, with the cells from the smallest up. */
function countSites(
  patches: Patches,
  ranking: Uint32Array,
  sizes: Float64Array,
  shares: Float64Array | undefined,
): SiteCounts {
  const covered = shares && patches.sizes.map((size, patch) => size * (shares[patch] + TRACE));
  const rooms = covered ?? patches.sizes;
  const fit = sum(sizes) / sum(rooms);
  const cells = new Float64Array(patches.count);
  const water = shares && new Float64Array(patches.count);
  let cell = 0;
  let unplaced = sizes[0];
  for (let k = 0; k < ranking.length; k++) {
    const patch = ranking[k];
    let room = fit * rooms[patch];
    let count = 0;
    while (room > unplaced && cell + 1 < sizes.length) {
      room -= unplaced;
      count += unplaced / sizes[cell];
      unplaced = sizes[++cell];
    }
    unplaced -= room;
    cells[patch] = count + room / sizes[cell];
    if (water) water[patch] = (cells[patch] * (1 + 1e-9 - shares[patch])) / (shares[patch] + TRACE);
  }
  return { cells, water };
}

/** Steps of the Kronecker sequences that spread several sites in one patch evenly. */
const STEPS: readonly (readonly number[])[] = [
  [0.6180339887498949],
  [0.7548776662466927, 0.5698402909980532],
];

/** Lays sites by error diffusion along the Hilbert curve, so no stretch of it is off by more than one. */
function laySites(
  patches: Patches,
  { cells, water }: SiteCounts,
  { fill, index, random }: { fill: Fill; index: number; random: Random },
): LaidSites {
  const { dimension } = fill.region;
  const cellCount = fill.sizes.length;
  const waterCount = water ? Math.max(1, Math.floor(sum(water) + NEARLY_HALF)) : 0;
  const waterScale = water ? waterCount / sum(water) : 0;
  const total = cellCount + waterCount;
  const sites = new Float64Array(dimension * total);
  const roles = blankRoles(total);
  roles.fillOf.fill(index);
  const steps = STEPS[dimension - 2];
  const point = new Float64Array(3);
  const lattice = new Float64Array(2);
  let sitesSoFar = 0;
  let cellCarry = 0;
  let cellsLeft = cellCount;
  for (let patch = 0, site = 0; patch < patches.count; patch++) {
    const here = cells[patch] + (water ? waterScale * water[patch] : 0);
    sitesSoFar += here;
    const count =
      patch + 1 === patches.count ? total - site : Math.floor(sitesSoFar + NEARLY_HALF) - site;
    if (count === 0) continue;
    lattice[0] = random();
    lattice[1] = random();
    for (let k = 0; k < count; k++, site++) {
      // Sites keep off the edges of their shares of the patch, so that no two nearly coincide.
      point[0] = (k + 0.25 + 0.5 * random()) / count;
      for (let axis = 1; axis < dimension; axis++) {
        const along = lattice[axis - 1] + k * steps[axis - 1];
        point[axis] = (along - Math.floor(along)) * 0.8 + 0.1;
      }
      patches.place(patch, point, random);
      for (let axis = 0; axis < dimension; axis++) sites[dimension * site + axis] = point[axis];

      cellCarry += cells[patch] / here;
      const isCell = cellsLeft > 0 && (cellCarry >= NEARLY_HALF || cellsLeft === total - site);
      roles.isOpenWater[site] = +!isCell;
      cellCarry -= +isCell;
      cellsLeft -= +isCell;
    }
  }
  return { sites, ...roles };
}
