import type { Distribution } from "@va/distributions";
import type { Axis } from "@va/domain";
import type { MeasuredOrientations } from "@va/orientations";

/** The most cells that one run makes. */
export const MAX_CELLS = 10_000_000;

/** How cells are made: by the paper's method, as exact Voronoi cells, as exact power cells, or as those within each other. */
export type Method = "mixture" | "voronoi" | "power" | "nested";

/** The size distribution to follow. Give one of `target`, `sizes`, `cdf` and `histogram`. */
export interface TargetOptions {
  /** A law such as `"lognormal:mean=1,sd=0.5"`, a `Distribution`, or a quantile function on (0, 1). */
  readonly target?: string | Distribution | ((probability: number) => number);
  /** A sample of measured values. */
  readonly sizes?: ArrayLike<number>;
  /** A cumulative curve: the share, from 0 to 1, at or below each value. */
  readonly cdf?: {
    /** The values, ascending. */
    readonly values: readonly number[];
    /** The share at or below each value. */
    readonly shares: readonly number[];
  };
  /** A histogram. */
  readonly histogram?: {
    /** The edges of the bins, ascending; one more than `counts`. */
    readonly edges: readonly number[];
    /** The amount in each bin, in any unit. */
    readonly counts: readonly number[];
  };
  /** What the target's values measure. Default: the size itself, area in 2D and volume in 3D. */
  readonly measure?: "area" | "volume" | "diameter" | "radius";
  /** Whether the target counts cells (the default) or weighs them by size, as a sieve does. */
  readonly weighting?: "number" | "size";
}

/** Giving each row of a table its own cell. */
export interface RowOptions {
  /**
   * Cell i has the size `sizes[i]`, after `measure`. A region must have the sum of the sizes, unless
   * `rescale` scales them to it. It picks the `power` method.
   */
  readonly oneEach?: boolean;
  /** With `oneEach`: the rows' other values, which the result carries as its `columns`. */
  readonly columns?: readonly {
    /** The column's heading. */
    readonly name: string;
    /** A text for each row, or a number for each row, with `NaN` or `null` where one is missing. */
    readonly values: ArrayLike<number | null> | readonly string[];
  }[];
  /**
   * With `oneEach`, in 2D: names of `columns`, outermost first. Rows that agree in them lie together in
   * one region, which has the sum of their sizes. It picks the `nested` method.
   */
  readonly groupBy?: readonly string[];
}

/** The region to fill. Give at most one of `box`, `disc` and `domain`. */
export interface DomainOptions {
  /** The sides of a box: two in 2D, three in 3D. */
  readonly box?: readonly number[];
  /** The radius of a disc. */
  readonly disc?: number;
  /** With `disc` or a convex `domain`: the cells are 3D, and fill the upright prism of this height. */
  readonly height?: number;
  /** The low corner of the box, or the centre of the disc; of a cylinder, that of its bottom. Default: the origin. */
  readonly origin?: readonly number[];
  /** An outline as polygon → ring → point → `[x, y]`, like a GeoJSON MultiPolygon's coordinates. */
  readonly domain?: readonly (readonly (readonly (readonly number[])[])[])[];
  /** How to read `domain`. Default: `"auto"`, which says in a warning when it chose `"lonlat"`. */
  readonly coordinates?: "auto" | "lonlat" | "planar";
  /**
   * The coordinate reference system of `domain`: a code such as `"EPSG:3413"`, well-known text or a
   * PROJ string. The result keeps it. Where `coordinates` says otherwise, that wins.
   */
  readonly crs?: string;
  /** The unit of length, and so of sizes, in a longitude/latitude domain. Default: `"m"`. */
  readonly unit?: "m" | "km";
  /** The number of axes, where no region is given. Default: 3 for a target of volumes, else 2. */
  readonly dimension?: 2 | 3;
  /**
   * A ratio an axis, by which cells are longer along it at the same sizes. With s the ratios scaled to a
   * product of 1, a point p belongs to the site with the least |(p − site)/s|² − weight. The region
   * keeps its shape, and `minEdge` is measured before the stretch.
   */
  readonly stretch?: readonly number[];
  /** The axes of a box that wrap around. A prism can wrap around z. */
  readonly periodic?: readonly Axis[];
  /** Cuts cells at periodic sides and moves the pieces into the box. Default: cells stay whole. */
  readonly wrap?: boolean;
  /** Makes every cell one polygon without holes (2D), at a small cost in the sizes of shore cells. */
  readonly connected?: boolean;
}

