// The types of @va/core as released. Written by `npm run api`; do not edit.
export {
  Analysis,
  AnalyzeOptions,
  analyze,
  Cell,
  Cells,
  Column,
  cellAt,
  cellFinder,
  checkOptions,
  Distribution,
  DomainOptions,
  eachCell,
  fitMixture,
  fromSites,
  GenerateOptions,
  generate,
  isInputError,
  LawFit,
  MAX_CELLS,
  Method,
  MixtureFit,
  MixtureOptions,
  Notice,
  OptionError,
  optionsSchema,
  PathContext,
  Phase,
  PhaseReport,
  Pin,
  PowerLawTail,
  Progress,
  Region,
  Report,
  Result,
  RowOptions,
  RunOptions,
  renderCell,
  SavedOptions,
  SectionReport,
  Sites,
  SitesOptions,
  Summary,
  TargetOptions,
  targetLaw,
  Unfolding,
  VoxelOptions,
  Voxels,
  voxelsOf,
  WithRegion,
  withVoxels,
};

interface Distribution {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  pdf(size: number): number;
  cdf(size: number): number;
  quantile(probability: number): number;
}
interface LawFit {
  readonly name: string;
  readonly spec: string;
  readonly parameters: Readonly<Record<string, number>>;
  readonly logLikelihood: number | null;
  readonly aic: number | null;
  readonly ks: number;
}
interface PowerLawTail {
  readonly exponent: number;
  readonly min: number;
  readonly max?: number;
  readonly count: number;
  readonly standardError: number;
  readonly ks: number;
  readonly spec: string;
}
interface Summary {
  readonly count: number;
  readonly mean: number;
  readonly median: number;
  readonly geometricMean: number;
  readonly sd: number;
  readonly min: number;
  readonly max: number;
}
type Region = Outline[number][number] | Outline[number] | Outline | Domain;
interface Cell {
  readonly id: number;
  readonly site: number[];
  readonly weight: number;
  readonly size: number;
  readonly centroid: number[];
  readonly perimeter: number;
  readonly roundness: number;
  readonly neighbours: number[];
  readonly polygons: number[][][][];
  readonly faces: number[][][];
  readonly polyhedra?: number[][][][];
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
declare function cellAt(cells: Cells, id: number): Cell;
declare function cellFinder(tessellation: {
  readonly cells: Cells;
  readonly domain: Domain;
}): (x: number, y: number, z?: number) => number;
declare function eachCell(cells: Cells): Generator<Cell, void, undefined>;
interface PathContext {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  closePath(): void;
}
declare function renderCell(cells: Cells, id: number): string;
declare function renderCell(cells: Cells, id: number, context: PathContext): void;
type Sites = ArrayLike<number> | readonly ArrayLike<number>[];
declare function generate(request: WithRegion<GenerateOptions>): Promise<Result>;
declare function checkOptions(json: unknown): SavedOptions;
declare function optionsSchema(): object;
type WithRegion<Options> = Omit<Options, "domain"> & {
  readonly domain?: Region;
};
declare function isInputError(error: unknown): error is RangeError;
declare class OptionError extends InputError {
  readonly name = "OptionError";
  readonly option: string;
  constructor(option: string, message: string);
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
declare const MAX_CELLS = 10000000;
type Method = "mixture" | "voronoi" | "power" | "nested";
interface MixtureOptions {
  readonly scales?: readonly number[];
  readonly nodes?: readonly number[];
  readonly quadrature?: readonly number[];
  readonly offset?: "free" | "nonnegative";
  readonly parameters?: 2 | 3;
}
interface Phase
  extends Pick<TargetOptions, "target" | "sizes" | "cdf" | "histogram" | "measure" | "weighting"> {
  readonly name: string;
  readonly share: number;
}
interface Pin {
  readonly at: readonly number[];
  readonly size: number;
}
interface Progress {
  readonly stage: "layout" | "solve" | "cells";
  readonly fraction: number;
  readonly error?: number;
}
interface RowOptions {
  readonly oneEach?: boolean;
  readonly columns?: readonly {
    readonly name: string;
    readonly values: ArrayLike<number | null> | readonly string[];
  }[];
  readonly groupBy?: readonly string[];
}
interface RunOptions {
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
  readonly threads?: number;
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
interface SitesOptions extends DomainOptions, VoxelOptions, RunOptions {
  readonly sites: ArrayLike<number>;
  readonly weights?: ArrayLike<number>;
  readonly sizes?: ArrayLike<number>;
  readonly rescale?: boolean;
  readonly tolerance?: number;
  readonly orientations?: GenerateOptions["orientations"];
  readonly thickness?: string;
  readonly seed?: number;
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
interface VoxelOptions {
  readonly voxels?: readonly number[];
  readonly extrude?: number;
}
interface Column {
  readonly name: string;
  readonly values: Float64Array | readonly string[];
}
interface MixtureFit {
  readonly scales: readonly number[];
  readonly nodes: readonly number[];
  readonly fractions: readonly number[];
  readonly offset: number;
  readonly objective: number;
}
interface Notice {
  readonly code: string;
  readonly level: "note" | "warning";
  readonly text: string;
  readonly option?: string;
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
interface SectionReport extends Omit<Unfolding, "curve"> {
  readonly ksOfCells: number;
}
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
interface Analysis extends Summary {
  readonly fits: readonly LawFit[];
  readonly powerLawTail: PowerLawTail | null;
  readonly otherTail?: PowerLawTail;
  readonly equivalentDiameter?: Summary;
  readonly unfolded?: Unfolding;
  readonly notices?: readonly Notice[];
}
interface AnalyzeOptions {
  readonly measure?: "area" | "volume" | "diameter" | "radius";
  readonly tailMin?: number;
  readonly section?: boolean;
}
declare function analyze(values: ArrayLike<number>, options?: AnalyzeOptions): Analysis;
declare function targetLaw(
  options: TargetOptions & Pick<GenerateOptions, "phase">,
  dimension: 2 | 3,
): Distribution;
declare function fromSites(
  request: Omit<WithRegion<SitesOptions>, "sites"> & {
    readonly sites: Sites;
  },
): Promise<Result>;
declare function fitMixture(
  options: TargetOptions & MixtureOptions & Pick<DomainOptions, "dimension">,
): MixtureFit;
interface Voxels {
  readonly counts: readonly number[];
  readonly origin: readonly number[];
  readonly spacing: readonly number[];
  readonly ids: Int32Array;
}
declare function voxelsOf(result: Result): Voxels;
declare function withVoxels(result: Result, { voxels, extrude }: VoxelOptions): Result;
type Outline = readonly (readonly (readonly (readonly number[])[])[])[];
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
declare class InputError extends RangeError {
  readonly code = "VA_BAD_INPUT";
}
type Axis = "x" | "y" | "z";
interface MeasuredOrientations {
  readonly angles: readonly (readonly number[])[];
  readonly weights?: readonly number[];
}
type Polygon = readonly Ring[];
interface Projection {
  readonly name: string;
  readonly definition: string;
  readonly unit: "m" | "km";
}
type Ring = Float64Array;
