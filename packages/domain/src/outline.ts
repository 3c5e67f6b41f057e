import { settleSystem } from "./crs/settle.ts";
import type { Domain, Polygon, Projection } from "./domain.ts";
import { projectPolygons } from "./geographic/project-polygons.ts";
import { unproject } from "./geographic/projection.ts";
import { InputError } from "./input-error.ts";
import type { OutlineOptions } from "./outline-options.ts";
import { isDomain, type Region, toOutline } from "./region.ts";
import { repair } from "./repair/repair.ts";
import { type Outline, polygonArea, polygonDomain, readRings } from "./rings/ring.ts";

/** The fewest numbers in a ring that can enclose an area: three points. */
const TRIANGLE_LENGTH = 6;

/**
 * The domain inside an outline, with its largest part first.
 *
 * Rings may wind either way, be closed or not, and repeat points. Polygons that touch or overlap are
 * united, and a ring that crosses itself is repaired with a warning. Longitude and latitude are
 * projected to an equal-area plane about the outline's centre; see {@link Domain.projection}.
 *
 * @param polygons - A ring of `[x, y]`, a polygon or a list of polygons; each polygon's outer ring comes
 * first. A 2D {@link Domain} is given back as it is.
 * @throws InputError when the outline is misshapen or has no area, or a hole lies outside its polygon.
 *
 * @example
 * ```ts
 * import { outline } from "@va/domain";
 *
 * const shore = [[0, 0], [200, 0], [200, 100], [0, 100]];
 * const island = [[10, 10], [30, 10], [30, 30], [10, 30]];
 * console.log(outline([shore, island]).size); // 19600
 * ```
 */
export function outline(polygons: Region, options: OutlineOptions = {}): Domain {
  if (isDomain(polygons)) return alreadyRead(polygons, options);
  const drawn = readRings(toOutline(polygons));
  if (drawn.every(([outer]) => outer.length < TRIANGLE_LENGTH)) throw noArea();
  const { unit, crs } = settleSystem(drawn.flat(), options);
  const { parts, projection } = toValidPolygons(drawn, unit, options);
  if (parts.length === 0) throw noArea();
  return { ...polygonDomain(parts), ...(projection && { projection }), ...(crs && { crs }) };
}

function alreadyRead(domain: Domain, options: OutlineOptions): Domain {
  if (domain.dimension !== 2) throw new InputError("an outline is 2D, and this domain is 3D");
  const stated = (["coordinates", "crs", "unit"] as const).find((name) => options[name]);
  if (stated) throw new InputError(`a Domain has its coordinates settled; leave out \`${stated}\``);
  return domain;
}

/** The areas of several outlines. */
export interface OutlineAreas {
  /** An area an outline; 0 for one that encloses nothing. */
  readonly areas: Float64Array;
  /** The unit of length, when the outlines were in longitude and latitude. */
  readonly unit?: "m" | "km";
}

/**
 * The area of each of many outlines, such as measured floes. Each is read as {@link outline} reads it,
 * with one choice of coordinates for all.
 *
 * @throws InputError that gives the number, from 1, of a misshapen outline.
 *
 * @example
 * ```ts
 * import { outlineAreas } from "@va/domain";
 *
 * const triangle = [[0, 0], [400, 0], [0, 300]];
 * const square = [[500, 0], [600, 0], [600, 100], [500, 100]];
 * console.log(outlineAreas([[[triangle]], [[square]]]).areas); // [60000, 10000]
 * ```
 */
export function outlineAreas(
  outlines: readonly Outline[],
  options: OutlineOptions = {},
): OutlineAreas {
  const numbered = <T>(index: number, work: () => T): T => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`outline ${index + 1}: ${error.message}`);
    }
  };
  const all = outlines.map((polygons, k) => numbered(k, () => readRings(polygons)));
  const { unit } = settleSystem(all.flat(2), options);
  const areas = Float64Array.from(all, (drawn, k) => {
    if (drawn.every(([outer]) => outer.length < TRIANGLE_LENGTH)) return 0;
    const { parts } = numbered(k, () => toValidPolygons(drawn, unit, options));
    return parts.reduce((sum, part) => sum + polygonArea(part), 0);
  });
  return unit ? { areas, unit } : { areas };
}

/** Valid planar polygons from drawn ones, which are in degrees when there is a unit to project to. */
function toValidPolygons(
  drawn: Polygon[],
  unit: "m" | "km" | undefined,
  { warn = () => {} }: OutlineOptions,
): { parts: Polygon[]; projection?: Projection } {
  const { polygons = drawn, projection } = unit ? projectPolygons(drawn, unit, warn) : {};
  const place = (point: ArrayLike<number>): string => describe(point, projection);
  return { parts: repair(polygons, { warn, place }), projection };
}

function noArea(): InputError {
  return new InputError("the outline encloses no area; give at least three points not on a line");
}

/** A planar point as text, in the coordinates that the user gave. */
function describe(point: ArrayLike<number>, projection?: Projection): string {
  const planar = [point[0], point[1]];
  const shown = projection
    ? unproject(projection, planar).map((degrees) => Number(degrees.toFixed(5)))
    : planar.map((value) => Number(value.toPrecision(12)));
  return `(${shown.join(", ")})`;
}
