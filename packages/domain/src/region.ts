import type { Domain, Ring } from "./domain.ts";
import type { Outline } from "./rings/ring.ts";

/**
 * A region in any usual form: a ring of `[x, y]` points, as d3 has; a polygon or several, like the
 * coordinates of a GeoJSON Polygon or MultiPolygon; or a {@link Domain}.
 */
export type Region = Outline[number][number] | Outline[number] | Outline | Domain;

/**
 * Whether a region is a {@link Domain}, and not its points.
 *
 * @example
 * ```ts
 * import { box, isDomain } from "@va/domain";
 *
 * console.log(isDomain(box([4, 3])), isDomain([[0, 0], [4, 0], [0, 3]])); // true false
 * ```
 */
export function isDomain(region: unknown): region is Domain {
  const { min, max, periodic } = Object(region);
  return [min, max, periodic].every(Array.isArray);
}

/**
 * A region as polygon → ring → point → `[x, y]`. Points are not checked or copied. A {@link Domain}
 * gives unclosed rings in its plane, and a 3D one those of its base.
 *
 * @example
 * ```ts
 * import { box, toOutline } from "@va/domain";
 *
 * console.log(toOutline(box([4, 3]))); // [[[[0, 0], [4, 0], [4, 3], [0, 3]]]]
 * ```
 */
export function toOutline(region: Region): Outline {
  if (isDomain(region)) {
    const [[left, bottom], [right, top]] = [region.min, region.max];
    const { polygons = [[Float64Array.of(left, bottom, right, bottom, right, top, left, top)]] } =
      region;
    return polygons.map((rings) => rings.map(pointsOf));
  }
  const depth = depthOf(region);
  return (depth === 2 ? [[region]] : depth === 3 ? [region] : region) as Outline;
}

function pointsOf(ring: Ring): number[][] {
  return Array.from({ length: ring.length / 2 }, (_, k) => [ring[2 * k], ring[2 * k + 1]]);
}

/** How deep in lists the first number lies, or NaN if something else comes first. */
function depthOf(value: unknown): number {
  if (Array.isArray(value)) return 1 + depthOf(value[0]);
  return typeof value === "number" ? 0 : Number.NaN;
}
