// The types of @va/optimize as released. Written by `npm run api`; do not edit.
export {
  EdgeProblem,
  FractionsProblem,
  FractionsSolution,
  fitFractions,
  Geometry,
  lengthenEdges,
  RowWriter,
  SizeProblem,
  SizeSolution,
  solveFixedSites,
  solverKernels,
  solveSites,
  solveWeights,
  Threads,
  WeightProblem,
};

interface EdgeProblem extends Pick<SizeProblem, "measure" | "tolerance"> {
  readonly sites: Float64Array;
  readonly weights?: Float64Array;
  readonly targets: Float64Array;
  readonly update: (sites: Float64Array, weights?: Float64Array) => void;
  readonly linearise: (id: number, rows: RowWriter) => void;
  readonly patience: number;
  readonly random: () => number;
}
interface RowWriter {
  readonly reach: number;
  addTerm(site: number, x: number, y: number, z: number, weight: number): void;
  endSize(size: number): void;
  endBound(length: number, least: number): void;
}
interface Geometry {
  readonly dimension: 2 | 3;
  readonly sizes: Float64Array;
  readonly clearances: Float32Array;
  readonly facetCount: number;
  readonly pairs: Int32Array;
  readonly couplings: Float32Array;
  readonly slopes: Float32Array;
}
interface SizeProblem {
  readonly sites: Float64Array;
  readonly targets: Float64Array | ((sizes: Float64Array, targets: Float64Array) => void);
  readonly measure: (sites: Float64Array, weights?: Float64Array) => Geometry;
  readonly steer?: (sites: Float64Array, weights?: Float64Array) => Float64Array | undefined;
  readonly tolerance?: number;
  readonly threads?: Threads;
}
interface SizeSolution {
  readonly sites: Float64Array;
  readonly weights?: Float64Array;
  readonly targets: Float64Array;
  readonly error: number;
  readonly converged: boolean;
}
interface Threads {
  memory(bytes: number): ArrayBufferLike;
  run<Arguments extends unknown[]>(
    blocks: number,
    kernel: (block: number, ...rest: Arguments) => void,
    ...rest: Arguments
  ): void;
}
declare function lengthenEdges(
  problem: EdgeProblem,
): Generator<number | undefined, SizeSolution | undefined, undefined>;
declare function solveFixedSites(
  problem: FixedSitesProblem,
): Generator<number, SizeSolution, undefined>;
declare const solverKernels: readonly ((block: number, ...rest: never[]) => void)[];
declare function fitFractions(problem: FractionsProblem): FractionsSolution;
interface FractionsProblem extends PoissonVoronoiOptions {
  readonly scales: readonly number[];
  readonly nodes: readonly number[];
  readonly logDensity: (size: number) => number;
  readonly quadrature?: readonly number[];
  readonly offset?: "free" | "nonnegative";
}
interface FractionsSolution {
  readonly fractions: number[];
  readonly offset: number;
  readonly objective: number;
  readonly converged: boolean;
}
declare function solveSites(
  problem: SizeProblem,
  effort?: "usual" | "high",
): Generator<number, SizeSolution, undefined>;
declare function solveWeights(problem: WeightProblem): Generator<number, SizeSolution, undefined>;
interface WeightProblem extends SizeProblem {
  readonly weights?: Float64Array;
  readonly damped?: boolean;
}
interface FixedSitesProblem extends Pick<SizeProblem, "tolerance" | "threads"> {
  readonly sites: Float64Array;
  readonly targets: Float64Array;
  readonly bounds: Bounds;
  readonly measure: (sites: Float64Array, weights?: Float64Array) => MeasuredCells;
}
interface PoissonVoronoiOptions {
  readonly dimension?: 2 | 3;
  readonly parameters?: 2 | 3;
}
interface Bounds {
  readonly min: readonly number[];
  readonly max: readonly number[];
  readonly periodic: readonly boolean[];
}
interface MeasuredCells extends Geometry {
  readonly perimeters: Float32Array;
  readonly toCentroids: Float32Array;
}
