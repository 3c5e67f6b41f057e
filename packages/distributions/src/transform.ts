import { checkFinite, checkPositive } from "./check.ts";
import type { Distribution } from "./distribution.ts";
import { InputError } from "./input-error.ts";
import { asLaw, defineLaw } from "./law.ts";
import { discrete } from "./laws/discrete.ts";
import { justBelow } from "./numerics/elementary.ts";

/**
 * The law of factor · size: a change of unit.
 *
 * @throws RangeError unless the factor is positive.
 *
 * @example
 * ```ts
 * import { lognormal, scale } from "@va/distributions";
 *
 * const squareKilometres = lognormal(2, 1);
 * const squareMetres = scale(squareKilometres, 1e6);
 * console.log(squareMetres.mean); // 2000000
 * ```
 */
export function scale(distribution: Distribution, factor: number): Distribution {
  return raise(distribution, 1, factor);
}

/**
 * The law of factor · size^power: a change of measure. Diameters become areas by
 * `raise(law, 2, Math.PI / 4)`, and volumes by `raise(law, 3, Math.PI / 6)`.
 *
 * @throws RangeError unless the power and the factor are positive.
 *
 * @example
 * ```ts
 * import { raise, uniform } from "@va/distributions";
 *
 * const diameters = uniform(1, 2);
 * const areas = raise(diameters, 2, Math.PI / 4);
 * console.log(areas.min, areas.max); // 0.785 3.142
 * ```
 */
export function raise(distribution: Distribution, power: number, factor: number = 1): Distribution {
  checkPositive("power", power);
  checkPositive("factor", factor);
  if (power === 1 && factor === 1) return distribution;
  const law = asLaw(distribution);
  const forward = (value: number): number => factor * (power === 1 ? value : value ** power);
  if (law.atoms) {
    const { values, weights } = law.atoms;
    return discrete({ values: new Float64Array(values).map(forward), weights });
  }
  const root = ROOTS.get(power) ?? ((value: number): number => value ** (1 / power));
  const back = (size: number): number => root(size / factor);
  // The round-off of converting a size there and back must not carry it past an atom.
  const slack = law.continuous ? 0 : 8 * Number.EPSILON;
  return defineLaw({
    min: forward(law.min),
    max: forward(law.max),
    mean: factor * (power === 1 ? law.mean : law.partialMoment(power, 0, Infinity)),
    continuous: law.continuous,
    pdf(size) {
      const value = Math.min(Math.max(back(size), law.min), law.max);
      const density = law.pdf(value);
      return density === 0 ? 0 : density / (factor * power * value ** (power - 1));
    },
    cdf(size) {
      const value = back(size);
      if (slack === 0) return law.cdf(value);
      let last = value * (1 + slack);
      while (last > value * (1 - slack) && forward(last) > size) last = justBelow(last);
      return law.cdf(last);
    },
    quantile: (p) => forward(law.quantile(p)),
    partialMoment: (order, low, high) =>
      factor ** order *
      law.partialMoment(order * power, back(low) * (1 - slack), back(high) * (1 + slack)),
  });
}

const ROOTS = /* @__PURE__ */ new Map<number, (value: number) => number>([
  [1, (value) => value],
  [2, Math.sqrt],
  [3, Math.cbrt],
]);

/**
 * The law in which each size counts in proportion to size^power: a change of weighting. Sieve data,
 * which gives diameters by mass, becomes diameters by number through `reweight(law, -3)`.
 *
 * @throws RangeError when the weights have no finite sum.
 *
 * @example
 * ```ts
 * import { reweight, uniform } from "@va/distributions";
 *
 * // Half of the mass is in grains below 1.5, but they are most of the grains.
 * const byMass = uniform(1, 2);
 * console.log(reweight(byMass, -3).cdf(1.5)); // 0.741
 * ```
 */
export function reweight(distribution: Distribution, power: number): Distribution {
  checkFinite("power", power);
  const law = asLaw(distribution);
  const total = law.partialMoment(power, 0, Infinity);
  if (!(total > 0 && total < Infinity)) {
    throw new InputError(
      power < 0
        ? "counted by number, the law has endlessly many sizes near 0; give it a min above 0, or start its table above 0"
        : "weighted by size, the law's upper tail has no finite sum; give it a max",
    );
  }
  if (law.atoms) {
    const { values, weights } = law.atoms;
    const weighted = new Float64Array(weights).map((weight, i) => weight * values[i] ** power);
    return discrete({ values, weights: weighted });
  }
  return defineLaw({
    min: law.min,
    max: law.max,
    continuous: law.continuous,
    pdf(size) {
      const density = law.pdf(size);
      return density === 0 ? 0 : (density * size ** power) / total;
    },
    partialMoment: (order, low, high) => law.partialMoment(order + power, low, high) / total,
  });
}
