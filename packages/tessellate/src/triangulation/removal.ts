import { next, previous } from "../half-edge.ts";
import { orientation } from "./predicates.ts";
import type { Triangles } from "./triangles.ts";

/** The number of edges at the point that `spoke` leaves, which is not on the frame. */
export function degreeAt(triangles: Triangles, spoke: number): number {
  let degree = 1;
  for (let edge = triangles.turn(spoke); edge !== spoke; edge = triangles.turn(edge)) degree++;
  return degree;
}

/**
 * Takes out the point that `spoke` leaves. Each flip of one of its edges cuts an ear off the polygon of
 * its neighbours, until a triangle is left. If that polygon crosses itself, some of the new triangles
 * are inverted. The cost is about the square of the point's degree.
 *
 * @param made - Gets the first slot of each new triangle.
 */
export function removePoint(triangles: Triangles, spoke: number, made: number[]): void {
  let edge = spoke;
  for (let degree = degreeAt(triangles, spoke); degree > 3; degree--) {
    const ear = findEar(triangles, edge);
    edge = next(triangles.twins[ear]);
    triangles.flip(ear);
    made.push(ear & ~3);
  }
  triangles.merge(edge);
  made.push(edge & ~3);
}

/**
 * The spoke to a neighbour that can be cut off: a convex one whose ear holds no other, or failing that
 * a convex one, or any. No cut may double an edge, and in a planar graph there is one that does not.
 */
function findEar(triangles: Triangles, first: number): number {
  const { points, corners, twins } = triangles;
  let fallback = -1;
  let spoke = first;
  do {
    const toBefore = next(twins[spoke]);
    const a = corners[next(toBefore)];
    const b = corners[next(spoke)];
    const c = corners[previous(spoke)];
    const isConvex = orientation(points, a, b, c) > 0;
    if ((isConvex || fallback < 0) && !areJoined(triangles, next(toBefore), previous(spoke))) {
      if (isConvex && isEmptyEar(triangles, spoke, a, b, c)) return spoke;
      fallback = spoke;
    }
    spoke = triangles.turn(spoke);
  } while (spoke !== first);
  return fallback;
}

/** Whether the triangle a, b, c at the end of a spoke holds none of the point's other neighbours. */
function isEmptyEar(triangles: Triangles, spoke: number, a: number, b: number, c: number): boolean {
  const { points, corners } = triangles;
  for (let edge = triangles.turn(spoke); ; edge = triangles.turn(edge)) {
    const p = corners[previous(edge)];
    if (p === a) return true;
    const isInside =
      orientation(points, c, a, p) >= 0 &&
      orientation(points, a, b, p) >= 0 &&
      orientation(points, b, c, p) >= 0;
    if (isInside) return false;
  }
}

/** Whether an edge joins the points that two half-edges leave. The one with fewer edges decides. */
function areJoined(triangles: Triangles, one: number, other: number): boolean {
  const { corners, count } = triangles;
  const a = corners[one];
  const b = corners[other];
  if (a >= count && b >= count) return true;
  // Only a point within the frame has triangles all around it.
  const first = a < count ? one : other;
  const second = b < count ? other : one;
  for (let edge = first, peer = second; ; ) {
    const end = corners[next(edge)];
    const peerEnd = corners[next(peer)];
    if (end === a || end === b || peerEnd === a || peerEnd === b) return true;
    edge = triangles.turn(edge);
    peer = triangles.turn(peer);
    if (edge === first || peer === second) return false;
  }
}
