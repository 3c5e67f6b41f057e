// The types of @va/io as released. Written by `npm run api`; do not edit.
export {
  CdfTable,
  CurveOptions,
  CurveTable,
  checkInputSize,
  decodeText,
  FileContext,
  FileKind,
  FileOption,
  Format,
  formatOf,
  formats,
  GisFeature,
  GisGrid,
  GisReaders,
  GridOptions,
  GridTable,
  HistogramOptions,
  HistogramTable,
  MAX_INPUT_BYTES,
  Noted,
  Noticed,
  OptionFile,
  OrientationsOptions,
  OrientationsTable,
  OutlineFile,
  OutlineFileOptions,
  OutputFormat,
  PlacedGrid,
  PlacingOptions,
  PolygonSizes,
  PolygonSizesOptions,
  ReadingOptions,
  readCdf,
  readColumns,
  readGrid,
  readHistogram,
  readOptionFile,
  readOptions,
  readOrientations,
  readOutline,
  readOutlineSizes,
  readPolygonSizes,
  readResult,
  readSites,
  readSizes,
  recognise,
  SitesTable,
  SitesTableOptions,
  SizesTable,
  TableColumn,
  TableOptions,
  ValueOptions,
  voxelFormats,
  WriteOptions,
  WriteRequest,
  writeCsv,
  writeDamaskYaml,
  writeGeo,
  writeGeoJson,
  writeInp,
  writeJson,
  writeObj,
  writeShoreCsv,
  writeVerticesCsv,
  writeVti,
  writeVtu,
};

declare function readColumns(
  input: Uint8Array | string,
  options?: TableOptions,
): Promise<TableColumn[]>;
interface TableColumn {
  readonly name: string;
  readonly key: string;
}
interface GridOptions
  extends TableOptions,
    FileContext,
    PlacingOptions,
    Pick<GenerateOptions, "box" | "origin"> {}
