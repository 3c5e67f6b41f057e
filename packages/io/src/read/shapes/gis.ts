import type { GisGrid, PlacedGrid, PlacingOptions } from "../grid/placing.ts";

/**
 * The geometry of one feature. A feature with none of these has no area.
 *
 * @group Low-level
 */
export interface GisFeature {
  /** Polygon → ring → point → `[x, y]`, the outer ring first. */
  readonly polygons?: number[][][][];
  /** The rings of polygons in any order: a ring inside another is a hole. */
  readonly rings?: number[][][];
  /** Lines. Closed ones count as rings in a file without polygons. */
  readonly lines?: number[][][];
}

/**
 * The functions of `@va/gis` that the readers call.
 *
 * @group Low-level
 */
export interface GisReaders {
  /** The features of a `.shp` file, less those that its `.dbf` marks as deleted. */
  readShapefile(shp: Uint8Array, dbf?: Uint8Array): GisFeature[];
  /** The placemarks of KML. */
  readKml(text: string): GisFeature[];
  /** The objects of a parsed TopoJSON topology, as GeoJSON under their names. */
  topologyLayers(topology: object): Record<string, unknown>;
  /** At points of a projected system, the ratio of map areas to true ones, if it can be found. */
  areaScales(crs: string, points: readonly (readonly number[])[]): number[] | undefined;
  /** The concentration in NetCDF, GeoTIFF or a grid with a place, laid under a domain. */
  placeConcentration(source: Uint8Array | GisGrid, options: PlacingOptions): Promise<PlacedGrid>;
}

/**
 * What a reader may need beside a file's bytes.
 *
 * @group Low-level
 */
export interface FileContext {
  /** The file's name. It tells formats that have no signature, and goes into advice. */
  readonly fileName?: string;
  /** Gives the file of the same name with another extension, such as `"prj"`, if there is one. */
  readonly sibling?: (extension: string) => Promise<Uint8Array | undefined>;
  /** Loads the package `@va/gis`. It is called only for the formats and the projected maps that need it. */
  readonly gis?: () => Promise<GisReaders>;
}
