import type { Domain, Projection } from "./domain.ts";
import { flatten } from "./geographic.ts";
import { unproject } from "./projection.ts";
import { looksGeographic } from "./recognise.ts";
import { repair } from "./repair.ts";
import { type Outline, polygonDomain, readRings } from "./ring.ts";

/** How to read an outline. */
export interface OutlineOptions {
  /**
   * Whether points are `[longitude, latitude]` in degrees or planar. Default: `"auto"`, which judges
   * by where the outline lies, and tells `warn` its choice whenever both readings are possible.
   */
  readonly coordinates?: "auto" | "lonlat" | "planar";
  /** The unit of length for longitude/latitude; naming one settles `"auto"`. Default: `"m"`. */
  readonly unit?: "m" | "km";
  /** The typical area of the cells to come, which helps `"auto"` with a simple outline. */
  readonly cellSize?: number;
  /** Is told of each guess and each repair, a sentence at a time. */
  readonly warn?: (message: string) => void;
}

/**
 * The domain inside an outline, with its largest part first.
 *
 * Rings may wind either way, be closed or not, and repeat points. Polygons that touch or overlap are
 * united, and a ring that crosses itself is repaired with a warning. Longitude and latitude are
 * projected to an equal-area plane about the outline's centre; see {@link Domain.projection}.
 *
 * @param polygons - Polygon → ring → point → `[x, y]`; each polygon's outer ring comes first.
 * @throws RangeError when the outline is misshapen or has no area, or a hole lies outside its polygon.
 */
export function outline(polygons: Outline, options: OutlineOptions = {}): Domain {
  const { coordinates = "auto", unit, cellSize, warn = () => {} } = options;
  if (!["auto", "lonlat", "planar"].includes(coordinates)) {
    throw new RangeError(`coordinates are auto, lonlat or planar, not ${coordinates}`);
  }
  if (unit !== undefined && unit !== "m" && unit !== "km") {
    throw new RangeError(`the unit is m or km, not ${unit}`);
  }
  const drawn = readRings(polygons);
  if (drawn.every(([outer]) => outer.length < 6)) throw noArea();

  let geographic = coordinates === "lonlat";
  if (coordinates === "auto") {
    const guess = looksGeographic(drawn.flat(), cellSize);
    geographic = guess !== undefined && (guess || unit !== undefined);
    if (geographic) {
      warn(
        `The outline was read as longitude/latitude, so sizes are in ${unit ?? "m"}²; if it is planar, use --coordinates planar.`,
      );
    } else if (guess === false) {
      warn(
        "The outline was read as planar; if it is longitude/latitude, use --coordinates lonlat.",
      );
    }
  }

  const flat = geographic ? flatten(drawn, unit ?? "m", warn) : undefined;
  const place = (point: ArrayLike<number>): string => describe(point, flat?.projection);
  const parts = repair(flat?.polygons ?? drawn, { warn, place });
  if (parts.length === 0) throw noArea();
  return { ...polygonDomain(parts), ...(flat && { projection: flat.projection }) };
}

function noArea(): RangeError {
  return new RangeError("the outline encloses no area; give at least three points not on a line");
}

function describe(point: ArrayLike<number>, projection?: Projection): string {
  const planar = [point[0], point[1]];
  const shown = projection
    ? unproject(projection, planar).map((degrees) => Number(degrees.toFixed(5)))
    : planar.map((value) => Number(value.toPrecision(12)));
  return `(${shown.join(", ")})`;
}
