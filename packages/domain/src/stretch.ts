import type { Domain } from "./domain.ts";
import { InputError } from "./input-error.ts";

/** The longest ratio over the shortest. Round-off across a thin cell grows with it, and no material needs more. */
const MAX_ASPECT = 1000;

/**
 * The factors of a stretch: its ratios, scaled to a product of 1, so that it changes no size.
 *
 * @throws InputError unless there is a positive ratio an axis, the largest at most 1000 times the least.
 *
 * @example
 * ```ts
 * import { stretchFactors } from "@va/domain";
 *
 * console.log(stretchFactors([4, 1], 2)); // [2, 0.5]
 * ```
 */
export function stretchFactors(ratios: readonly number[], dimension: 2 | 3): number[] {
  if (ratios.length !== dimension || !ratios.every((ratio) => ratio > 0 && ratio < Infinity)) {
    const example = dimension === 2 ? "3,1" : "3,1,1";
    throw new InputError(
      `a stretch in ${dimension}D is ${dimension} positive ratios such as ${example}, not ${ratios.join(",")}`,
    );
  }
  const least = Math.min(...ratios);
  const relative = ratios.map((ratio) => ratio / least);
  if (Math.max(...relative) > MAX_ASPECT) {
    throw new InputError(
      `the ratios ${ratios.join(",")} differ more than ${MAX_ASPECT}-fold; bring them closer`,
    );
  }
  const mean = relative.reduce((product, ratio) => product * ratio) ** (1 / dimension);
  return relative.map((ratio) => ratio / mean);
}

/**
 * The domain that a stretch turns into this one: every coordinate is divided by its axis's factor.
 * Stretched cells are the plain cells of that domain, stretched with it.
 *
 * @param factors - From {@link stretchFactors}.
 * @group Low-level
 */
export function beforeStretch(domain: Domain, factors: readonly number[]): Domain {
  const { min, max, polygons } = domain;
  return {
    ...domain,
    min: min.map((low, axis) => low / factors[axis]),
    max: max.map((high, axis) => high / factors[axis]),
    ...(polygons && {
      polygons: polygons.map((rings) =>
        rings.map((ring) => ring.map((value, k) => value / factors[k % 2])),
      ),
    }),
  };
}
