import { BLOCK } from "../allocate.ts";
import { type CellSource, Shape } from "../shape.ts";
import type { Facets } from "./facets.ts";

/** The sites, and what `Diagram` keeps of each one's cell. */
export interface Measures {
  readonly dimension: 2 | 3;
  /** The low and high wall of each axis; infinite if it is periodic. */
  readonly walls: Float64Array;
  readonly sites: Float64Array;
  readonly sizes: Float64Array;
  readonly perimeters: Float32Array;
  readonly toCentroids: Float32Array;
  readonly clearances: Float32Array;
}

/** Measures a block of cells, and their facets with cells of lower id. */
export function measureBlock(
  block: number,
  source: CellSource,
  measures: Measures,
  facets: Facets,
): void {
  const shape = new Shape();
  const first = block * facets.room;
  let lower = new Int32Array(64);
  const isClipped = measures.dimension === 3 || measures.walls.includes(Infinity);
  let count = 0;
  for (let id = block * BLOCK, end = Math.min(id + BLOCK, measures.sizes.length); id < end; id++) {
    source.describe(id, shape, false);
    record(id, shape, measures);
    if (shape.facetCount > lower.length) lower = new Int32Array(2 * shape.facetCount);
    const added = findLower(id, shape, lower);
    if (isClipped) sortByNeighbour(lower, added, shape.neighbours);
    if (count + added <= facets.room) addFacets(id, shape, lower, added, facets, first + count);
    count += added;
  }
  facets.counts[block] = count;
}

/** Stores one cell's measures. */
function record(id: number, shape: Shape, measures: Measures): void {
  const { dimension, walls, sites } = measures;
  const { facetCount, neighbours, towards } = shape;
  let clearance = Number.MAX_VALUE;
  for (let k = 0; k < facetCount; k++) {
    const x = towards[3 * k];
    const y = towards[3 * k + 1];
    const z = towards[3 * k + 2];
    const squared = x * x + y * y + z * z;
    // A minimum without a branch, which would be mispredicted too often.
    const isNearer = +(neighbours[k] >= 0) & +(squared < clearance);
    clearance = isNearer * squared + (1 - isNearer) * clearance;
  }
  for (let axis = 0; axis < dimension; axis++) {
    const site = sites[dimension * id + axis];
    const low = 2 * (site - walls[2 * axis]);
    const high = 2 * (walls[2 * axis + 1] - site);
    if (low * low < clearance) clearance = low * low;
    if (high * high < clearance) clearance = high * high;
    measures.toCentroids[dimension * id + axis] = shape.size > 0 ? shape.centroid[axis] : 0;
  }
  measures.sizes[id] = Math.max(shape.size, 0);
  measures.perimeters[id] = shape.perimeter;
  measures.clearances[id] = clearance;
}

/** Lists the facets that lead to cells of lower id, and gives their number. */
function findLower(id: number, { facetCount, neighbours }: Shape, lower: Int32Array): number {
  let count = 0;
  for (let k = 0; k < facetCount; k++) {
    // Which facets these are is unpredictable, so they are picked without a branch.
    lower[count] = k;
    count += +(neighbours[k] >= 0) & +(neighbours[k] < id);
  }
  return count;
}

/** The two clippers list faces in different orders, and a solver would magnify that into different cells. */
function sortByNeighbour(lower: Int32Array, count: number, neighbours: Int32Array): void {
  for (let n = 1; n < count; n++) {
    const k = lower[n];
    let m = n;
    for (; m > 0 && neighbours[lower[m - 1]] > neighbours[k]; m--) lower[m] = lower[m - 1];
    lower[m] = k;
  }
}

/** Stores, from `first` on, the derivatives across the first `count` facets listed in `lower`. */
function addFacets(
  id: number,
  { neighbours, towards, centres, extents }: Shape,
  lower: Int32Array,
  count: number,
  { dimension, pairs, couplings, slopes }: Facets,
  first: number,
): void {
  for (let n = 0, facet = first; n < count; n++, facet++) {
    const k = lower[n];
    const x = towards[3 * k];
    const y = towards[3 * k + 1];
    const z = towards[3 * k + 2];
    const coupling = extents[k] / Math.sqrt(x * x + y * y + z * z);
    const near = 2 * dimension * facet;
    const far = near + dimension;
    pairs[2 * facet] = id;
    pairs[2 * facet + 1] = neighbours[k];
    couplings[facet] = coupling;
    slopes[near] = coupling * centres[3 * k];
    slopes[near + 1] = coupling * centres[3 * k + 1];
    slopes[far] = coupling * (x - centres[3 * k]);
    slopes[far + 1] = coupling * (y - centres[3 * k + 1]);
    if (dimension === 3) {
      slopes[near + 2] = coupling * centres[3 * k + 2];
      slopes[far + 2] = coupling * (z - centres[3 * k + 2]);
    }
  }
}
