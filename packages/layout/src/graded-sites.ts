import { rankPatches } from "./field.ts";
import { Patches } from "./patches.ts";
import type { Random } from "./random.ts";
import {
  type Fill,
  NEARLY_HALF,
  type Start,
  type StartOptions,
  sum,
  widthOf,
  widthsAt,
} from "./start.ts";

/** The options of {@link gradedSites}. */
export interface GradedOptions extends StartOptions {
  /** Widens the field's features by this factor, for another try after a stall. Default: 1. */
  readonly smoothing?: number;
}

/**
 * A start for Voronoi cells of given sizes. A Voronoi cell cannot be much smaller than its neighbours,
 * so sizes follow a smooth random field, and sites are laid at the density that it asks for.
 *
 * @throws RangeError if the gradient is not finite.
 */
export function gradedSites(options: GradedOptions): Start {
  const starts = options.fills.map((fill, index) => gradeFill(fill, index, options));
  if (starts.length === 1) return starts[0];
  return {
    sites: new Float64Array(starts.flatMap(({ sites }) => [...sites])),
    owners: new Int32Array(starts.flatMap(({ owners }) => [...owners])),
  };
}

function gradeFill(fill: Fill, index: number, options: GradedOptions): Start {
  const { region, sizes, concentration } = fill;
  const { mixing = 1 } = options;
  // Few cells of widely different sizes need finer patches than one a cell.
  const expected = (sizes.length * region.size) / sum(sizes);
  const fine = Math.min(region.size / sizes[sizes.length >> 3], 32 * expected, 2 ** 15);
  const patches = new Patches(region, Math.max(expected / 2, fine, 64));
  const shares = concentration && patches.sample(concentration);
  const ranking = rankPatches(patches, region, options, featureLength(fill, options), mixing);
  const counts = countSites(patches, ranking, sizes, shares);
  return laySites(patches, counts, { fill, index, random: options.random });
}

/**
 * The width of the field's features. With full mixing they are as small as they can be while the
 * cells' width still changes slowly from one cell to the next; a law with a gap or a long tail thus
 * gets wider ones. Without mixing they are a third of the region.
 */
function featureLength(fill: Fill, { mixing = 1, smoothing = 1 }: GradedOptions): number {
  const widths = widthsAt(
    Array.from({ length: 20 }, (_, k) => (k + 0.4999) / 20),
    fill,
  );
  const steepest = Math.max(...widths.slice(2).map((width, k) => (width - widths[k]) / 0.1));
  const shortest = Math.max(0.75 * steepest, 0.7 * widths[19]);
  const longest = Math.max(4 * shortest, widthOf(fill.region.size, fill.region) / 3);
  return smoothing * shortest ** mixing * longest ** (1 - mixing);
}

/** The fractional number of sites that each patch should get, for cells and for gaps. */
interface SiteCounts {
  readonly cells: Float64Array;
  readonly gaps: Float64Array | undefined;
}

/** Pours the cells, smallest first, into the patches in the order of their ranking. */
function countSites(
  patches: Patches,
  ranking: Uint32Array,
  sizes: Float64Array,
  shares: Float64Array | undefined,
): SiteCounts {
  const covered = shares && patches.sizes.map((size, patch) => size * (shares[patch] + 1e-12));
  const rooms = covered ?? patches.sizes;
  const fit = sum(sizes) / sum(rooms);
  const cells = new Float64Array(patches.count);
  const gaps = shares && new Float64Array(patches.count);
  let cell = 0;
  let unpoured = sizes[0];
  for (let k = 0; k < ranking.length; k++) {
    const patch = ranking[k];
    let room = fit * rooms[patch];
    let count = 0;
    while (room > unpoured && cell + 1 < sizes.length) {
      room -= unpoured;
      count += unpoured / sizes[cell];
      unpoured = sizes[++cell];
    }
    unpoured -= room;
    cells[patch] = count + room / sizes[cell];
    if (gaps) gaps[patch] = (cells[patch] * (1 + 1e-9 - shares[patch])) / (shares[patch] + 1e-12);
  }
  return { cells, gaps };
}

/** Steps of the Kronecker sequences that spread several sites in one patch evenly. */
const STEPS: readonly (readonly number[])[] = [
  [0.6180339887498949],
  [0.7548776662466927, 0.5698402909980532],
];

/** Walks the curve and lays a site whenever another one is owed, so that no region is off by more. */
function laySites(
  patches: Patches,
  { cells, gaps }: SiteCounts,
  { fill, index, random }: { fill: Fill; index: number; random: Random },
): Start {
  const { dimension } = fill.region;
  const cellCount = fill.sizes.length;
  const gapCount = gaps ? Math.max(1, Math.floor(sum(gaps) + NEARLY_HALF)) : 0;
  const gapScale = gaps ? gapCount / sum(gaps) : 0;
  const total = cellCount + gapCount;
  const sites = new Float64Array(dimension * total);
  const owners = new Int32Array(total);
  const steps = STEPS[dimension - 2];
  const point = new Float64Array(3);
  const lattice = new Float64Array(2);
  let owed = 0;
  let cellsOwed = 0;
  let cellsLeft = cellCount;
  for (let patch = 0, site = 0; patch < patches.count; patch++) {
    const here = cells[patch] + (gaps ? gapScale * gaps[patch] : 0);
    owed += here;
    const count =
      patch + 1 === patches.count ? total - site : Math.floor(owed + NEARLY_HALF) - site;
    if (count === 0) continue;
    lattice[0] = random();
    lattice[1] = random();
    for (let k = 0; k < count; k++, site++) {
      point[0] = (k + 0.25 + 0.5 * random()) / count;
      for (let axis = 1; axis < dimension; axis++) {
        const along = lattice[axis - 1] + k * steps[axis - 1];
        point[axis] = (along - Math.floor(along)) * 0.8 + 0.1;
      }
      patches.place(patch, point, random);
      for (let axis = 0; axis < dimension; axis++) sites[dimension * site + axis] = point[axis];

      cellsOwed += cells[patch] / here;
      const isCell = cellsLeft > 0 && (cellsOwed >= NEARLY_HALF || cellsLeft === total - site);
      owners[site] = isCell ? index : -1 - index;
      cellsOwed -= +isCell;
      cellsLeft -= +isCell;
    }
  }
  return { sites, owners };
}
