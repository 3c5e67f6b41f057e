import { addScaled } from "../linear/vectors.ts";
import { LeastRaise } from "./least-raise.ts";
import { Neighbourhoods } from "./neighbourhoods.ts";
import type { FixedSitesProblem, MeasuredCells } from "./problem.ts";

/** The share of its width that every cell keeps. With less, the errors of the local search empty cells. */
const KEPT = 0.25;
/** The share of a cell's kept width that may be lost to raises too small to be worth making. */
const LENIENCE = 0.35;
/** A step that needs more programmes than this, per cell, is too long for a local search. */
const MAX_PROGRAMMES = 2;

/**
 * Bends a change of the weights so that it empties no cell, where halving it would hold back all cells
 * for the sake of a few.
 *
 * The change is overdone, and each weight whose cell is then empty is raised until the cell is a point.
 * That puts the lifted sites on their lower convex hull. The step goes most of the way to these weights.
 * Powers are linear in the weights, so each cell then holds a copy of its old self, {@link KEPT} as wide.
 */
export class ConvexStep {
  private readonly around: Neighbourhoods;
  private readonly raise: LeastRaise;
  /** The weights of the overdone change. */
  private readonly far: Float64Array;
  /** The distance from each site to the nearest that has been its neighbour. */
  private readonly gaps: Float64Array;
  /** For each cell, a raise so small that it can do without. */
  private readonly slacks: Float64Array;
  /** Three slots a cell: the way from its site to the point that it was last found to hold. */
  private readonly witnesses: Float64Array;
  private readonly queue: Int32Array;
  private readonly isQueued: Uint8Array;

  constructor({ sites, targets: { length: count }, bounds }: FixedSitesProblem) {
    this.far = new Float64Array(count);
    this.around = new Neighbourhoods(sites, bounds);
    this.raise = new LeastRaise(this.around, bounds, this.far);
    this.gaps = new Float64Array(count).fill(Infinity);
    this.slacks = new Float64Array(count);
    this.witnesses = new Float64Array(3 * count);
    this.queue = new Int32Array(count);
    this.isQueued = new Uint8Array(count);
  }

  /** Notes the cells that the next steps start from. */
  startFrom(cells: MeasuredCells): void {
    const { around, gaps, slacks } = this;
    const { dimension, sizes, perimeters, toCentroids, facetCount, pairs } = cells;
    around.read(cells);
    for (let k = 0; k < 2 * facetCount; k += 2) {
      let squared = 0;
      for (let axis = 0; axis < 3; axis++)
        squared += around.towards(pairs[k], pairs[k + 1], axis) ** 2;
      const gap = Math.sqrt(squared);
      if (gap < gaps[pairs[k]]) gaps[pairs[k]] = gap;
      if (gap < gaps[pairs[k + 1]]) gaps[pairs[k + 1]] = gap;
    }
    for (let i = 0; i < sizes.length; i++) {
      // A convex cell holds a ball of this radius, and a weight δ moves no facet by more than δ/(2·gap).
      const radius = sizes[i] / perimeters[i];
      slacks[i] = LENIENCE * (KEPT / (1 - KEPT)) * 2 * gaps[i] * radius;
      for (let axis = 0; axis < dimension; axis++) {
        this.raise.anchors[3 * i + axis] = toCentroids[dimension * i + axis];
      }
    }
  }

  /** Writes the weights that `length` times `change` leads to. Gives false if the step is too long. */
  take(from: Float64Array, length: number, change: Float64Array, to: Float64Array): boolean {
    const { far } = this;
    addScaled(from, length / (1 - KEPT), change, far);
    if (!this.raiseEmptyCells()) return false;
    for (let i = 0; i < far.length; i++) to[i] = from[i] + (1 - KEPT) * (far[i] - from[i]);
    return true;
  }

  private raiseEmptyCells(): boolean {
    const { far, raise, slacks, witnesses, queue, isQueued } = this;
    const count = far.length;
    for (let i = 0; i < count; i++) queue[i] = i;
    isQueued.fill(1);
    for (let head = 0, tail = count; head < tail; head++) {
      if (tail > MAX_PROGRAMMES * count) return false;
      const i = queue[head % count];
      isQueued[i] = 0;
      const lack = raise.find(i, slacks[i] / 10);
      for (let axis = 0; axis < 3; axis++) witnesses[3 * i + axis] = raise.optimum[axis];
      if (!(lack > slacks[i])) continue;
      far[i] += lack;
      for (let row = 0; row < raise.rowCount; row++) {
        const rival = raise.rivals[row];
        if (rival < 0 || isQueued[rival] || !this.takesWitness(i, rival)) continue;
        isQueued[rival] = 1;
        queue[tail++ % count] = rival;
      }
    }
    return true;
  }

  /** Whether site i now has less power than site j at the point that j was found to hold. */
  private takesWitness(i: number, j: number): boolean {
    let lead = this.far[i] - this.far[j];
    for (let axis = 0; axis < 3; axis++) {
      const e = this.around.towards(j, i, axis);
      lead -= e * (e - 2 * this.witnesses[3 * j + axis]);
    }
    return lead > this.slacks[j];
  }
}
