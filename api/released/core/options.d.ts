// The types of @va/core/options as released. Written by `npm run api`; do not edit.
export {
  conflictOf,
  dimensionOf,
  GivenOptions,
  JsonSchema,
  methodOf,
  OptionGroup,
  OptionName,
  OptionSpec,
  OptionType,
  optionTable,
  statedDimension,
};

declare function conflictOf(name: OptionName, options: GivenOptions): string | undefined;
declare const optionTable: Readonly<Record<OptionName, OptionSpec>>;
declare function dimensionOf(options: GivenOptions): 2 | 3;
type GivenOptions = {
  readonly [Name in OptionName]?: unknown;
};
declare function methodOf(options: GivenOptions): Method;
declare function statedDimension(options: GivenOptions): 2 | 3 | undefined;
interface JsonSchema {
  readonly type?: "string" | "boolean" | "number" | "integer" | "array" | "object" | "null";
  readonly enum?: readonly (string | number)[];
  readonly anyOf?: readonly JsonSchema[];
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
  readonly items?: JsonSchema;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: false;
}
type OptionGroup =
  "distribution" | "region" | "cells" | "floes" | "grains" | "reading" | "mixture" | "pictures";
interface OptionSpec {
  readonly label: string;
  readonly help: string;
  readonly group: OptionGroup;
  readonly type: OptionType;
  readonly common?: boolean;
  readonly methods?: readonly Method[];
  readonly dimensions?: readonly (2 | 3)[];
  readonly needs?: readonly string[];
  readonly excludes?: Readonly<Record<string, string>>;
  readonly unless?: string;
  readonly gives?: "target" | "region";
  readonly comesWith?: string;
  readonly withSites?: boolean;
  readonly reads?: readonly string[];
}
interface OptionType {
  readonly schema: JsonSchema;
  readonly expected: string;
  readonly placeholder?: string;
  readonly choices?: readonly string[];
  readonly hint: string;
  readonly repeatable?: boolean;
  parse(text: string): unknown;
  print(value: unknown): string | undefined;
  namesFile?(text: string): boolean;
  takesLive?(value: unknown): boolean;
  refine?(value: unknown): boolean;
}
type OptionName = keyof SavedOptions | keyof typeof READING | keyof typeof PICTURES;
type Method = "mixture" | "voronoi" | "power" | "nested";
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
declare const READING: {
  column: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  shareColumn: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  axes: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  radiusColumn: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  solve: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  bins: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  amounts: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  sizeScale: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  angleColumns: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  angleUnit: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  variable: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  time: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  fillLand: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  sheet: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  decimal: {
    group: "reading";
    reads: string[];
    label: string;
    help: string;
    type: OptionType;
  };
  pixelSize: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
  factor: {
    label: string;
    help: string;
    type: OptionType;
    group: OptionGroup;
    reads?: readonly string[];
    needs?: readonly string[];
  };
};
declare const PICTURES: {
  picture: {
    group: "pictures";
    label: string;
    help: string;
    type: OptionType;
  };
  colourBy: {
    group: "pictures";
    label: string;
    help: string;
    type: OptionType;
  };
  labelBy: {
    group: "pictures";
    label: string;
    help: string;
    type: OptionType;
  };
  look: {
    group: "pictures";
    label: string;
    help: string;
    type: OptionType;
  };
  title: {
    group: "pictures";
    label: string;
    help: string;
    type: OptionType;
  };
  width: {
    group: "pictures";
    label: string;
    help: string;
    type: OptionType;
  };
  slice: {
    group: "pictures";
    label: string;
    help: string;
    type: OptionType;
    dimensions: 3[];
  };
  kind: {
    group: "pictures";
    label: string;
    help: string;
    type: OptionType;
  };
  labelUnit: {
    group: "pictures";
    label: string;
    help: string;
    type: OptionType;
  };
  bare: {
    group: "pictures";
    label: string;
    help: string;
    type: OptionType;
  };
  background: {
    group: "pictures";
    label: string;
    help: string;
    type: OptionType;
  };
};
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
type Axis = "x" | "y" | "z";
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
interface Distribution {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  pdf(size: number): number;
  cdf(size: number): number;
  quantile(probability: number): number;
}
