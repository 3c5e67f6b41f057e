import { grow } from "../grow.ts";
import { next } from "../half-edge.ts";
import { conflicts, orientation } from "./predicates.ts";
import { type Triangles, UNUSED } from "./triangles.ts";

/** Adds points to a regular triangulation, which stays regular, by the method of Bowyer and Watson. */
export class Insertion {
  private readonly triangles: Triangles;
  /** The triangles in conflict with the new point. */
  private cavity = new Int32Array(1024);
  private cavityEnd = 0;
  /** Three slots an edge of the cavity's rim: its two ends and its twin outside. */
  private rim = new Int32Array(1024);
  private rimEnd = 0;
  /** For each point on the rim, the new triangle whose first corner it is. */
  private readonly fan: Int32Array;

  constructor(triangles: Triangles) {
    this.triangles = triangles;
    this.fan = new Int32Array(triangles.count + 3);
  }

  /**
   * Points go in by rounds, each eight times as dense as the last and along `order`, so that every
   * point lands next to the one before and disturbs few triangles. Those with empty cells stay out.
   */
  insertAll(order: Uint32Array): void {
    const { points, corners } = this.triangles;
    let t = 0;
    while (corners[t] === UNUSED) t += 4;
    const coarsest = 1 << (3 * Math.floor(Math.log2(order.length) / 3));
    for (let stride = coarsest; stride >= 1; stride >>= 3) {
      for (let k = 0, step = 0; k < order.length; k += stride, step++) {
        if (stride < coarsest && (step & 7) === 0) continue;
        const p = order[k];
        t = this.locate(p, t);
        if (!conflicts(points, corners[t], corners[t + 1], corners[t + 2], p)) continue;
        this.findCavity(p, t);
        this.fillCavity(p);
      }
    }
  }

  /** Walks towards p until no edge has it on the wrong side. */
  private locate(p: number, start: number): number {
    const { points, corners, twins } = this.triangles;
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

  /** Spreads from the triangle that holds p over all that conflict with it. */
  private findCavity(p: number, containing: number): void {
    const { points, corners, twins } = this.triangles;
    let { cavity, rim } = this;
    let cavityEnd = 1;
    let rimEnd = 0;
    cavity[0] = containing;
    twins[containing + 3] = p;
    for (let k = 0; k < cavityEnd; k++) {
      if (cavityEnd + 3 > cavity.length) cavity = this.cavity = grow(cavity, cavityEnd + 3);
      if (rimEnd + 9 > rim.length) rim = this.rim = grow(rim, rimEnd + 9);
      for (let edge = cavity[k], last = edge + 2; edge <= last; edge++) {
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
    this.cavityEnd = cavityEnd;
    this.rimEnd = rimEnd;
  }

  /** Replaces the cavity with a fan of triangles around p. */
  private fillCavity(p: number): void {
    const { triangles, cavity, cavityEnd, rim, rimEnd, fan } = this;
    const { corners, twins } = triangles;
    let reused = 0;
    for (let k = 0; k < rimEnd; k += 3) {
      const t = reused < cavityEnd ? cavity[reused++] : triangles.claim();
      corners[t] = rim[k];
      corners[t + 1] = rim[k + 1];
      corners[t + 2] = p;
      twins[t + 3] = -1;
      triangles.link(t, rim[k + 2]);
      fan[rim[k]] = t;
    }
    for (let k = 0; k < rimEnd; k += 3) triangles.link(fan[rim[k]] + 1, fan[rim[k + 1]] + 2);
    // Triangles are left over when p leaves other points with empty cells.
    while (reused < cavityEnd) triangles.release(cavity[reused++]);
  }
}
