// The types of @va/distributions as released. Written by `npm run api`; do not edit.
export {
  constant,
  cumulativeCurve,
  Distribution,
  empirical,
  exponential,
  fitExponent,
  fitLaws,
  fitPowerLawTail,
  fromQuantile,
  gamma,
  histogram,
  InputError,
  KsOptions,
  ksDistance,
  LawFit,
  LogBinOptions,
  LogBins,
  logBins,
  lognormal,
  mixture,
  normal,
  PoissonVoronoiOptions,
  PowerLawTail,
  parseDistribution,
  poissonVoronoi,
  poissonVoronoiMixture,
  powerLaw,
  raise,
  reweight,
  Summary,
  scale,
  summarize,
  TailOptions,
  taperedPowerLaw,
  truncate,
  uniform,
  weibull,
};

interface Distribution {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  pdf(size: number): number;
  cdf(size: number): number;
  quantile(probability: number): number;
}
declare function fitExponent(sample: ArrayLike<number>, min: number, max?: number): number;
declare function fitLaws(sample: ArrayLike<number>): LawFit[];
interface LawFit {
  readonly name: string;
  readonly spec: string;
  readonly parameters: Readonly<Record<string, number>>;
  readonly logLikelihood: number | null;
  readonly aic: number | null;
  readonly ks: number;
}
declare function fitPowerLawTail(
  sample: ArrayLike<number>,
  min?: number,
  { bounded }?: TailOptions,
): PowerLawTail | null;
interface PowerLawTail {
  readonly exponent: number;
  readonly min: number;
  readonly max?: number;
  readonly count: number;
  readonly standardError: number;
  readonly ks: number;
  readonly spec: string;
}
interface TailOptions {
  readonly bounded?: boolean;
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
declare function summarize(sample: ArrayLike<number>): Summary;
declare class InputError extends RangeError {
  readonly code = "VA_BAD_INPUT";
}
interface KsOptions {
  readonly tolerance?: number;
}
declare function ksDistance(
  sample: ArrayLike<number>,
  distribution: Distribution,
  options?: KsOptions,
): number;
declare function constant(value: number): Distribution;
declare function empirical(sample: ArrayLike<number>): Distribution;
declare function fromQuantile(quantile: (probability: number) => number): Distribution;
declare function exponential(mean: number): Distribution;
declare function gamma(shape: number, scale: number): Distribution;
declare function weibull(shape: number, scale: number): Distribution;
declare function lognormal(mean: number, sd: number): Distribution;
declare function normal(mean: number, sd: number): Distribution;
declare function cumulativeCurve(
  values: ArrayLike<number>,
  shares: ArrayLike<number>,
): Distribution;
declare function histogram(edges: ArrayLike<number>, counts: ArrayLike<number>): Distribution;
interface PoissonVoronoiOptions {
  readonly dimension?: 2 | 3;
  readonly parameters?: 2 | 3;
}
declare function poissonVoronoi(scale?: number, options?: PoissonVoronoiOptions): Distribution;
declare function poissonVoronoiMixture(
  scales: readonly number[],
  fractions: readonly number[],
  options?: PoissonVoronoiOptions,
): Distribution;
declare function powerLaw(exponent: number, min: number, max?: number): Distribution;
declare function taperedPowerLaw(exponent: number, min: number, cutoff: number): Distribution;
declare function uniform(min: number, max: number): Distribution;
interface LogBinOptions {
  readonly min?: number;
  readonly max?: number;
  readonly bins?: number;
}
interface LogBins {
  readonly edges: number[];
  readonly centres: number[];
  readonly counts: number[];
  readonly density: number[];
}
declare function logBins(sample: ArrayLike<number>, options?: LogBinOptions): LogBins;
declare function mixture(laws: readonly Distribution[], shares?: readonly number[]): Distribution;
declare function parseDistribution(spec: string): Distribution;
declare function raise(distribution: Distribution, power: number, factor?: number): Distribution;
declare function reweight(distribution: Distribution, power: number): Distribution;
declare function scale(distribution: Distribution, factor: number): Distribution;
declare function truncate(distribution: Distribution, min: number, max?: number): Distribution;
