// The types of @va/plot as released. Written by `npm run api`; do not edit.
export {
  AnalysisOptions,
  analysisPlot,
  CellColours,
  CellLabel,
  ColourKey,
  ColourOptions,
  ColourScale,
  cellColours,
  cellLabels,
  cellMap,
  colourScale,
  DistributionOptions,
  defaultColourBy,
  distributionPlot,
  FigureOptions,
  figure,
  GroupBorder,
  groupBorders,
  Labeller,
  LawOptions,
  lawPlot,
  MapOptions,
  PictureOptions,
  Plane,
  PlotOptions,
  Sea,
  Section,
  SideBySideOptions,
  SideFace,
  sideBySide,
  sideFaces,
  slice,
};

interface AnalysisOptions extends PictureOptions {
  readonly label?: string;
  readonly width?: number;
}
declare function analysisPlot(
  values: ArrayLike<number>,
  analysis: Analysis,
  options?: AnalysisOptions,
): string;
interface PlotOptions extends PictureOptions {
  readonly width?: number;
  readonly height?: number;
}
interface DistributionOptions extends PlotOptions {
  readonly kind?: "density" | "cumulative";
  readonly measure?: "size" | "diameter" | "radius";
  readonly unit?: string;
  readonly colourRange?: readonly [number, number];
}
declare function distributionPlot(result: Result, options?: DistributionOptions): string;
interface LawOptions extends PlotOptions {
  readonly log?: boolean;
  readonly label?: string;
}
declare function lawPlot(
  laws: Readonly<Record<string, Distribution>>,
  options?: LawOptions,
): string;
interface CellColours {
  readonly colour: (id: number) => string;
  readonly key: ColourKey;
  readonly sea?: Sea;
}
interface ColourKey {
  readonly name: string;
  readonly unit?: string;
  readonly scale?: ColourScale;
  readonly legend: readonly {
    readonly label: string;
    readonly colour: string;
  }[];
  readonly unlisted: number;
  readonly triangle?: {
    readonly width: number;
    readonly height: number;
    readonly body: string;
  };
}
interface ColourOptions {
  readonly colourBy?: string;
  readonly look?: "ice" | "plain";
  readonly colourRange?: readonly [number, number];
  readonly unit?: string;
}
declare function cellColours(result: Result, options?: ColourOptions): CellColours;
declare function defaultColourBy(result: Result): string;
interface ColourScale {
  readonly min: number;
  readonly max: number;
  readonly log: boolean;
  colour(size: number): string;
}
declare function colourScale(sizes: ArrayLike<number>): ColourScale;
interface Sea {
  readonly water: string;
  readonly land?: string;
}
interface FigureOptions
  extends Omit<MapOptions, "width" | "bare">,
    Pick<DistributionOptions, "kind" | "measure"> {
  readonly width?: number;
}
declare function figure(result: Result, options?: FigureOptions): string;
interface CellLabel {
  readonly lines: readonly {
    readonly text: string;
    readonly x: number;
    readonly y: number;
  }[];
  readonly fontSize: number;
  readonly colour: string;
}
declare function cellLabels(result: Result, labelBy: string): Labeller;
type Labeller = (id: number, rings: number[][][], fill: string) => CellLabel | undefined;
declare function cellMap(result: Result, options?: MapOptions): string;
interface MapOptions extends PictureOptions, ColourOptions {
  readonly width?: number;
  readonly slice?: Plane;
  readonly labelBy?: string;
  readonly bare?: boolean;
  readonly raster?: boolean;
}
interface GroupBorder {
  readonly width: number;
  readonly edges: readonly number[][][];
}
declare function groupBorders(result: Result): GroupBorder[];
interface SideFace {
  readonly id: number;
  readonly corners: number[][];
  readonly normal: number[];
}
declare function sideFaces({ cells, domain }: Pick<Result, "cells" | "domain">): SideFace[];
interface Plane {
  readonly axis: Axis;
  readonly at?: number;
}
interface Section {
  readonly id: number;
  readonly ring: number[][];
}
declare function slice(
  { cells, domain }: Pick<Result, "cells" | "domain">,
  plane: Plane,
): Section[];
interface SideBySideOptions extends PictureOptions {
  readonly columns?: number;
}
declare function sideBySide(pictures: readonly string[], options?: SideBySideOptions): string;
interface PictureOptions {
  readonly title?: string;
  readonly background?: string;
}
interface Analysis extends Summary {
  readonly fits: readonly LawFit[];
  readonly powerLawTail: PowerLawTail | null;
  readonly otherTail?: PowerLawTail;
  readonly equivalentDiameter?: Summary;
  readonly unfolded?: Unfolding;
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
interface Distribution {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  pdf(size: number): number;
  cdf(size: number): number;
  quantile(probability: number): number;
}
type Axis = "x" | "y" | "z";
interface Summary {
  readonly count: number;
  readonly mean: number;
  readonly median: number;
  readonly geometricMean: number;
  readonly sd: number;
  readonly min: number;
  readonly max: number;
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
interface Notice {
  readonly code: string;
  readonly level: "note" | "warning";
  readonly text: string;
  readonly option?: string;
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
type Polygon = readonly Ring[];
interface Projection {
  readonly name: string;
  readonly definition: string;
  readonly unit: "m" | "km";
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
interface RunOptions {
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
  readonly threads?: number;
}
interface Phase
  extends Pick<TargetOptions, "target" | "sizes" | "cdf" | "histogram" | "measure" | "weighting"> {
  readonly name: string;
  readonly share: number;
}
type Method = "mixture" | "voronoi" | "power" | "nested";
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
interface Pin {
  readonly at: readonly number[];
  readonly size: number;
}
interface MeasuredOrientations {
  readonly angles: readonly (readonly number[])[];
  readonly weights?: readonly number[];
}
interface Progress {
  readonly stage: "layout" | "solve" | "cells";
  readonly fraction: number;
  readonly error?: number;
}
