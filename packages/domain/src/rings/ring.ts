import type { Domain, Polygon, Ring } from "../domain.ts";
import { InputError } from "../input-error.ts";

/** Polygon → ring → point → `[x, y]`, like the coordinates of a GeoJSON MultiPolygon. */
export type Outline = readonly (readonly (readonly (readonly number[])[])[])[];

/** Positive for a counter-clockwise ring. Summed about its first point, so offsets cost no digits. */
export function signedArea(ring: ArrayLike<number>): number {
  checkRing(ring);
  const x = ring[0];
  const y = ring[1];
  let twice = 0;
  for (let k = 4; k < ring.length; k += 2) {
    twice += (ring[k - 2] - x) * (ring[k + 1] - y) - (ring[k - 1] - y) * (ring[k] - x);
  }
  return twice / 2;
}

/** Refuses interleaved coordinates that do not make whole points. */
export function checkRing(points: ArrayLike<number>): void {
  if (points.length % 2 !== 0) {
    throw new InputError(`a ring needs 2 numbers a corner, but there are ${points.length} in all`);
  }
}

/** The area of a polygon, less its holes. */
export function polygonArea(polygon: Polygon): number {
  return polygon.reduce((sum, ring) => sum + signedArea(ring), 0);
}

/** The bounding box of lists of interleaved points. */
export function bounds(lists: readonly Float64Array[]): { min: number[]; max: number[] } {
  const min = [Infinity, Infinity];
  const max = [-Infinity, -Infinity];
  for (const points of lists) {
    for (let k = 0; k < points.length; k++) {
      if (points[k] < min[k & 1]) min[k & 1] = points[k];
      if (points[k] > max[k & 1]) max[k & 1] = points[k];
    }
  }
  return { min, max };
}

/** The edges of rings, in order, as `x0, y0, x1, y1` each. */
export function edgesOf(rings: readonly Ring[]): Float64Array {
  const edges = new Float64Array(rings.reduce((sum, ring) => sum + 2 * ring.length, 0));
  let at = 0;
  for (const ring of rings) {
    for (let k = 0; k < ring.length; k += 2) {
      const next = (k + 2) % ring.length;
      edges[at++] = ring[k];
      edges[at++] = ring[k + 1];
      edges[at++] = ring[next];
      edges[at++] = ring[next + 1];
    }
  }
  return edges;
}

/** A ring from interleaved points, without repeats in a row and without a closing point. */
export function toRing(points: ArrayLike<number>): Ring {
  const ring = new Float64Array(points.length);
  let end = 0;
  for (let k = 0; k < points.length; k += 2) {
    if (end > 0 && points[k] === ring[end - 2] && points[k + 1] === ring[end - 1]) continue;
    ring[end++] = points[k];
    ring[end++] = points[k + 1];
  }
  if (end > 2 && ring[0] === ring[end - 2] && ring[1] === ring[end - 1]) end -= 2;
  return ring.slice(0, end);
}

/** The user's nested arrays as rings, checked, with any third coordinate dropped. */
export function readRings(outline: Outline): Ring[][] {
  const misshapen = (where: string): InputError =>
    new InputError(`${where}; an outline is nested as polygon → ring → point → [x, y]`);
  if (!Array.isArray(outline) || outline.length === 0) throw misshapen("there is no polygon");

  return outline.map((polygon, p) => {
    if (!Array.isArray(polygon) || polygon.length === 0) {
      throw misshapen(`polygon ${p + 1} has no ring`);
    }
    return polygon.map((ring, r) => {
      const name = `ring ${r + 1} of polygon ${p + 1}`;
      if (!Array.isArray(ring)) throw misshapen(`${name} is not a list of points`);
      const points = new Float64Array(2 * ring.length);
      for (const [k, point] of ring.entries()) {
        if (!Number.isFinite(point?.[0]) || !Number.isFinite(point?.[1])) {
          throw misshapen(`point ${k + 1} of ${name} is not two finite numbers`);
        }
        points[2 * k] = point[0];
        points[2 * k + 1] = point[1];
      }
      return toRing(points);
    });
  });
}

/**
 * The domain of valid polygons that do not overlap, with the largest first.
 *
 * @group Low-level
 */
export function polygonDomain(parts: readonly Polygon[]): Domain {
  const measured = parts.map((polygon) => ({ polygon, area: polygonArea(polygon) }));
  const polygons = measured.sort((a, b) => b.area - a.area).map(({ polygon }) => polygon);
  const size = measured.reduce((sum, { area }) => sum + area, 0);
  if (!(size > 0 && Number.isFinite(size))) {
    throw new InputError("the area is beyond double precision; change the unit or the origin");
  }
  return { dimension: 2, ...bounds(polygons.flat()), periodic: [false, false], size, polygons };
}
