import { DualSimplex } from "./dual-simplex.ts";
import type { Neighbourhoods } from "./neighbourhoods.ts";
import type { Bounds } from "./problem.ts";

/** Bounds the work for one cell. In 3D, the neighbours of a cell's neighbours are some 70. */
const MAX_ROWS = 512;
/** A guard against cycling: most programmes take fewer than ten pivots. */
const MAX_PIVOTS = 60;
/** The first rows are the six walls of the bounding box. */
const WALLS = 6;
/** The label of a row that is no site. */
const BOUNDARY = -1;

/**
 * Finds the least raise h of a site's weight at which its cell is not empty. That is a linear programme
 * in h and a point p of the domain: no other site may have less power at p. The rivals are first the
 * site's last neighbours, and then the neighbours of those that hold the optimum back.
 */
export class LeastRaise {
  /** The site of each row of the last programme, or −1. */
  readonly rivals = new Int32Array(MAX_ROWS).fill(BOUNDARY);
  /** The number of rows of the last programme. */
  rowCount = 0;
  private readonly simplex = new DualSimplex();
  /** The last optimum: p from the site, and h. */
  readonly optimum = this.simplex.point;
  private readonly around: Neighbourhoods;
  private readonly bounds: Bounds;
  private readonly weights: Float64Array;
  /** Three slots a cell: the way from its site to its last centroid, for the caller to fill. */
  readonly anchors: Float32Array;
  private readonly rows = new Float64Array(5 * MAX_ROWS);
  /** The low and the high corner of the box, from the site. */
  private readonly box = new Float64Array(6);
  /** For each site, the last programme that had a row for it, and the last that had its neighbours. */
  private readonly listedIn: Int32Array;
  private readonly openedIn: Int32Array;
  private programme = 0;

  /** @param weights - Read anew by each call of {@link LeastRaise.find}. */
  constructor(around: Neighbourhoods, bounds: Bounds, weights: Float64Array) {
    this.around = around;
    this.bounds = bounds;
    this.weights = weights;
    this.anchors = new Float32Array(3 * weights.length);
    this.listedIn = new Int32Array(weights.length);
    this.openedIn = new Int32Array(weights.length);
  }

  /** The least raise for site i, to within `slack`. It is negative if the cell is not empty. */
  find(i: number, slack: number): number {
    const { simplex, rows, rivals } = this;
    this.listedIn[i] = ++this.programme;
    this.setWalls(i);
    this.open(i, i);
    // A cell that is alone in its part of the domain has no rival.
    if (this.rowCount === WALLS || rivals[WALLS] === BOUNDARY) return -Infinity;
    simplex.start(this.box, rows, WALLS, rivals[WALLS]);
    let isWide = false;
    for (let pivots = 0; pivots < MAX_PIVOTS; pivots++) {
      const row = this.mostBroken(slack);
      if (row >= 0) {
        if (simplex.enter(rows, row, rivals[row])) continue;
        break;
      }
      const known = this.rowCount;
      for (let m = 0; m < 4; m++) this.open(i, simplex.basis[m]);
      // Where cells vanish, those that were far apart meet, so the search goes one ring further.
      if (this.rowCount === known && !isWide && this.optimum[3] > 0) {
        isWide = true;
        for (let k = WALLS; k < known; k++) this.open(i, rivals[k]);
      }
      if (this.rowCount === known) break;
    }
    return this.optimum[3];
  }

  private mostBroken(slack: number): number {
    let worst = slack;
    let worstRow = -1;
    for (let row = 0; row < this.rowCount; row++) {
      const shortfall = this.simplex.shortfall(this.rows, row);
      if (shortfall <= worst) continue;
      worst = shortfall;
      worstRow = row;
    }
    return worstRow;
  }

  /** A wall's row is scaled by the side of the box, so that its shortfall is an area, as powers are. */
  private setWalls(i: number): void {
    const { rows, box } = this;
    const { min, max, periodic } = this.bounds;
    for (let axis = 0; axis < min.length; axis++) {
      const side = max[axis] - min[axis];
      box[axis] = periodic[axis] ? -side / 2 : min[axis] - this.around.points[3 * i + axis];
      box[3 + axis] = box[axis] + side;
      rows[6 * axis] = side;
      rows[5 * axis + 4] = side * box[axis];
      rows[15 + 6 * axis] = -side;
      rows[15 + 5 * axis + 4] = -side * box[3 + axis];
    }
    this.rowCount = WALLS;
  }

  /** Adds rows for the neighbours of cell j and for its shore, unless they are there. */
  private open(i: number, j: number): void {
    const { around, rows, weights, listedIn, programme } = this;
    if (j === BOUNDARY || this.openedIn[j] === programme) return;
    this.openedIn[j] = programme;
    for (let k = around.offsets[j]; k < around.offsets[j + 1] && this.rowCount < MAX_ROWS; k++) {
      const rival = around.ids[k];
      if (listedIn[rival] === programme) continue;
      listedIn[rival] = programme;
      const row = 5 * this.rowCount;
      this.rivals[this.rowCount++] = rival;
      // With e the way to the rival: |p|² − (weight + h) ≤ |p − e|² − the rival's weight.
      let bound = weights[rival] - weights[i];
      for (let axis = 0; axis < 3; axis++) {
        const e = around.towards(i, rival, axis);
        rows[row + axis] = -2 * e;
        bound -= e * e;
      }
      rows[row + 3] = 1;
      rows[row + 4] = bound;
    }
    if (around.shores[4 * j + 3] < Infinity && this.rowCount < MAX_ROWS) this.addShore(i, j);
  }

  private addShore(i: number, j: number): void {
    const { around, rows, anchors } = this;
    const { shores } = around;
    const row = 5 * this.rowCount;
    let room = shores[4 * j + 3];
    let used = 0;
    for (let axis = 0; axis < 3; axis++) {
      rows[row + axis] = -shores[4 * j + axis];
      room += shores[4 * j + axis] * around.towards(i, j, axis);
      used += shores[4 * j + axis] * anchors[3 * i + axis];
    }
    rows[row + 3] = 0;
    rows[row + 4] = -room;
    // Around a bend of the boundary, another cell's shore may cut this cell off, and is then no bound.
    if (used < room) this.rivals[this.rowCount++] = BOUNDARY;
  }
}