/** How finished cells become a solver's model. These options do not change the cells. */
export interface VoxelOptions {
  /** The number of voxels along each axis of the domain's bounding box, for `.vti` and `.inp` files. */
  readonly voxels?: readonly number[];
  /** The 3D formats hold 2D cells as columns from z = 0 to this height. `voxels` then has three axes. */
  readonly extrude?: number;
}

/** The fit of the `mixture` method. */
export interface MixtureOptions {
  /** The mean cell size of each component. Default: chosen from the target. */
  readonly scales?: readonly number[];
  /** The sizes at which the fit is made. Default: chosen from the target. */
  readonly nodes?: readonly number[];
  /** The quadrature weight of each node. Default: all 1. */
  readonly quadrature?: readonly number[];
  /** Whether the offset A is free (the default) or at least 0, as the paper prints it. */
  readonly offset?: "free" | "nonnegative";
  /** The form of the Poisson-Voronoi law. Default: the paper's two parameters. */
  readonly parameters?: 2 | 3;
}

/** How far a run has come. */
export interface Progress {
  /** What is being done. */
  readonly stage: "layout" | "solve" | "cells";
  /** An estimate of the share done, from 0 to 1. It never falls. */
  readonly fraction: number;
  /** The largest relative size error at present, during `"solve"`. */
  readonly error?: number;
}

/** How a run is carried out. None of these changes its result. */
export interface RunOptions {
  /** Called after each step. */
  readonly onProgress?: (progress: Progress) => void;
  /** Stops the run at its next step; the promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /**
   * The most threads that work on the run, the calling one included. Small runs use one, as do runs that
   * nearly fill the memory, and a page without shared memory. Default: the machine's cores, but at most 8.
   */
  readonly threads?: number;
}

/** A cell that the user places. */
export interface Pin {
  /** A point that the cell contains, in the coordinates that the domain was given in. */
  readonly at: readonly number[];
  /** The cell's area or volume, whatever `measure` is. */
  readonly size: number;
}

/** A kind of grain, with its own target. Where it has no `measure` or `weighting`, the run's holds. */
export interface Phase
  extends Pick<TargetOptions, "target" | "sizes" | "cdf" | "histogram" | "measure" | "weighting"> {
  /** What the column `phase` holds for its cells. It has no colon, semicolon or control character. */
  readonly name: string;
  /** Its share of the area or volume that cells cover. The shares of all phases sum to 1. */
  readonly share: number;
}

/**
 * The options of `generate`. Most runs need only a `target` or measured `sizes`, and a `count` or a `box`.
 * The options carry the names of the command line's flags: `minEdge` is `--min-edge`.
 */
