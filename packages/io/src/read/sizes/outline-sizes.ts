import { InputError } from "@va/domain";
import type { ValueOptions } from "../../roles/values.ts";
import { type Noticed, note, withNotices } from "../notices.ts";
import type { OutlineFileOptions } from "../outline.ts";
import { mapAreaNotice } from "../shapes/crs-scale.ts";
import { readShapes } from "../shapes/read-shapes.ts";
import { looksLikeOutline } from "../shapes/signatures.ts";
import { openingText } from "../text.ts";
import { type PolygonSizes, type PolygonSizesOptions, sizesOfShapes } from "./polygon-sizes.ts";
import type { SizesTable } from "./sizes.ts";

const BARE_WKT =
  /^\s*(?:SRID=\d+;)?(?:(?:multi)?polygon[\szm]*(?:\(\s*\(|\(?empty)|geometrycollection)/i;

/**
 * As {@link readPolygonSizes}, for every format that {@link readOutline} takes.
 *
 * @throws RangeError when the file has no polygon, or a misshapen one.
 *
 * @example
 * ```ts
 * import { readFile } from "node:fs/promises";
 * import { readOutlineSizes } from "@va/io";
 *
 * const file = await readFile("strait.geojson");
 * const { sizes, unit } = await readOutlineSizes(file, { unit: "km", gis: () => import("@va/gis") });
 * console.log(sizes.length, unit); // 1 km
 * ```
 */
export async function readOutlineSizes(
  input: Uint8Array | string,
  options: OutlineFileOptions & PolygonSizesOptions = {},
): Promise<PolygonSizes & Noticed> {
  const file = await readShapes(input, options);
  if (file.isBareList) {
    throw new InputError(
      "the file lists points, and no rings that end; for sizes in a table, choose with `column`",
    );
  }
  const { notes: _, notices, ...areas } = sizesOfShapes(file, options);
  return withNotices(areas, [
    ...(file.notices ?? []),
    ...notices,
    ...(await mapAreaNotice(file, options)),
  ]);
}

/** Whether a file has polygons and no table to read. GeoJSON has one: its features' properties. */
export function holdsOnlyPolygons(opening: Uint8Array, fileName?: string): boolean {
  return BARE_WKT.test(openingText(opening)) || looksLikeOutline(opening, fileName);
}

/** The areas of a file's polygons as a sample of sizes. */
export async function readPolygonSample(
  bytes: Uint8Array,
  options: OutlineFileOptions & PolygonSizesOptions & ValueOptions,
): Promise<SizesTable & Noticed> {
  const { column, measure = "area", factor = 1, pixelSize = 1 } = options;
  if (column !== undefined || measure !== "area") {
    throw new InputError(
      `polygons give their areas themselves; leave out \`${column === undefined ? "measure" : "column"}\`, or export their table with: ogr2ogr -f CSV sizes.csv FILE`,
    );
  }
  if (!(factor > 0 && pixelSize > 0))
    throw new InputError("`factor` and `pixelSize` must be positive");
  const { sizes, unit, notices } = await readOutlineSizes(bytes, options);
  const read = note(
    "polygon-areas",
    `read the areas of the polygons${unit ? `, in ${unit}²` : ""}`,
  );
  return withNotices({ sizes: sizes.map((size) => size * factor * pixelSize ** 2), measure }, [
    read,
    ...notices,
  ]);
}
