import type { Notice } from "@va/core";
import { InputError, type Outline, type OutlineOptions, outlineAreas } from "@va/domain";
import { isRecord } from "../../saved/json-values.ts";
import type { Noted } from "../../table/rows.ts";
import { GENERATOR } from "../../write/geojson.ts";
import { type Noticed, note, warning, withNotices } from "../notices.ts";
import { skippedNotice } from "../outline.ts";
import { parseShapes } from "../shapes/read-shapes.ts";
import type { Shapes } from "../shapes/shapes.ts";
import { decodeText } from "../text.ts";

/** How to read polygons, where the file leaves it open. */
export type PolygonSizesOptions = Pick<OutlineOptions, "coordinates" | "crs" | "unit">;

/** The areas of a file's polygons. */
export interface PolygonSizes extends Noted {
  /** An area a feature, in the file's order. */
  readonly sizes: Float64Array;
  /** The unit of length, when the file is in longitude and latitude. */
  readonly unit?: "m" | "km";
}

/** More notices of one kind than this are only counted. */
const MAX_TOLD = 3;
/** Enough cells to tell whether a program has transformed them all. */
const CELLS_TRIED = 20;
/** Our cells, drawn in degrees, have their `size` to about a tenth of this share. */
const SAME_AREA = 1e-2;
/** A drawing seldom lies this many times its own width from its origin. */
const REMOTE_WIDTHS = 10;

/**
 * The area of each feature of GeoJSON or WKT, less its holes; in longitude and latitude, its area on
 * the WGS 84 ellipsoid. A lone MultiPolygon gives an area a part. A file from {@link writeGeoJson}
 * gives its `size` properties, unless its cells have since been transformed.
 *
 * @throws RangeError when the file has no polygon, or a misshapen one.
 *
 * @example
 * ```ts
 * import { readPolygonSizes } from "@va/io";
 *
 * const floes = "MULTIPOLYGON (((0 0, 400 0, 0 300, 0 0)), ((500 0, 700 0, 500 100, 500 0)))";
 * console.log(readPolygonSizes(floes).sizes); // [60000, 10000]
 * ```
 */
export function readPolygonSizes(
  input: Uint8Array | string,
  options: PolygonSizesOptions = {},
): PolygonSizes & Noticed {
  const file = parseShapes(decodeText(input));
  if (!file) throw new InputError("the file is not GeoJSON or WKT; export the polygons as GeoJSON");
  return sizesOfShapes(file, options);
}

/** The areas of shapes from a file of any format. */
export function sizesOfShapes(file: Shapes, options: PolygonSizesOptions): PolygonSizes & Noticed {
  const { shapes } = file;
  const written = ownUnit(file);
  const { coordinates, crs = file.crs } = options;
  // Naming a unit has the coordinates read as degrees, if they can be, with a warning.
  const unit = options.unit ?? written ?? (isSurveyedPatch(file) ? "m" : undefined);
  const told: Notice[] = [];
  const measure = (outlines: Outline[]): ReturnType<typeof outlineAreas> => {
    told.length = 0;
    const warn = (text: string, code = "outline"): number => told.push(outlineNotice(text, code));
    return outlineAreas(outlines, { coordinates, crs, unit, warn });
  };

  if (file.head?.generator === GENERATOR) {
    const tried = measure(shapes.slice(0, CELLS_TRIED).map(({ polygons }) => polygons));
    const sizes = ownSizes(file, written, tried.unit);
    const agrees = tried.areas.every((area, k) => Math.abs(area / sizes[k] - 1) < SAME_AREA);
    if (agrees && sizes.every((size) => size > 0)) {
      const ofSystem = told.filter(({ code }) => code.includes("crs"));
      return withNotices({ sizes, ...(tried.unit && { unit: tried.unit }) }, ofSystem);
    }
  }

  const { areas, ...inUnit } = measure(
    shapes.length === 1 ? shapes[0].polygons.map((part) => [part]) : shapes.map((s) => s.polygons),
  );
  const sizes = areas.filter((area) => area > 0);
  if (sizes.length === 0) throw new InputError("no polygon in the file encloses any area");
  const skipped = skippedNotice({ ...file, skipped: file.skipped + areas.length - sizes.length });
  return withNotices({ sizes, ...inUnit }, [...firstOfEachKind(told), ...skipped]);
}

/**
 * Whether another program's GeoJSON has several polygons in a small patch far from the origin. Floes in
 * degrees, which RFC 7946 prescribes, lie so, even near the equator and the prime meridian.
 */
function isSurveyedPatch({ head, shapes }: Shapes): boolean {
  if (!head || head.generator === GENERATOR || shapes.length < 2) return false;
  let [west, east, south, north] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { polygons } of shapes) {
    // A misshapen polygon is refused later, by its number.
    for (const [x, y] of polygons.flat(2).filter(Array.isArray)) {
      [west, east] = [Math.min(west, x), Math.max(east, x)];
      [south, north] = [Math.min(south, y), Math.max(north, y)];
    }
  }
  return Math.hypot(west, south) > REMOTE_WIDTHS * Math.max(east - west, north - south);
}

/** What was assumed or repaired in measuring the polygons. All of it changes their areas. */
function outlineNotice(text: string, code: string): Notice {
  return warning(code === "flat-rings" ? "rings-left-out" : code, text);
}

function firstOfEachKind(notices: readonly Notice[]): Notice[] {
  const counts = new Map<string, number>();
  const kept = notices.filter(({ code }) => {
    const before = counts.get(code) ?? 0;
    counts.set(code, before + 1);
    return before < MAX_TOLD;
  });
  const more = notices.length - kept.length;
  return more > 0 ? [...kept, note("outline", `made ${more} more such repairs`)] : kept;
}

/** The unit of the sizes in a file that we wrote in degrees. */
function ownUnit({ head }: Shapes): "m" | "km" | undefined {
  const unit = head?.generator === GENERATOR && isRecord(head.projection) && head.projection.unit;
  return unit === "m" || unit === "km" ? unit : undefined;
}

/** The `size` properties, taken from the square of one unit to that of another. */
function ownSizes({ shapes }: Shapes, written?: string, wanted?: string): Float64Array {
  const isSame = wanted === undefined || written === undefined || wanted === written;
  const factor = isSame ? 1 : written === "km" ? 1e6 : 1e-6;
  return Float64Array.from(shapes, ({ properties }) => Number(properties?.size) * factor);
}
