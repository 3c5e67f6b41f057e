import type { GenerateOptions, Notice } from "@va/core";
import type { Noted, TableOptions } from "../../table/rows.ts";
import { type Noticed, warning, withNotices } from "../notices.ts";
import { refuseOtherFormat, satelliteFormat } from "../other-formats.ts";
import type { FileContext } from "../shapes/gis.ts";
import { boundsOf } from "../shapes/nest-rings.ts";
import { decodeText, OPENING_BYTES, openingText } from "../text.ts";
import { type EsriGrid, isEsriGrid, parseEsriGrid } from "./esri.ts";
import { FIT, placeEsriGrid, placeSatellite, refuseIdleChoices } from "./placed.ts";
import type { PlacingOptions } from "./placing.ts";
import { toShares } from "./shares.ts";
import { readTableGrid } from "./table-grid.ts";

/** A grid of ice concentrations, as the options of `generate` take it. */
export interface GridTable extends Noted {
  /** Rows of shares from 0 to 1, the first row north. */
  readonly concentration: number[][];
  /** Present when land pixels were cut out: the outline that is left, which `generate` must be given. */
  readonly domain?: GenerateOptions["domain"];
  /** Present when the grid was laid under the domain: how that was read. */
  readonly coordinates?: "lonlat" | "planar";
}

/** How to read a grid. One that says where it lies is laid under `domain`, given the option `gis`. */
export interface GridOptions
  extends TableOptions,
    FileContext,
    PlacingOptions,
    Pick<GenerateOptions, "box" | "origin"> {}

/**
 * Reads a grid of shares or percentages: a table with a row a line, or an ESRI ASCII grid. Empty cells,
 * no-data values and flags, such as those of land, count as 0.
 *
 * With the option `gis` it also reads NetCDF and GeoTIFF. Those, and an ESRI grid with a place on the
 * Earth, are laid under `domain`; their land is cut out of it, and other pixels without a value are filled.
 *
 * @throws RangeError with the line of a value that is no share, or of a row of another length.
 *
 * @example
 * ```ts
 * import { readGrid } from "@va/io";
 *
 * const { concentration } = await readGrid("90,80\n60,20\n");
 * console.log(concentration); // [[0.9, 0.8], [0.6, 0.2]]
 * ```
 */
export async function readGrid(
  input: Uint8Array | string,
  options: GridOptions = {},
): Promise<GridTable & Noticed> {
  const format = typeof input === "string" ? undefined : satelliteFormat(input);
  if (format) {
    const { notices, ...placed } = await placeSatellite(input as Uint8Array, format, options);
    return withNotices(placed, notices);
  }
  refuseOtherFormat(input, "raster", options.fileName);
  refuseIdleChoices(options, ["variable", "time"]);
  const opening = typeof input === "string" ? input.slice(0, OPENING_BYTES) : openingText(input);
  if (!isEsriGrid(opening)) {
    refuseIdleChoices(options, ["fillLand"]);
    const grid = await readTableGrid(input, options);
    const { concentration, notices } = toShares(grid);
    return withNotices({ concentration }, [...grid.notices, ...notices]);
  }
  const grid = parseEsriGrid(decodeText(input));
  const laid = await placeEsriGrid(grid, options);
  if (laid) {
    const { notices, ...placed } = laid;
    return withNotices(placed, notices);
  }
  refuseIdleChoices(options, ["fillLand"]);
  const { concentration, notices } = toShares(grid);
  return withNotices({ concentration }, [...notices, ...placeNotice(grid, options)]);
}

/** The warning that a grid is not used where its header puts it, unless that is where the region is. */
function placeNotice({ bounds, rows }: EsriGrid, options: GridOptions): Notice[] {
  if (!bounds) return [];
  const cell = [(bounds[2] - bounds[0]) / rows[0].length, (bounds[3] - bounds[1]) / rows.length];
  const region = regionBounds(options);
  if (region?.every((side, k) => Math.abs(side - bounds[k]) < FIT * cell[k % 2])) return [];
  const span = (box: readonly number[]): string => {
    const [west, south, east, north] = box.map((side) => Number(side.toPrecision(10)));
    return `${west},${south} to ${east},${north}`;
  };
  const text = `the grid spans ${span(bounds)}, but its place is not used: all of it is stretched over the domain's bounding box${region ? `, ${span(region)}` : ""}. Unless that is meant, the cover is wrong; crop the grid to the domain first, as gdalwarp -te does`;
  return [warning("grid-stretched", text)];
}

function regionBounds({ box, origin = [0, 0], domain }: GridOptions): number[] | undefined {
  if (domain) return boundsOf(domain.flat(2));
  return box && [origin[0], origin[1], origin[0] + box[0], origin[1] + box[1]];
}
