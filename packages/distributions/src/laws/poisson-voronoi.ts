import { checkPositive } from "../check.ts";
import type { Distribution } from "../distribution.ts";
import { InputError } from "../input-error.ts";
import { mixture } from "../mixture.ts";
import { generalisedGamma } from "./gamma.ts";

/** Which approximation of the Poisson-Voronoi law to use. */
export interface PoissonVoronoiOptions {
  /** Areas (2, the default) or volumes (3). */
  readonly dimension?: 2 | 3;
  /** A gamma law (2, the default), or Tanemura's fit (3), which is closer in the tails. */
  readonly parameters?: 2 | 3;
}

/** a, b and c of the density y^(a − 1) · exp(−b · y^c), by dimension and number of parameters. */
const CONSTANTS = {
  // Stadler and De Diego's equation (1.1), and Tanemura's fit.
  2: { 2: [3.61, 3.57, 1], 3: [3.315, 3.04011, 1.078] },
  // The gamma law with the known mean 1 and variance 0.179, and Tanemura's fit.
  3: { 2: [5.587, 5.587, 1], 3: [4.8065, 4.06342, 1.16391] },
} as const;

/**
 * The law of the sizes of the Voronoi cells of uniform random points: f_s in Stadler and De Diego's
 * equation (1.2). With their constants, the default, its mean is 1.011 times the scale.
 *
 * @param scale - The area or volume for each point.
 * @throws RangeError for a scale that is not positive, or an unknown form.
 *
 * @example
 * ```ts
 * import { poissonVoronoi } from "@va/distributions";
 *
 * // The areas of the cells of 100 random points in a unit square.
 * console.log(poissonVoronoi(1 / 100).mean); // 0.01011
 * ```
 */
export function poissonVoronoi(
  scale: number = 1,
  options: PoissonVoronoiOptions = {},
): Distribution {
  const { dimension = 2, parameters = 2 } = options;
  checkPositive("scale", scale);
  for (const [name, value] of Object.entries({ dimension, parameters })) {
    if (value !== 2 && value !== 3) throw new InputError(`${name} must be 2 or 3, not ${value}`);
  }
  const [a, b, c] = CONSTANTS[dimension][parameters];
  return generalisedGamma(a / c, scale / b ** (1 / c), c);
}

/**
 * The law of cell sizes in a domain that is shared between several scales: Stadler and De Diego's
 * equation (2.2), normalised. A scale s on a fraction α of the domain yields cells in proportion to α/s.
 *
 * @param fractions - The share of the domain that each scale covers.
 * @throws RangeError unless there is a fraction of 0 or more for each positive scale.
 *
 * @example
 * ```ts
 * import { poissonVoronoiMixture } from "@va/distributions";
 *
 * // Half of the domain has cells of about 1, and the other half four times as many of about 1/4.
 * const law = poissonVoronoiMixture([1, 1 / 4], [0.5, 0.5]);
 * console.log(law.mean); // 0.40
 * ```
 */
export function poissonVoronoiMixture(
  scales: readonly number[],
  fractions: readonly number[],
  options: PoissonVoronoiOptions = {},
): Distribution {
  if (scales.length !== fractions.length) {
    throw new InputError(`${scales.length} scales need as many fractions, not ${fractions.length}`);
  }
  return mixture(
    scales.map((scale) => poissonVoronoi(scale, options)),
    scales.map((scale, i) => fractions[i] / scale),
  );
}
