import { type Allocate, allocateLocally } from "../allocate.ts";
import { grow } from "../grow.ts";
import { next, previous } from "../half-edge.ts";
import { conflicts, orientation } from "./predicates.ts";

/** The first corner of a triangle slot that is not in use. */
export const UNUSED = -1;

/**
 * The regular triangulation of weighted points: the dual of their power diagram, and the Delaunay
 * triangulation when the weights are equal. The last three points are a frame around all the others.
 * A point whose cell is empty is in no triangle.
 */
export class Triangulation {
  /** Three slots a point: x, y and the weight. */
  readonly points: Float64Array;
  /** Four slots a triangle: its corners, counter-clockwise. Half-edge e leaves `corners[e]`. */
  readonly corners: Int32Array;
  /** The same edge in the adjacent triangle, or −1 on the frame. Slot 3 marks a visit. */
  readonly twins: Int32Array;
  /** The number of slots in use. */
  end = 0;

  private stack = new Int32Array(1024);
  /** Three slots an edge of the cavity's rim: its two ends and its twin outside. */
  private rim = new Int32Array(1024);
  /** For each point on the rim, the new triangle whose first corner it is. */
  private readonly fan: Int32Array;

  constructor(count: number, allocate: Allocate = allocateLocally) {
    this.points = allocate(Float64Array, 3 * (count + 3));
    this.corners = allocate(Int32Array, 4 * (2 * count + 1));
    this.twins = allocate(Int32Array, this.corners.length);
    this.fan = new Int32Array(count + 3);
  }

  /**
   * Triangulates afresh. Points go in by rounds, each eight times as dense as the last and along
   * `order`, so that every point lands next to the one before and disturbs few triangles.
   */
  rebuild(order: Uint32Array): void {
    const count = order.length;
    this.corners.set([count, count + 1, count + 2]);
    this.twins.fill(-1);
    this.end = 4;
    let triangle = 0;
    const coarsest = 1 << (3 * Math.floor(Math.log2(count) / 3));
    for (let stride = coarsest; stride >= 1; stride >>= 3) {
      for (let k = 0, step = 0; k < count; k += stride, step++) {
        if (stride === coarsest || step & 7) triangle = this.insert(order[k], triangle);
      }
    }
  }

  /**
   * Mends the triangulation after its points have changed, by flipping edges. This is far quicker than
   * a rebuild when they changed little. Gives false if flips are not enough.
   */
  repair(): boolean {
    const { points, corners, twins, end } = this;
    if (end !== corners.length) return false;
    for (let t = 0; t < end; t += 4) {
      if (corners[t] === UNUSED) return false;
      if (orientation(points, corners[t], corners[t + 1], corners[t + 2]) <= 0) return false;
    }
    const unflippable: number[] = [];
    for (let edge = 0; edge < end; edge++) {
      if ((edge & 3) !== 3 && twins[edge] > edge && this.isIllegal(edge))
        this.flipFrom(edge, unflippable);
    }
    return !unflippable.some((edge) => this.isIllegal(edge));
  }

  /** Bowyer-Watson: the triangles in conflict with p make way for a fan around it. */
  private insert(p: number, start: number): number {
    const { points, corners, twins, fan } = this;
    const containing = this.locate(p, start);
    if (
      !conflicts(points, corners[containing], corners[containing + 1], corners[containing + 2], p)
    )
      return containing;

    let { stack: cavity, rim } = this;
    let cavityEnd = 1;
    let rimEnd = 0;
    cavity[0] = containing;
    twins[containing + 3] = p;
    for (let k = 0; k < cavityEnd; k++) {
      if (cavityEnd + 3 > cavity.length) cavity = this.stack = grow(cavity, cavityEnd + 3);
      if (rimEnd + 9 > rim.length) rim = this.rim = grow(rim, rimEnd + 9);
      for (let edge = cavity[k]; edge < cavity[k] + 3; edge++) {
        const twin = twins[edge];
        if (twin >= 0) {
          const t = twin & ~3;
          if (twins[t + 3] === p) continue;
          if (conflicts(points, corners[t], corners[t + 1], corners[t + 2], p)) {
            twins[t + 3] = p;
            cavity[cavityEnd++] = t;
            continue;
          }
        }
        rim[rimEnd++] = corners[edge];
        rim[rimEnd++] = corners[next(edge)];
        rim[rimEnd++] = twin;
      }
    }

    let reused = 0;
    for (let k = 0; k < rimEnd; k += 3) {
      let t = this.end;
      if (reused < cavityEnd) t = cavity[reused++];
      else this.end += 4;
      corners[t] = rim[k];
      corners[t + 1] = rim[k + 1];
      corners[t + 2] = p;
      this.link(t, rim[k + 2]);
      fan[rim[k]] = t;
    }
    for (let k = 0; k < rimEnd; k += 3) this.link(fan[rim[k]] + 1, fan[rim[k + 1]] + 2);
    // Slots are left over when p leaves other points with empty cells.
    while (reused < cavityEnd) corners[cavity[reused++]] = UNUSED;
    return containing;
  }

  /** Walks towards p until no edge has it on the wrong side. */
  private locate(p: number, start: number): number {
    const { points, corners, twins } = this;
    let edge = start;
    for (let passed = 0; passed < 3; passed++) {
      if (orientation(points, corners[edge], corners[next(edge)], p) < 0) {
        edge = twins[edge];
        passed = 0;
      }
      edge = next(edge);
    }
    return edge & ~3;
  }

  /** Whether the corner across an edge conflicts with the triangle on this side. */
  private isIllegal(edge: number): boolean {
    const { points, corners } = this;
    const twin = this.twins[edge];
    if (twin < 0) return false;
    const apex = corners[previous(edge)];
    return conflicts(points, corners[edge], corners[twin], apex, corners[previous(twin)]);
  }

  /** Flips an edge and then all that this makes illegal. Those that cannot flip go to `unflippable`. */
  private flipFrom(first: number, unflippable: number[]): void {
    const { points, corners, twins } = this;
    let top = 0;
    this.stack[top++] = first;
    while (top > 0) {
      const edge = this.stack[--top];
      if (!this.isIllegal(edge)) continue;
      const twin = twins[edge];
      const before = previous(edge);
      const twinBefore = previous(twin);
      const left = corners[before];
      const right = corners[twinBefore];
      if (
        orientation(points, corners[edge], right, left) <= 0 ||
        orientation(points, corners[twin], left, right) <= 0
      ) {
        unflippable.push(edge);
        continue;
      }
      corners[edge] = right;
      corners[twin] = left;
      this.link(edge, twins[twinBefore]);
      this.link(twin, twins[before]);
      this.link(before, twinBefore);

      const stack = grow(this.stack, top + 4);
      stack[top++] = edge;
      stack[top++] = next(edge);
      stack[top++] = twin;
      stack[top++] = next(twin);
      this.stack = stack;
    }
  }

  private link(edge: number, twin: number): void {
    this.twins[edge] = twin;
    if (twin >= 0) this.twins[twin] = edge;
  }
}