interface GridTable extends Noted {
  readonly concentration: number[][];
  readonly domain?: GenerateOptions["domain"];
  readonly coordinates?: "lonlat" | "planar";
}
declare function readGrid(
  input: Uint8Array | string,
  options?: GridOptions,
): Promise<GridTable & Noticed>;
interface GisGrid {
  readonly rows: readonly (readonly number[])[];
  readonly bounds: readonly number[];
  readonly crs: string;
  readonly noData?: number;
}
interface PlacedGrid {
  readonly concentration: number[][];
  readonly domain?: Outline;
  readonly coordinates: "lonlat" | "planar";
  readonly notices: readonly Notice[];
}
interface PlacingOptions extends Pick<GenerateOptions, "domain" | "coordinates" | "crs" | "unit"> {
  readonly variable?: string;
  readonly time?: string;
  readonly fillLand?: boolean;
}
interface Noticed {
  readonly notices: readonly Notice[];
}
interface OptionFile {
  readonly options: GenerateOptions;
  readonly notices: readonly Notice[];
}
interface ReadingOptions
  extends HistogramOptions,
    OutlineFileOptions,
    GridOptions,
    OrientationsOptions {
  readonly oneEach?: boolean;
}
declare function readOptionFile(
  option: FileOption,
  bytes: Uint8Array,
  reading?: ReadingOptions,
): Promise<OptionFile>;
interface OrientationsOptions extends TableOptions {
  readonly angleColumns?: readonly string[];
  readonly angleUnit?: "degrees" | "radians";
}
interface OrientationsTable extends Noted {
  readonly orientations: MeasuredOrientations;
}
declare function readOrientations(
  input: Uint8Array | string,
  options?: OrientationsOptions,
): Promise<OrientationsTable & Noticed>;
interface OutlineFile extends Noted {
  readonly domain: Outline;
  readonly coordinates?: "lonlat" | "planar";
  readonly crs?: string;
}
interface OutlineFileOptions extends TableOptions, FileContext {
  readonly coordinates?: GenerateOptions["coordinates"];
  readonly crs?: string;
}
declare function readOutline(
  input: Uint8Array | string,
  options?: OutlineFileOptions,
): Promise<OutlineFile & Noticed>;
type FileKind = "result" | "options" | FileOption;
type FileOption = "sizes" | "cdf" | "histogram" | "domain" | "concentration" | "orientations";
declare function recognise(opening: Uint8Array, name?: string): Promise<FileKind>;
interface FileContext {
  readonly fileName?: string;
  readonly sibling?: (extension: string) => Promise<Uint8Array | undefined>;
  readonly gis?: () => Promise<GisReaders>;
}
interface GisFeature {
  readonly polygons?: number[][][][];
  readonly rings?: number[][][];
  readonly lines?: number[][][];
}
interface GisReaders {
  readShapefile(shp: Uint8Array, dbf?: Uint8Array): GisFeature[];
  readKml(text: string): GisFeature[];
  topologyLayers(topology: object): Record<string, unknown>;
  areaScales(crs: string, points: readonly (readonly number[])[]): number[] | undefined;
  placeConcentration(source: Uint8Array | GisGrid, options: PlacingOptions): Promise<PlacedGrid>;
}
declare function readSites(
  input: Uint8Array | string,
  options?: SitesTableOptions,
): Promise<SitesTable & Noticed>;
interface SitesTable extends Noted {
  readonly dimension: 2 | 3;
  readonly sites: Float64Array;
  readonly weights?: Float64Array;
  readonly sizes?: Float64Array;
}
interface CdfTable extends CurveTable {
  readonly cdf: NonNullable<TargetOptions["cdf"]>;
}
declare function readCdf(
  input: Uint8Array | string,
  options?: CurveOptions,
): Promise<CdfTable & Noticed>;
interface HistogramOptions extends CurveOptions {
  readonly bins?: "centre" | "lower" | "upper";
  readonly amounts?: "share" | "density" | "log-density";
}
interface HistogramTable extends CurveTable {
  readonly histogram: NonNullable<TargetOptions["histogram"]>;
}
declare function readHistogram(
  input: Uint8Array | string,
  options?: HistogramOptions,
): Promise<HistogramTable & Noticed>;
declare function readOutlineSizes(
  input: Uint8Array | string,
  options?: OutlineFileOptions & PolygonSizesOptions,
): Promise<PolygonSizes & Noticed>;
interface PolygonSizes extends Noted {
  readonly sizes: Float64Array;
  readonly unit?: "m" | "km";
}
type PolygonSizesOptions = Pick<OutlineOptions, "coordinates" | "crs" | "unit">;
declare function readPolygonSizes(
  input: Uint8Array | string,
  options?: PolygonSizesOptions,
): PolygonSizes & Noticed;
declare function readSizes(
  input: Uint8Array | string,
  options?: ValueOptions,
): Promise<SizesTable & Noticed>;
interface SizesTable extends Noted {
  readonly sizes: Float64Array;
  readonly measure?: TargetOptions["measure"];
}
declare function checkInputSize(bytes: number): void;
declare function decodeText(input: Uint8Array | string): string;
declare const MAX_INPUT_BYTES: number;
interface CurveOptions extends ValueOptions {
  readonly shareColumn?: string;
  readonly weighting?: TargetOptions["weighting"];
}
interface CurveTable extends Noted {
  readonly measure?: TargetOptions["measure"];
  readonly weighting?: TargetOptions["weighting"];
}
interface SitesTableOptions extends TableOptions {
  readonly dimension?: 2 | 3;
  readonly axes?: readonly string[];
  readonly solve?: boolean;
  readonly column?: string;
  readonly radiusColumn?: string;
}
interface ValueOptions extends TableOptions {
  readonly column?: string;
  readonly measure?: TargetOptions["measure"];
  readonly dimension?: 2 | 3;
  readonly section?: boolean;
  readonly pixelSize?: number;
  readonly factor?: number;
  readonly sizeScale?: "linear" | "phi" | "mesh" | "tyler";
}
declare function readOptions(
  input: Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<SavedOptions>;
declare function readResult(
  input: string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>,
): Promise<Result>;
declare function writeJson(result: Result): Iterable<string>;
interface Noted {
  readonly notes: readonly string[];
}
interface TableOptions {
  readonly decimal?: "point" | "comma";
  readonly sheet?: string;
}
declare function writeCsv(result: Result): Iterable<string>;
declare function writeShoreCsv({ domain }: Result): Iterable<string>;
declare function writeVerticesCsv(result: Result): Iterable<string>;
interface Format {
  readonly extension: string;
  readonly description: string;
  readonly mediaType: string;
  readonly dimensions: readonly (2 | 3)[];
  readonly write: (result: Result) => Iterable<string>;
}
interface OutputFormat extends Format {
  readonly check: (request: WriteRequest) => void;
  readonly encode: (result: Result, options?: WriteOptions) => Iterable<Uint8Array>;
  readonly ranges?: {
    readonly split: (result: Result, count: number) => Iterable<unknown>;
    readonly encode: (range: unknown) => Iterable<Uint8Array>;
  };
  readonly notices?: (result: Result) => readonly Notice[];
}
interface WriteOptions {
  readonly columns?: readonly string[];
}
interface WriteRequest extends WriteOptions {
  readonly dimension: 2 | 3;
  readonly wrap?: boolean;
  readonly extrude?: number;
  readonly voxels?: readonly number[];
}
declare function formatOf(fileName: string): OutputFormat | undefined;
declare const formats: readonly OutputFormat[];
declare const voxelFormats: readonly OutputFormat[];
declare function writeGeo(result: Result): Iterable<string>;
declare function writeGeoJson(result: Result): Iterable<string>;
declare function writeObj(result: Result): Iterable<string>;
declare function writeDamaskYaml(result: Result): Iterable<string>;
declare function writeInp(result: Result): Iterable<string>;
declare function writeVti(result: Result): Iterable<string>;
declare function writeVtu(result: Result): Iterable<string>;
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
interface MeasuredOrientations {
  readonly angles: readonly (readonly number[])[];
  readonly weights?: readonly number[];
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
interface OutlineOptions {
  readonly coordinates?: "auto" | "lonlat" | "planar";
  readonly crs?: string;
  readonly unit?: "m" | "km";
  readonly cellSize?: number;
  readonly warn?: (message: string, code?: string) => void;
}
interface SavedOptions
  extends Omit<
    GenerateOptions,
    "target" | "sizes" | "columns" | "phase" | "gradient" | keyof RunOptions
  > {
  readonly target?: string;
  readonly sizes?: readonly number[];
  readonly columns?: readonly {
    readonly name: string;
    readonly values: readonly (number | null)[] | readonly string[];
  }[];
  readonly phase?: readonly (Omit<Phase, "target" | "sizes"> &
    Pick<SavedOptions, "target" | "sizes">)[];
  readonly gradient?: Axis | "radial";
}
interface Result {
  readonly cells: Cells;
  readonly domain: Domain;
  readonly targets?: Float64Array;
  readonly columns?: readonly Column[];
  readonly options: SavedOptions;
  readonly report: Report;
  readonly mixture?: MixtureFit & {
    readonly subdomains: readonly {
      readonly min: readonly number[];
      readonly max: readonly number[];
      readonly scale: number;
    }[];
  };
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
interface Distribution {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  pdf(size: number): number;
  cdf(size: number): number;
  quantile(probability: number): number;
}
interface Cells {
  readonly dimension: 2 | 3;
  readonly count: number;
  readonly sites: Float64Array;
  readonly weights: Float64Array;
  readonly sizes: Float64Array;
  readonly centroids: Float64Array;
  readonly perimeters: Float64Array;
  readonly vertices: Float64Array;
  readonly corners: Uint32Array;
  readonly ringOffsets: Uint32Array;
  readonly cellOffsets: Uint32Array;
  readonly across: Int32Array;
  readonly pieces?: Uint32Array;
}
interface Domain {
  readonly dimension: 2 | 3;
  readonly min: readonly number[];
  readonly max: readonly number[];
  readonly periodic: readonly boolean[];
  readonly size: number;
  readonly polygons?: readonly Polygon[];
  readonly projection?: Projection;
  readonly crs?: string;
}
interface Column {
  readonly name: string;
  readonly values: Float64Array | readonly string[];
}
interface Report {
  readonly method: Method;
  readonly dimension: 2 | 3;
  readonly count: number;
  readonly seed: number | null;
  readonly converged: boolean;
  readonly maxError: number | null;
  readonly iterations: number;
  readonly ks: number | null;
  readonly ksInRange: number | null;
  readonly shareOutside: number | null;
  readonly exponent: number | null;
  readonly unfolded?: SectionReport;
  readonly scaleFactor: number;
  readonly meanRoundness: number;
  readonly minRoundness: number;
  readonly minEdge?: number | null;
  readonly voxelError?: {
    readonly median: number;
    readonly max: number;
  };
  readonly neighbourCorrelation: number | null;
  readonly phases?: readonly PhaseReport[];
  readonly cover: number;
  readonly splitCells: number;
  readonly holedCells: number;
  readonly emptyParts: readonly {
    readonly size: number;
    readonly at: readonly number[];
  }[];
  readonly warnings: readonly string[];
  readonly notices?: readonly Notice[];
}
interface MixtureFit {
  readonly scales: readonly number[];
  readonly nodes: readonly number[];
  readonly fractions: readonly number[];
  readonly offset: number;
  readonly objective: number;
}
interface Progress {
  readonly stage: "layout" | "solve" | "cells";
  readonly fraction: number;
  readonly error?: number;
}
type Polygon = readonly Ring[];
interface Projection {
  readonly name: string;
  readonly definition: string;
  readonly unit: "m" | "km";
}
interface SectionReport extends Omit<Unfolding, "curve"> {
  readonly ksOfCells: number;
}
interface PhaseReport {
  readonly name: string;
  readonly count: number;
  readonly share: number;
  readonly ks: number;
  readonly unfolded?: SectionReport;
  readonly scaleFactor: number;
  readonly neighbourCorrelation: number | null;
}
type Ring = Float64Array;
interface Unfolding {
  readonly mean: number;
  readonly sd: number;
  readonly spec: string;
  readonly ks: number;
  readonly smallest: number;
  readonly unseen: number;
  readonly curve: {
    readonly values: readonly number[];
    readonly shares: readonly number[];
  };
}
