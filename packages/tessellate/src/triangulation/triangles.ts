import type { Allocate } from "../allocate.ts";
import { next, previous } from "../half-edge.ts";

/** The first corner of a triangle slot that is not in use. */
export const UNUSED = -1;

/** The slots in a block of triangles, as threads take them. */
export const SLOTS = 16384;

/** The arrays of {@link Triangles}, as plain data that a worker can be sent. */
export type Mesh = Pick<Triangles, "points" | "corners" | "twins">;

/** Triangles between weighted points, joined along their edges. The last three points are a frame. */
export class Triangles {
  /** The number of points within the frame. */
  readonly count: number;
  /** Three slots a point: x, y and the weight. */
  readonly points: Float64Array;
  /** Four slots a triangle: its corners, counter-clockwise. Half-edge e leaves `corners[e]`. */
  readonly corners: Int32Array;
  /** The same edge in the adjacent triangle, or −1 on the frame. Slot 3 marks a visit. */
  readonly twins: Int32Array;
  readonly mesh: Mesh;
  /** All triangles lie before this slot. */
  end = 0;

  /** The unused triangles before `end`. Each names the next in its second slot, and the last one −1. */
  private firstUnused = -1;

  constructor(count: number, allocate: Allocate) {
    this.count = count;
    this.points = allocate(Float64Array, 3 * (count + 3));
    this.corners = allocate(Int32Array, 4 * (2 * count + 1));
    this.twins = allocate(Int32Array, this.corners.length);
    this.mesh = { points: this.points, corners: this.corners, twins: this.twins };
  }

  /** The number of blocks that the triangles fill. */
  get blocks(): number {
    return Math.ceil(this.end / SLOTS);
  }

  /** Whether every point is in a triangle. */
  get isComplete(): boolean {
    return this.end === this.corners.length && this.firstUnused < 0;
  }

  /** Leaves the frame as the only triangle. */
  clear(): void {
    this.corners.set([this.count, this.count + 1, this.count + 2]);
    this.twins.fill(-1, 0, 4);
    this.end = 4;
    this.firstUnused = -1;
  }

  /** The first slot of a triangle that is free to fill. */
  claim(): number {
    const t = this.firstUnused;
    if (t < 0) {
      this.end += 4;
      return this.end - 4;
    }
    this.firstUnused = this.corners[t + 1];
    return t;
  }

  /** Gives up a triangle to which no other is linked. */
  release(t: number): void {
    const { corners, twins } = this;
    corners[t] = UNUSED;
    corners[t + 1] = this.firstUnused;
    twins[t] = twins[t + 1] = twins[t + 2] = -1;
    this.firstUnused = t;
  }

  /** Makes two half-edges each other's twins. */
  link(edge: number, twin: number): void {
    this.twins[edge] = twin;
    if (twin >= 0) this.twins[twin] = edge;
  }

  /** The next half-edge, counter-clockwise, that leaves the same point. */
  turn(edge: number): number {
    return this.twins[previous(edge)];
  }

  /**
   * Swaps an edge for the other diagonal of its two triangles. The triangle of `edge` then lacks the
   * point that `edge` left, and the half-edge after its former twin leaves that point.
   */
  flip(edge: number): void {
    const { corners, twins } = this;
    const twin = twins[edge];
    const before = previous(edge);
    const twinBefore = previous(twin);
    corners[edge] = corners[twinBefore];
    corners[twin] = corners[before];
    this.link(edge, twins[twinBefore]);
    this.link(twin, twins[before]);
    this.link(before, twinBefore);
  }

  /** Joins the three triangles around the point that `spoke` leaves into one, that of `spoke`. */
  merge(spoke: number): void {
    const second = this.turn(spoke);
    const third = this.turn(second);
    this.corners[spoke] = this.corners[next(third)];
    this.link(spoke, this.twins[next(third)]);
    this.link(previous(spoke), this.twins[next(second)]);
    this.release(second & ~3);
    this.release(third & ~3);
  }
}
