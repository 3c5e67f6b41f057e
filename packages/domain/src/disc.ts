import type { Domain } from "./domain.ts";
import { InputError } from "./input-error.ts";
import { polygonDomain } from "./rings/ring.ts";

/** Where a disc stands, and how finely it is drawn. */
export interface DiscOptions {
  /** The centre. Default: the origin. */
  readonly origin?: readonly number[];
  /** The number of sides of its polygon. Default: 720. */
  readonly sides?: number;
}

/** Half a degree a side: round to the eye at any zoom, yet quick to clip cells against. */
const SIDES = 720;
/** The farthest centre, in radii. Beyond it, round-off in the corners nears the sides' own sagitta. */
const MAX_OFFSET = 1e10;

/**
 * A disc, as a regular polygon whose area is πr². With 720 sides its edge stays within 7 millionths of
 * the radius from the circle.
 *
 * @throws InputError for a radius that is not a positive number, a centre that is not a 2D point, or under 3 sides.
 *
 * @example
 * ```ts
 * import { disc } from "@va/domain";
 *
 * console.log(disc(10).size); // 314.159
 * ```
 */
export function disc(radius: number, options: DiscOptions = {}): Domain {
  const { origin = [0, 0], sides = SIDES } = options;
  if (!(radius > 0 && Number.isFinite(radius))) {
    throw new InputError(`the radius of a disc must be a positive number, not ${radius}`);
  }
  if (origin.length !== 2 || !origin.every(Number.isFinite)) {
    throw new InputError(`the centre of a disc must be 2 finite numbers, not ${origin.join(",")}`);
  }
  if (origin.some((value) => Math.abs(value) > MAX_OFFSET * radius)) {
    throw new InputError(
      `a disc of radius ${radius} at ${origin.join(",")} is beyond double precision; move the origin`,
    );
  }
  if (!(Number.isInteger(sides) && sides >= 3)) {
    throw new InputError(`a disc needs a whole number of sides from 3, not ${sides}`);
  }
  const step = (2 * Math.PI) / sides;
  const circumradius = radius * Math.sqrt(step / Math.sin(step));
  const ring = new Float64Array(2 * sides);
  for (let k = 0; k < sides; k++) {
    ring[2 * k] = origin[0] + circumradius * Math.cos(k * step);
    ring[2 * k + 1] = origin[1] + circumradius * Math.sin(k * step);
  }
  return polygonDomain([[ring]]);
}
