import type { GenerateOptions, Notice } from "@va/core";
import type { Outline } from "@va/domain";
import type { Noted, TableOptions } from "../table/rows.ts";
import { type Noticed, warning, withNotices } from "./notices.ts";
import { interpretCrs } from "./shapes/crs.ts";
import { mapAreaNotice } from "./shapes/crs-scale.ts";
import type { FileContext } from "./shapes/gis.ts";
import { nestRings } from "./shapes/nest-rings.ts";
import { readShapes } from "./shapes/read-shapes.ts";
import type { Shapes } from "./shapes/shapes.ts";

/** An outline, as the options of `generate` take it. */
export interface OutlineFile extends Noted {
  /** Polygon → ring → point → `[x, y]`. */
  readonly domain: Outline;
  /** Present when the file says what its coordinates are: by its format, its system or a lon,lat header. */
  readonly coordinates?: "lonlat" | "planar";
  /** The coordinate system that the file states, unless it is WGS 84 in degrees or a local plane. */
  readonly crs?: string;
}

/** How to read an outline. */
export interface OutlineFileOptions extends TableOptions, FileContext {
  /** What the coordinates are. Unless it is `"auto"`, it wins over what the file says. */
  readonly coordinates?: GenerateOptions["coordinates"];
  /** The coordinate system, in place of the one that the file states. */
  readonly crs?: string;
}

/**
 * Reads the polygons of GeoJSON, WKT or a list of points; with the option `gis`, also of a shapefile, KML
 * or TopoJSON. The file may be zipped. With `gis`, it also tells where a map's areas are not true ones.
 *
 * @throws RangeError when the file is none of these, or has no polygon.
 *
 * @example
 * ```ts
 * import { generate } from "@va/core";
 * import { readOutline } from "@va/io";
 *
 * const { notes, ...region } = await readOutline("POLYGON ((0 0, 400 0, 0 300, 0 0))");
 * const { cells } = await generate({ ...region, target: "constant:value=1000", seed: 1 });
 * console.log(cells.count); // 60
 * ```
 */
export async function readOutline(
  input: Uint8Array | string,
  options: OutlineFileOptions = {},
): Promise<OutlineFile & Noticed> {
  const file = await readShapes(input, options);
  const parts = file.shapes.flatMap(({ polygons }) => polygons);
  // A line cannot say that it is an island, so one inside another is taken to be.
  const domain = file.fromLines ? nestRings(parts.flat()) : parts;
  const system = interpretCrs(options.crs ?? file.crs, options.coordinates);
  return withNotices({ domain, ...system }, [
    ...(file.notices ?? []),
    ...skippedNotice(file),
    ...(await mapAreaNotice(file, options)),
  ]);
}

/** The warning, if one is due, that some features are not polygons. */
export function skippedNotice({ skipped }: Shapes): Notice[] {
  const text = `skipped ${skipped} feature${skipped > 1 ? "s" : ""} without an area`;
  return skipped > 0 ? [warning("features-without-area", text)] : [];
}
