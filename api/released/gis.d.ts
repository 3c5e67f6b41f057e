// The types of @va/gis as released. Written by `npm run api`; do not edit.
export { areaScales, placeConcentration, readKml, readShapefile, topologyLayers };

declare function placeConcentration(
  source: Uint8Array | GisGrid,
  options: PlacingOptions,
): Promise<PlacedGrid>;
declare function areaScales(
  crs: string,
  points: readonly (readonly number[])[],
): number[] | undefined;
declare function readKml(text: string): GisFeature[];
declare function readShapefile(shp: Uint8Array, dbf?: Uint8Array): GisFeature[];
declare function topologyLayers(topology: object): Record<string, unknown>;
interface GisGrid {
  readonly rows: readonly (readonly number[])[];
  readonly bounds: readonly number[];
  readonly crs: string;
  readonly noData?: number;
}
interface PlacingOptions extends Pick<GenerateOptions, "domain" | "coordinates" | "crs" | "unit"> {
  readonly variable?: string;
  readonly time?: string;
  readonly fillLand?: boolean;
}
interface PlacedGrid {
  readonly concentration: number[][];
  readonly domain?: Outline;
  readonly coordinates: "lonlat" | "planar";
  readonly notices: readonly Notice[];
}
interface GisFeature {
  readonly polygons?: number[][][][];
  readonly rings?: number[][][];
  readonly lines?: number[][][];
}
interface GenerateOptions
  extends TargetOptions,
    RowOptions,
    DomainOptions,
    MixtureOptions,
    VoxelOptions,
    RunOptions {
  readonly count?: number;
  readonly section?: boolean;
  readonly rescale?: boolean;
  readonly method?: Method;
  readonly mixing?: number;
  readonly rounding?: number;
  readonly minEdge?: number;
  readonly tolerance?: number;
  readonly seed?: number;
  readonly subdomains?: readonly number[] | "split";
  readonly concentration?: number | readonly (readonly number[])[];
  readonly gradient?: Axis | "radial" | ((x: number, y: number, z: number) => number);
  readonly pin?: readonly Pin[];
  readonly phase?: readonly Phase[];
  readonly orientations?: string | MeasuredOrientations;
  readonly gap?: number;
  readonly roundCorners?: number;
  readonly thickness?: string;
}
type Outline = readonly (readonly (readonly (readonly number[])[])[])[];
interface Notice {
  readonly code: string;
  readonly level: "note" | "warning";
  readonly text: string;
  readonly option?: string;
}
interface TargetOptions {
  readonly target?: string | Distribution | ((probability: number) => number);
  readonly sizes?: ArrayLike<number>;
  readonly cdf?: {
    readonly values: readonly number[];
    readonly shares: readonly number[];
  };
  readonly histogram?: {
    readonly edges: readonly number[];
    readonly counts: readonly number[];
  };
  readonly measure?: "area" | "volume" | "diameter" | "radius";
  readonly weighting?: "number" | "size";
}
interface RowOptions {
  readonly oneEach?: boolean;
  readonly columns?: readonly {
    readonly name: string;
    readonly values: ArrayLike<number | null> | readonly string[];
  }[];
  readonly groupBy?: readonly string[];
}
interface DomainOptions {
  readonly box?: readonly number[];
  readonly disc?: number;
  readonly height?: number;
  readonly origin?: readonly number[];
  readonly domain?: readonly (readonly (readonly (readonly number[])[])[])[];
  readonly coordinates?: "auto" | "lonlat" | "planar";
  readonly crs?: string;
  readonly unit?: "m" | "km";
  readonly dimension?: 2 | 3;
  readonly stretch?: readonly number[];
  readonly periodic?: readonly Axis[];
  readonly wrap?: boolean;
  readonly connected?: boolean;
}
interface MixtureOptions {
  readonly scales?: readonly number[];
  readonly nodes?: readonly number[];
  readonly quadrature?: readonly number[];
  readonly offset?: "free" | "nonnegative";
  readonly parameters?: 2 | 3;
}
interface VoxelOptions {
  readonly voxels?: readonly number[];
  readonly extrude?: number;
}
interface RunOptions {
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
  readonly threads?: number;
}
type Method = "mixture" | "voronoi" | "power" | "nested";
type Axis = "x" | "y" | "z";
interface Pin {
  readonly at: readonly number[];
  readonly size: number;
}
interface Phase
  extends Pick<TargetOptions, "target" | "sizes" | "cdf" | "histogram" | "measure" | "weighting"> {
  readonly name: string;
  readonly share: number;
}
interface MeasuredOrientations {
  readonly angles: readonly (readonly number[])[];
  readonly weights?: readonly number[];
}
interface Distribution {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  pdf(size: number): number;
  cdf(size: number): number;
  quantile(probability: number): number;
}
interface Progress {
  readonly stage: "layout" | "solve" | "cells";
  readonly fraction: number;
  readonly error?: number;
}
