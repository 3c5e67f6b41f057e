import { type Domain, InputError, type Outline, outline } from "@va/domain";
import type { GisGrid, PlacedGrid, PlacingOptions } from "@va/io";
import { affineLocate, placeOf } from "./raster/locate.ts";
import type { Notice, Raster } from "./raster/raster.ts";
import { resample } from "./raster/resample.ts";

/**
 * Lays a map of ice concentration under a domain, in the map's own projection.
 *
 * @param source - The bytes of NetCDF or GeoTIFF, or a grid that is already read.
 * @returns Shares over the domain's planar bounding box, as the option `concentration` takes them.
 * Where land pixels lie in the domain, the shares belong to the smaller `domain` that comes with them.
 * @throws InputError when the domain has no place on the Earth or lies off the map, and when the file
 * leaves a choice of variables or times.
 *
 * @example
 * ```ts
 * import { placeConcentration } from "@va/gis";
 *
 * const strait = [[-70.5, 79.1], [-68.2, 79.2], [-67.4, 79.8], [-69.6, 79.6]];
 * const map = { rows: [[0.8, 0.8], [0.8, 0.8]], bounds: [-72, 78, -66, 81], crs: "EPSG:4326" };
 * const { concentration } = await placeConcentration(map, { domain: [[strait]] });
 * console.log(Math.max(...concentration.flat())); // 0.80
 * ```
 */
export async function placeConcentration(
  source: Uint8Array | GisGrid,
  options: PlacingOptions,
): Promise<PlacedGrid> {
  const { coordinates, crs, unit, fillLand = false } = options;
  if (!options.domain) {
    throw new InputError(
      "a satellite's grid needs a place on the Earth, which a box or a disc has not; give an outline as `domain`, in longitude/latitude or with its `crs`",
    );
  }
  const guesses: Notice[] = [];
  const warn = (message: string, code?: string): void => {
    const text = message.replace(/^The/, "the domain's");
    if (code === "read-as-lonlat") guesses.push({ code, level: "warning", text });
  };
  const domain = outline(options.domain, { coordinates, crs, unit, warn });
  // A domain without a place is refused before the file is read.
  placeOf(domain);
  // `generate` must read the outline as it was read here, whatever the sizes suggest to it.
  const reading = domain.projection ? "lonlat" : "planar";
  const read = (water: Outline): Domain => outline(water, { coordinates: reading, crs, unit });
  const raster = await rasterOf(source, options);
  const { notices, ...placed } = resample(raster, domain, read, fillLand);
  return { ...placed, coordinates: reading, notices: [...guesses, ...raster.notices, ...notices] };
}

/** Each format's library is loaded only for a file of that format. */
async function rasterOf(source: Uint8Array | GisGrid, options: PlacingOptions): Promise<Raster> {
  if (!ArrayBuffer.isView(source)) {
    const { rows, bounds, crs, noData } = source;
    const [west, south, east, north] = bounds;
    const columns = rows[0].length;
    const corner = [west, (east - west) / columns, 0, north, 0, (south - north) / rows.length];
    const attributes = noData === undefined ? {} : { _FillValue: [noData] };
    const locate = affineLocate(crs, corner, columns);
    return { columns, values: rows.flat(), attributes, locate, notices: [] };
  }
  const isTiff = /^(?:II|MM)/.test(String.fromCharCode(source[0], source[1]));
  return isTiff
    ? (await import("./geotiff/geotiff.ts")).readGeoTiff(source, options)
    : (await import("./netcdf/netcdf.ts")).readNetCdf(source, options);
}
