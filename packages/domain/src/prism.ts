import type { Domain, Ring } from "./domain.ts";
import { InputError } from "./input-error.ts";
import { polygonDomain } from "./rings/ring.ts";

/** Where a prism stands, and whether it repeats. */
export interface PrismOptions {
  /** The z of its bottom. Default: 0. */
  readonly bottom?: number;
  /** Whether z wraps around. Default: the bottom and the top are walls. */
  readonly periodic?: boolean;
}

/**
 * Dents are filled up to this share of the area. In the plane they come from rounded coordinates. A side
 * that is straight in degrees bends in the projection, by this much for a box of some 10 degrees.
 */
const DENTS = { planar: 1e-6, projected: 0.01 };
/** A corner that turns by less than this angle, in radians, is a point on a straight side. */
const STRAIGHT = 1e-9;

/**
 * The upright prism over a convex 2D domain, such as a cylinder over a disc. Slight dents in the
 * outline are filled: a millionth of its area, or 1% for one in longitude and latitude.
 *
 * @throws InputError for a base that is concave or has holes or parts, or a height that is not positive.
 *
 * @example
 * ```ts
 * import { disc, prism } from "@va/domain";
 *
 * const cylinder = prism(disc(1), 10);
 * console.log(cylinder.dimension, cylinder.size); // 3 31.416
 * ```
 */
export function prism(base: Domain, height: number, options: PrismOptions = {}): Domain {
  const { bottom = 0, periodic = false } = options;
  if (base.dimension !== 2 || !base.polygons) {
    throw new InputError("a prism stands on a disc or an outline; give a box three sides instead");
  }
  if (!(height > 0 && Number.isFinite(height))) {
    throw new InputError(`the height of a prism must be a positive number, not ${height}`);
  }
  const [[outer, ...holes], ...otherParts] = base.polygons;
  if (otherParts.length > 0) throw notConvex(`has ${otherParts.length + 1} parts`);
  if (holes.length > 0) throw notConvex("has a hole");
  const hull = polygonDomain([[convexHull(outer)]]);
  if (hull.size > (1 + DENTS[base.projection ? "projected" : "planar"]) * base.size) {
    throw notConvex(base.projection ? "is concave, once projected to the plane" : "is concave");
  }

  const top = bottom + height;
  const size = hull.size * (top - bottom);
  if (!(size > 0 && Number.isFinite(size))) {
    throw new InputError("the volume is beyond double precision; change the unit or the origin");
  }
  return {
    ...base,
    dimension: 3,
    min: [...hull.min, bottom],
    max: [...hull.max, top],
    periodic: [false, false, periodic],
    size,
    polygons: hull.polygons,
  };
}

function notConvex(fault: string): InputError {
  return new InputError(
    `3D cells need a convex outline, and this one ${fault}; for columns over its 2D cells, give \`extrude\` in place of \`height\``,
  );
}

/** The counter-clockwise hull of a ring's points, by Andrew's monotone chain. */
function convexHull(ring: Ring): Ring {
  const points = Array.from({ length: ring.length / 2 }, (_, k) => [ring[2 * k], ring[2 * k + 1]]);
  points.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const chain = (ordered: number[][]): number[][] => {
    const kept: number[][] = [];
    for (const point of ordered) {
      while (kept.length > 1 && turn(kept[kept.length - 2], kept[kept.length - 1], point) <= 0) {
        kept.pop();
      }
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  const hull = [...chain(points), ...chain(points.toReversed())];
  const corners = hull.filter(
    (point, k) => turn(hull[(k || hull.length) - 1], point, hull[(k + 1) % hull.length]) > STRAIGHT,
  );
  return new Float64Array(corners.flat());
}

/** The angle by which the way from `a` over `b` to `c` turns left. */
function turn(a: number[], b: number[], c: number[]): number {
  const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - b[0], c[1] - b[1]];
  return Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy);
}
