import type { Result } from "@va/core";
import { type Axis, box, type Domain, InputError, polygonDomain } from "@va/domain";
import type { Cells } from "@va/tessellate";
import { wrapRing } from "../svg/clip.ts";

/** A plane across one axis of a 3D box. */
export interface Plane {
  /** The axis that the plane cuts. */
  readonly axis: Axis;
  /** The coordinate at which it cuts. Default: the middle of the box. */
  readonly at?: number;
}

/** The part of one cell that lies in a plane. */
export interface Section {
  /** The cell. In a periodic box a cell can have several sections. */
  readonly id: number;
  /** The corners, counter-clockwise, along the two other axes in the order x, y, z. */
  readonly ring: number[][];
}

export const AXES: readonly Axis[] = ["x", "y", "z"];

/** The axes that lie in the plane across `axis`. */
export const axesAcross = (axis: number): number[] => [0, 1, 2].filter((other) => other !== axis);

/**
 * Cuts a 3D result with a plane. The sections lie within the box: cells that reach over a periodic
 * face come back in on the other side. The cost is one pass over the cells' corners.
 *
 * @throws RangeError for a 2D result, or a plane that misses the box.
 *
 * @example
 * ```ts
 * import { fromSites } from "@va/core";
 * import { slice } from "@va/plot";
 *
 * const result = await fromSites({ sites: [[1, 1, 1], [1, 1, 3]], box: [2, 2, 4] });
 * const [section] = slice(result, { axis: "z", at: 3 });
 * console.log(section.id, section.ring.length); // 1 4
 * ```
 */
export function slice(
  { cells, domain }: Pick<Result, "cells" | "domain">,
  plane: Plane,
): Section[] {
  const axis = AXES.indexOf(plane.axis);
  if (cells.dimension !== 3)
    throw new InputError("only a 3D result can be sliced; leave out the slice");
  if (axis < 0) throw new InputError(`there is no axis ${plane.axis} to slice; use x, y or z`);
  const { min, max, periodic } = domain;
  const { at = (min[axis] + max[axis]) / 2 } = plane;
  if (!(at >= min[axis] && at <= max[axis])) {
    throw new InputError(
      `the slice at ${plane.axis} = ${at} misses the box; choose from ${min[axis]} to ${max[axis]}`,
    );
  }
  // Just inside a wall, the plane cuts cells rather than grazing their faces.
  const inset = 1e-9 * (max[axis] - min[axis]) + 4 * Number.EPSILON * Math.abs(at);
  const level = Math.min(Math.max(at, min[axis] + inset), max[axis] - inset);
  const side = max[axis] - min[axis];
  const [u, v] = axesAcross(axis);
  const flat = <T>(values: readonly T[]): T[] => [values[u], values[v]];

  const sections: Section[] = [];
  for (const shift of periodic[axis] ? [0, -side, side] : [0]) {
    for (let id = 0; id < cells.count; id++) {
      for (const whole of cut(cells, id, [u, v, axis], level + shift)) {
        for (const ring of wrapRing(whole, flat(min), flat(max), flat(periodic)))
          sections.push({ id, ring });
      }
    }
  }
  return sections;
}

/** The 2D region in which a plane meets a 3D domain. */
export function sliceDomain({ min, max, polygons }: Domain, plane: Plane): Domain {
  const axis = AXES.indexOf(plane.axis);
  if (polygons && axis === 2) return polygonDomain(polygons);
  const [u, v] = axesAcross(axis);
  const { at = (min[axis] + max[axis]) / 2 } = plane;
  const ring = polygons?.[0][0] ?? [];
  const crossings: number[] = [];
  for (let from = 0; from < ring.length; from += 2) {
    const to = (from + 2) % ring.length;
    const t = (at - ring[from + axis]) / (ring[to + axis] - ring[from + axis]);
    if (t >= 0 && t <= 1) crossings.push(ring[from + u] + t * (ring[to + u] - ring[from + u]));
  }
  // A box has no outline, and a plane that only touches a prism has no chord.
  const chord = [Math.min(...crossings), Math.max(...crossings)];
  const [low, high] = chord[0] < chord[1] ? chord : [min[u], max[u]];
  return box([high - low, max[v] - min[v]], { origin: [low, min[v]] });
}

/** The polygons in which a plane meets the convex pieces of a cell. */
function cut(cells: Cells, id: number, [u, v, w]: number[], level: number): number[][][] {
  const { vertices, corners, ringOffsets, cellOffsets } = cells;
  const byPiece: number[][][] = [];
  for (let face = cellOffsets[id]; face < cellOffsets[id + 1]; face++) {
    let from = 3 * corners[ringOffsets[face + 1] - 1];
    for (let k = ringOffsets[face]; k < ringOffsets[face + 1]; k++) {
      const to = 3 * corners[k];
      // Two faces run along each edge, and only one of them upward.
      if (vertices[from + w] < level && vertices[to + w] >= level) {
        const t = (level - vertices[from + w]) / (vertices[to + w] - vertices[from + w]);
        const along = (a: number): number =>
          vertices[from + a] + t * (vertices[to + a] - vertices[from + a]);
        const piece = cells.pieces?.[face] ?? 0;
        byPiece[piece] ??= [];
        byPiece[piece].push([along(u), along(v)]);
      }
      from = to;
    }
  }
  return byPiece.filter((points) => points.length >= 3).map(counterClockwise);
}

/** Puts the corners of a convex polygon in order. */
function counterClockwise(points: number[][]): number[][] {
  const [x, y] = [0, 1].map(
    (a) => points.reduce((sum, point) => sum + point[a], 0) / points.length,
  );
  return points.sort((p, q) => Math.atan2(p[1] - y, p[0] - x) - Math.atan2(q[1] - y, q[0] - x));
}
