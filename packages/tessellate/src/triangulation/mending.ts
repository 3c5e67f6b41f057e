import { next, previous } from "../half-edge.ts";
import { conflicts, orientation } from "./predicates.ts";
import { degreeAt, removePoint } from "./removal.ts";
import { type Triangles, UNUSED } from "./triangles.ts";

/** The flips a point that take about as long as a rebuild. A mend that needs more is given up. */
const FLIPS_PER_POINT = 3;

/** Makes triangles regular again after their points have changed. It may leave some points out. */
export class Mending {
  private readonly triangles: Triangles;
  /** The triangles, or the edges, that are yet to be looked at. */
  private readonly doubtful: number[] = [];
  /** The triangles that have just taken the place of a point. */
  private readonly made: number[] = [];
  /** The work that may still be done, in flips. */
  private allowance = 0;

  constructor(triangles: Triangles) {
    this.triangles = triangles;
  }

  /**
   * Gives false, and leaves the triangles in no useful state, if that takes too long.
   *
   * @param mostInverted - It does not begin if more triangles than this are inverted.
   */
  mend(mostInverted: number): boolean {
    this.allowance = FLIPS_PER_POINT * this.triangles.count;
    this.doubtful.length = 0;
    this.findInverted();
    return this.doubtful.length <= mostInverted && this.untangle() && this.legalise();
  }

  private findInverted(): void {
    const { end } = this.triangles;
    for (let t = 0; t < end; t += 4) if (this.isInverted(t)) this.doubtful.push(t);
  }

  /** Takes out a corner of each inverted triangle. Once none is left, no two triangles overlap. */
  private untangle(): boolean {
    const { doubtful } = this;
    while (doubtful.length > 0) {
      const t = doubtful.pop() as number;
      if (this.isInverted(t) && !this.remove(this.strayCorner(t), doubtful)) return false;
    }
    return true;
  }

  /** Lawson's flips, which leave the triangulation regular. */
  private legalise(): boolean {
    const { twins, end } = this.triangles;
    for (let edge = 0; edge < end; edge++) {
      if ((edge & 3) === 3 || twins[edge] < edge) continue;
      if (this.isIllegal(edge) && !this.legaliseFrom(edge)) return false;
    }
    return true;
  }

  /** Does away with an illegal edge, and then with all that this makes illegal. */
  private legaliseFrom(first: number): boolean {
    const { triangles, doubtful, made } = this;
    const { points, corners, twins } = triangles;
    for (let edge = first; edge >= 0; edge = this.nextIllegal()) {
      const twin = twins[edge];
      const left = corners[previous(edge)];
      const right = corners[previous(twin)];
      // An illegal edge that cannot flip ends at a point amid the other three, whose cell is empty.
      let hidden = -1;
      if (orientation(points, corners[edge], right, left) <= 0) hidden = edge;
      else if (orientation(points, corners[twin], left, right) <= 0) hidden = twin;
      if (hidden < 0) {
        if (--this.allowance < 0) return false;
        triangles.flip(edge);
        doubtful.push(edge, next(edge), twin, next(twin));
      } else {
        if (!this.remove(hidden, made)) return false;
        for (const t of made.splice(0)) doubtful.push(t, t + 1, t + 2);
      }
    }
    return true;
  }

  private nextIllegal(): number {
    const { doubtful } = this;
    while (doubtful.length > 0) {
      const edge = doubtful.pop() as number;
      if (this.isIllegal(edge)) return edge;
    }
    return -1;
  }

  private remove(spoke: number, made: number[]): boolean {
    const degree = degreeAt(this.triangles, spoke);
    // The search for ears takes about as long as this many flips.
    this.allowance -= Math.ceil((degree * degree) / 4);
    if (this.allowance < 0) return false;
    removePoint(this.triangles, spoke, made);
    return true;
  }

  /** The corner that has most likely crossed the opposite side: the one that faces the longest. */
  private strayCorner(t: number): number {
    const { points, corners, count } = this.triangles;
    let stray = -1;
    let longest = -1;
    for (let edge = t; edge < t + 3; edge++) {
      const from = 3 * corners[next(edge)];
      const to = 3 * corners[previous(edge)];
      const length =
        Math.abs(points[to] - points[from]) + Math.abs(points[to + 1] - points[from + 1]);
      if (corners[edge] >= count || length <= longest) continue;
      stray = edge;
      longest = length;
    }
    return stray;
  }

  private isInverted(t: number): boolean {
    const { points, corners } = this.triangles;
    return (
      corners[t] !== UNUSED && orientation(points, corners[t], corners[t + 1], corners[t + 2]) <= 0
    );
  }

  /** Whether the corner across an edge conflicts with the triangle on this side. */
  private isIllegal(edge: number): boolean {
    const { points, corners, twins } = this.triangles;
    const twin = twins[edge];
    if (twin < 0) return false;
    const apex = corners[previous(edge)];
    return conflicts(points, corners[edge], corners[twin], apex, corners[previous(twin)]);
  }
}
