import { checkPositive } from "./check.ts";
import type { Distribution } from "./distribution.ts";
import { constant } from "./laws/discrete.ts";
import { exponential, gamma, weibull } from "./laws/gamma.ts";
import { lognormal, lognormalByMedian, normal } from "./laws/normal.ts";
import { type PoissonVoronoiOptions, poissonVoronoi } from "./laws/poisson-voronoi.ts";
import { powerLaw, taperedPowerLaw, uniform } from "./laws/power-law.ts";
import { findRoot } from "./numerics/elementary.ts";
import { logGamma } from "./numerics/gamma-function.ts";

/** One way to state a law in a SPEC. */
export interface Form {
  readonly name: string;
  readonly keys: readonly string[];
  /** Keys that may be left out, besides those that every law takes. */
  readonly optional?: readonly string[];
  readonly make: (values: Readonly<Record<string, number>>) => Distribution;
}

/** Every law that a SPEC can name. The first form of a name is the usual one. */
export const FORMS: readonly Form[] = [
  { name: "power-law", keys: ["exponent", "min"], make: (v) => powerLaw(v.exponent, v.min, v.max) },
  {
    name: "tapered-power-law",
    keys: ["exponent", "min", "cutoff"],
    make: (v) => taperedPowerLaw(v.exponent, v.min, v.cutoff),
  },
  { name: "lognormal", keys: ["mean", "sd"], make: (v) => lognormal(v.mean, v.sd) },
  {
    name: "lognormal",
    keys: ["median", "sigma"],
    make: (v) => lognormalByMedian(v.median, v.sigma),
  },
  {
    name: "lognormal",
    keys: ["mu", "sigma"],
    make: (v) => lognormalByMedian(Math.exp(v.mu), v.sigma),
  },
  { name: "gamma", keys: ["shape", "scale"], make: (v) => gamma(v.shape, v.scale) },
  { name: "gamma", keys: ["mean", "sd"], make: (v) => gammaByMoments(v.mean, v.sd) },
  { name: "weibull", keys: ["shape", "scale"], make: (v) => weibull(v.shape, v.scale) },
  { name: "weibull", keys: ["mean", "sd"], make: (v) => weibullByMoments(v.mean, v.sd) },
  { name: "normal", keys: ["mean", "sd"], make: (v) => normal(v.mean, v.sd) },
  { name: "exponential", keys: ["mean"], make: (v) => exponential(v.mean) },
  { name: "uniform", keys: ["min", "max"], make: (v) => uniform(v.min, v.max) },
  { name: "constant", keys: ["value"], make: (v) => constant(v.value) },
  { name: "constant", keys: ["size"], make: (v) => constant(v.size) },
  { name: "constant", keys: ["mean"], make: (v) => constant(v.mean) },
  {
    name: "poisson-voronoi",
    keys: [],
    optional: ["scale", "dimension", "parameters"],
    make: (v) => poissonVoronoi(v.scale, v as PoissonVoronoiOptions),
  },
];

function gammaByMoments(mean: number, sd: number): Distribution {
  checkPositive("mean", mean);
  checkPositive("sd", sd);
  const shape = (mean / sd) ** 2;
  return gamma(shape, mean / shape);
}

function weibullByMoments(mean: number, sd: number): Distribution {
  checkPositive("mean", mean);
  checkPositive("sd", sd);
  // log(1 + (sd / mean)²) as a function of 1 / shape; a series where the difference would cancel.
  const spread = (x: number): number =>
    x < 1e-3
      ? x * x * (Math.PI ** 2 / 6 - 2.4041138 * x + 3.7881313 * x * x)
      : logGamma(1 + 2 * x) - 2 * logGamma(1 + x);
  const wanted = Math.log1p((sd / mean) ** 2);
  const inverseShape = findRoot((x) => spread(x) - wanted, 0, 100);
  return weibull(1 / inverseShape, mean / Math.exp(logGamma(1 + inverseShape)));
}
