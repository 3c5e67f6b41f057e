import { checkSample } from "../check.ts";
import { ksDistance } from "../ks-distance.ts";
import { ascending } from "../numerics/sorted.ts";
import { parseDistribution } from "../spec.ts";
import { ESTIMATORS } from "./estimators.ts";
import { average, summarize } from "./summary.ts";
import { writeSpec } from "./write-spec.ts";

/** One law, fitted to a sample by maximum likelihood. */
export interface LawFit {
  /** The law's name in a SPEC, such as `"lognormal"`. */
  readonly name: string;
  /** The law as text, for {@link parseDistribution} or the `target` option. */
  readonly spec: string;
  /** The parameters under the keys of `spec`, unrounded. */
  readonly parameters: Readonly<Record<string, number>>;
  /** The log-likelihood of the sample; `null` for `constant`, which has no density. */
  readonly logLikelihood: number | null;
  /** Akaike's criterion, 2 · parameters − 2 · logLikelihood. Lower is better. */
  readonly aic: number | null;
  /** The Kolmogorov-Smirnov distance between the sample and `spec`. */
  readonly ks: number;
}

/** Values that differ by less than this share of themselves are one size, written with few digits. */
export const SAME_SIZE = 1e-5;

/**
 * Fits the lognormal, gamma, Weibull, normal, exponential, uniform, power and tapered power laws by
 * maximum likelihood. A law is left out when its likelihood has no maximum, and a sample of equal
 * values gets `constant` alone.
 *
 * @returns The fits, the one of lowest AIC first.
 * @throws RangeError for an empty sample, or a value that is not a positive number.
 *
 * @example
 * ```ts
 * import { fitLaws, lognormal } from "@va/distributions";
 *
 * const law = lognormal(1, 0.5);
 * const sizes = Array.from({ length: 200 }, (_, i) => law.quantile((i + 0.5) / 200));
 * const [best] = fitLaws(sizes);
 * console.log(best.name, best.parameters); // lognormal { median: 0.894, sigma: 0.47 }
 * ```
 */
export function fitLaws(sample: ArrayLike<number>): LawFit[] {
  checkSample(sample);
  const sorted = ascending(sample);
  const summary = summarize(sorted);
  const { count, min, max, median, geometricMean } = summary;
  if (max <= min * (1 + SAME_SIZE)) {
    const parameters = { value: median };
    const spec = writeSpec("constant", parameters, 7);
    const ks = ksDistance(sorted, parseDistribution(spec), { tolerance: 2 * SAME_SIZE });
    return [{ name: "constant", spec, parameters, logLikelihood: null, aic: null, ks }];
  }

  const logs = new Float64Array(sorted).map((value) => Math.log(value / geometricMean));
  const sigma = Math.sqrt(average(logs, (log) => log * log));
  // Shortening its parameters must move a law by far less than its own width.
  const digits = 5 + Math.max(0, Math.round(-Math.log10(sigma)));
  return Object.entries(ESTIMATORS)
    .flatMap(([name, estimator]) => {
      const estimate = estimator({ ...summary, logs, sigma });
      if (!estimate || !Number.isFinite(estimate.logDensity)) return [];
      const { parameters } = estimate;
      const spec = writeSpec(name, parameters, digits);
      const logLikelihood = count * estimate.logDensity;
      const aic = 2 * Object.keys(parameters).length - 2 * logLikelihood;
      const ks = ksDistance(sorted, parseDistribution(spec));
      return [{ name, spec, parameters, logLikelihood, aic, ks }];
    })
    .sort((a, b) => a.aic - b.aic);
}