export interface GenerateOptions
  extends TargetOptions,
    RowOptions,
    DomainOptions,
    MixtureOptions,
    VoxelOptions,
    RunOptions {
  /** The number of cells. Without a region, they fill a square or a cube. */
  readonly count?: number;
  /**
   * The target's sizes are those of a plane cut through 3D grains: areas, unless `measure` says otherwise.
   * The cells follow the 3D law that has such sections, which the report gives as `unfolded`.
   */
  readonly section?: boolean;
  /** With a region, and `count` or `oneEach`: scale the target to fit, and keep only its shape. */
  readonly rescale?: boolean;
  /** Default: `"voronoi"`, or else the method that another option needs. */
  readonly method?: Method;
  /**
   * From 0 (like sizes together) to 1 (as mixed as the method can do with sound shapes). Default: 1
   * for the exact methods, and 0 for `mixture` or with a `gradient`.
   */
  readonly mixing?: number;
  /** Extra steps towards rounder cells in the exact methods, from 0 (the default) to 100. */
  readonly rounding?: number;
  /**
   * Exact methods: no edge is shorter than this share of the equivalent diameter of the smallest cell on
   * it, so that a mesh has no slivers. About 0.2 can be reached in 2D, and 0.15 for `power` in 3D.
   */
  readonly minEdge?: number;
  /** The largest relative error of a size in the exact methods. Default: 1e-6. */
  readonly tolerance?: number;
  /** A whole number from 0 to 2⁵³ − 1. Default: one is drawn, and reported. */
  readonly seed?: number;
  /** `mixture`: the number of subdomains along each axis, or `"split"` for one region a scale. */
  readonly subdomains?: readonly number[] | "split";
  /**
   * The share of the domain that cells cover; the rest is open water. In 2D also a grid of shares over
   * the domain's bounding box, as rows, the first row north.
   */
  readonly concentration?: number | readonly (readonly number[])[];
  /** Exact methods: sizes grow along an axis, outward, or with the value of a function of position. */
  readonly gradient?: Axis | "radial" | ((x: number, y: number, z: number) => number);
  /** `power`: cells of a chosen size at a chosen place. They come first, and count towards `count`. */
  readonly pin?: readonly Pin[];
  /** Exact methods: several kinds of grain, in place of one target. It picks the `power` method. */
  readonly phase?: readonly Phase[];
  /**
   * Gives each cell a crystal orientation, as the columns `phi1`, `Phi` and `phi2` (Bunge angles in degrees):
   * `"random"`, a fibre such as `"fibre:hkl=111,axis=z,spread=10"`, or a list to draw from. It changes no cell.
   */
  readonly orientations?: string | MeasuredOrientations;
  /**
   * Exact methods in 2D: the least distance between two cells, in the domain's unit. They keep half of it from
   * the boundary, and each is one polygon without holes. Without `concentration`, they cover about all they can.
   */
  readonly gap?: number;
  /** With `gap`: from 0 for sharp corners to 1 for worn ones, at the same sizes. Default: 0. */
  readonly roundCorners?: number;
  /**
   * Gives each cell a value of this law, such as `"lognormal:mean=1.5,sd=0.5"`, as the column `thickness`.
   * It is independent of size, keeps the law's own unit, and changes no cell.
   */
  readonly thickness?: string;
}

/** The options of `fromSites`. */
export interface SitesOptions extends DomainOptions, VoxelOptions, RunOptions {
  /** The sites, interleaved, in the coordinates that the domain was given in. */
  readonly sites: ArrayLike<number>;
  /** A weight a site, for power cells. */
  readonly weights?: ArrayLike<number>;
  /** A size a site, in place of `weights`: the weights that give these sizes are solved for. */
  readonly sizes?: ArrayLike<number>;
  /** Scales `sizes` to fill the domain, where they do not sum to its size. */
  readonly rescale?: boolean;
  /** The largest relative error of a size. Default: 1e-6. */
  readonly tolerance?: number;
  /** Gives each cell a crystal orientation, as in `generate`. */
  readonly orientations?: GenerateOptions["orientations"];
  /** Gives each cell a thickness, as in `generate`. */
  readonly thickness?: string;
  /** The seed of `orientations` and `thickness`. Default: one is drawn, and reported. */
  readonly seed?: number;
}

/** Options as JSON holds them: what a config file has, and what a result remembers. */
export interface SavedOptions
  extends Omit<
    GenerateOptions,
    "target" | "sizes" | "columns" | "phase" | "gradient" | keyof RunOptions
  > {
  /** A law, as text. A `Distribution` or a function is remembered as a `cdf`. */
  readonly target?: string;
  /** A sample of measured values. */
  readonly sizes?: readonly number[];
  /** The rows' other values. */
  readonly columns?: readonly {
    /** The column's heading. */
    readonly name: string;
    /** A text for each row, or a number for each row, with `null` where one is missing. */
    readonly values: readonly (number | null)[] | readonly string[];
  }[];
  /** The phases, each with its target as JSON holds it. */
  readonly phase?: readonly (Omit<Phase, "target" | "sizes"> &
    Pick<SavedOptions, "target" | "sizes">)[];
  /** The direction in which sizes grow. A function is not remembered. */
  readonly gradient?: Axis | "radial";
}
