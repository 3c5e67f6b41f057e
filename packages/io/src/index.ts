export { writeCsv } from "./csv.ts";
export { type Format, formatOf, formats } from "./formats.ts";
export { writeGeo } from "./geo.ts";
export { writeGeoJson } from "./geojson.ts";
export { writeJson } from "./json.ts";
export { writeObj } from "./obj.ts";
export { type CdfTable, readCdf } from "./read-cdf.ts";
export { readColumns, type TableColumn } from "./read-columns.ts";
export { type GridTable, readGrid } from "./read-grid.ts";
export { type HistogramOptions, type HistogramTable, readHistogram } from "./read-histogram.ts";
export { type OutlineFile, readOutline } from "./read-outline.ts";
export {
  type PolygonSizes,
  type PolygonSizesOptions,
  readPolygonSizes,
} from "./read-polygon-sizes.ts";
export { readResult } from "./read-result.ts";
export { readSites, type SitesTable, type SitesTableOptions } from "./read-sites.ts";
export { readSizes, type SizesTable } from "./read-sizes.ts";
export type { CurveOptions, CurveTable } from "./table/curve.ts";
export type { Noted, TableOptions } from "./table/rows.ts";
export type { ValueOptions } from "./table/values.ts";
export { checkInputSize, decodeText, MAX_INPUT_BYTES } from "./text.ts";
export { writeVerticesCsv } from "./vertices-csv.ts";
export { writeVtu } from "./vtu.ts";
