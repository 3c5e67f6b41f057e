import type { Allocate } from "../allocate.ts";
import { next, previous } from "../half-edge.ts";
import type { Threads } from "../threads.ts";
import { orientation } from "./predicates.ts";
import { degreeAt, removePoint } from "./removal.ts";
import { isIllegal, isInverted, markIllegal, markInverted } from "./scans.ts";
import type { Triangles } from "./triangles.ts";

/** The flips a point that take about as long as a rebuild. A mend that needs more is given up. */
const FLIPS_PER_POINT = 3;

/** Makes triangles regular again after their points have changed. It may leave some points out. */
export class Mending {
  private readonly triangles: Triangles;
  /** The triangles, or the edges, that are yet to be looked at. */
  private readonly doubtful: number[] = [];
  /** The triangles that have just taken the place of a point. */
  private readonly made: number[] = [];
  /** What the last scan found in each triangle. */
  private readonly marks: Uint8Array;
  /** The work that may still be done, in flips. */
  private allowance = 0;

  constructor(triangles: Triangles, allocate: Allocate) {
    this.marks = allocate(Uint8Array, triangles.corners.length / 4);
    this.triangles = triangles;
  }

  /**
   * Gives false, and leaves the triangles in no useful state, if that takes too long.
   *
   * @param mostInverted - It does not begin if more triangles than this are inverted.
   */
  mend(mostInverted: number, threads: Threads): boolean {
    this.allowance = FLIPS_PER_POINT * this.triangles.count;
    this.doubtful.length = 0;
    const { triangles, marks } = this;
    threads.run(triangles.blocks, markInverted, triangles.mesh, triangles.end, marks);
    this.listInverted();
    if (this.doubtful.length > mostInverted || !this.untangle()) return false;
    threads.run(triangles.blocks, markIllegal, triangles.mesh, triangles.end, marks);
    return this.legalise();
  }

  private listInverted(): void {
    const { marks, doubtful } = this;
    for (let t = 0, { end } = this.triangles; t < end; t += 4) if (marks[t >> 2]) doubtful.push(t);
  }

  /** Takes out a corner of each inverted triangle. Once none is left, no two triangles overlap. */
  private untangle(): boolean {
    const { doubtful } = this;
    while (doubtful.length > 0) {
      const t = doubtful.pop() as number;
      if (isInverted(this.triangles.mesh, t) && !this.remove(this.strayCorner(t), doubtful))
        return false;
    }
    return true;
  }

  /** Lawson's flips, from the marked edges. A flip moves edges to other slots, but looks at those itself. */
  private legalise(): boolean {
    const { marks } = this;
    const { mesh, end } = this.triangles;
    for (let t = 0; t < end; t += 4) {
      for (let bits = marks[t >> 2], edge = t; bits > 0; bits >>= 1, edge++) {
        if (bits & 1 && isIllegal(mesh, edge) && !this.legaliseFrom(edge)) return false;
      }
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
      if (isIllegal(this.triangles.mesh, edge)) return edge;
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
}
