// Passes over all triangles that change none of them, and so can be shared among threads.
import { previous } from "../half-edge.ts";
import { conflicts, orientation } from "./predicates.ts";
import { type Mesh, SLOTS, UNUSED } from "./triangles.ts";

/** Whether a triangle no longer turns counter-clockwise. */
export function isInverted({ points, corners }: Mesh, t: number): boolean {
  return (
    corners[t] !== UNUSED && orientation(points, corners[t], corners[t + 1], corners[t + 2]) <= 0
  );
}

/** Whether the corner across an edge conflicts with the triangle on this side. */
export function isIllegal({ points, corners, twins }: Mesh, edge: number): boolean {
  const twin = twins[edge];
  if (twin < 0) return false;
  const apex = corners[previous(edge)];
  return conflicts(points, corners[edge], corners[twin], apex, corners[previous(twin)]);
}

/** A kernel: 1 for each inverted triangle before `end`, and 0 for the others. */
export function markInverted(block: number, mesh: Mesh, end: number, marks: Uint8Array): void {
  for (let t = block * SLOTS, stop = Math.min(t + SLOTS, end); t < stop; t += 4) {
    marks[t >> 2] = +isInverted(mesh, t);
  }
}

/** A kernel: for each triangle before `end`, bit k says that edge k is illegal. An edge is marked on one side. */
export function markIllegal(block: number, mesh: Mesh, end: number, marks: Uint8Array): void {
  const { twins } = mesh;
  for (let t = block * SLOTS, stop = Math.min(t + SLOTS, end); t < stop; t += 4) {
    let bits = 0;
    for (let k = 0; k < 3; k++) if (twins[t + k] > t) bits |= +isIllegal(mesh, t + k) << k;
    marks[t >> 2] = bits;
  }
}
