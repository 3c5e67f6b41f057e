import type { Bounds, MeasuredCells } from "./problem.ts";

/** A cell with less than this share of its perimeter facing one way on the boundary counts as inner. */
const LEAST_SHORE = 1e-3;

/** What surrounds each cell of a diagram: its neighbours, and the boundary. All vectors have three slots. */
export class Neighbourhoods {
  /** The neighbours of cell i are `ids[offsets[i]]` up to `ids[offsets[i + 1]]`. */
  readonly offsets: Int32Array;
  /** The neighbours of all cells. */
  ids = new Int32Array(0);
  /**
   * Four slots a cell: N and c of the half-space N·(p − site) ≤ c that stands for the cell's share of the
   * boundary. It is exact where that is flat. N is about as long as that share is wide, so c is an area,
   * as powers are. For an inner cell, c is infinite.
   */
  readonly shores: Float64Array;
  /** The period of each axis, or 0. */
  readonly periods = new Float64Array(3);
  /** Three slots a site. */
  readonly points: Float64Array;

  constructor(sites: Float64Array, { min, max, periodic }: Bounds) {
    const dimension = min.length;
    const count = sites.length / dimension;
    this.offsets = new Int32Array(count + 2);
    this.shores = new Float64Array(4 * count);
    this.points = new Float64Array(3 * count);
    for (let axis = 0; axis < dimension; axis++) {
      if (periodic[axis]) this.periods[axis] = max[axis] - min[axis];
      for (let i = 0; i < count; i++) this.points[3 * i + axis] = sites[dimension * i + axis];
    }
  }

  /** Takes all that it needs from the cells, which may then be measured anew. */
  read(cells: MeasuredCells): void {
    this.listNeighbours(cells);
    this.findShores(cells);
  }

  /** One coordinate of the way from site i to the nearest image of site j. */
  towards(i: number, j: number, axis: number): number {
    const difference = this.points[3 * j + axis] - this.points[3 * i + axis];
    const period = this.periods[axis];
    if (period === 0 || 2 * Math.abs(difference) <= period) return difference;
    return difference > 0 ? difference - period : difference + period;
  }

  private listNeighbours({ facetCount, pairs }: MeasuredCells): void {
    if (this.ids.length < 2 * facetCount) this.ids = new Int32Array(pairs.length);
    const { offsets, ids } = this;
    offsets.fill(0);
    for (let k = 0; k < 2 * facetCount; k++) offsets[pairs[k] + 2]++;
    for (let i = 2; i < offsets.length; i++) offsets[i] += offsets[i - 1];
    for (let k = 0; k < 2 * facetCount; k++) ids[offsets[pairs[k] + 1]++] = pairs[k ^ 1];
  }

  /**
   * By the divergence theorem, the integral of the normal n over a cell's surface is 0, and that of
   * n·(p − site) is the dimension times the size. The boundary has what the facets leave of each.
   */
  private findShores(cells: MeasuredCells): void {
    const { dimension, sizes, perimeters, facetCount, pairs, couplings, slopes } = cells;
    const shores = this.shores.fill(0);
    for (let facet = 0; facet < facetCount; facet++) {
      if (!(couplings[facet] > 0)) continue;
      const i = pairs[2 * facet];
      const j = pairs[2 * facet + 1];
      for (let axis = 0; axis < dimension; axis++) {
        const near = slopes[2 * dimension * facet + axis];
        const far = slopes[2 * dimension * facet + dimension + axis];
        const between = (near + far) / couplings[facet];
        shores[4 * i + axis] -= near + far;
        shores[4 * j + axis] += near + far;
        shores[4 * i + 3] -= near * between;
        shores[4 * j + 3] -= far * between;
      }
    }
    for (let i = 0; i < sizes.length; i++) {
      const squared = shores[4 * i] ** 2 + shores[4 * i + 1] ** 2 + shores[4 * i + 2] ** 2;
      const isInner = squared <= (LEAST_SHORE * perimeters[i]) ** 2;
      shores[4 * i + 3] += isInner ? Infinity : dimension * sizes[i];
      if (isInner || dimension === 2) continue;
      const length = Math.sqrt(Math.sqrt(squared));
      for (let slot = 0; slot < 4; slot++) shores[4 * i + slot] /= length;
    }
  }
}
