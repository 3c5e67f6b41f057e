import type { BungeAngles } from "./bunge.ts";
import { InputError } from "./input-error.ts";
import type { Random, Texture } from "./texture.ts";

/** A list of orientations to draw from. */
export interface MeasuredOrientations {
  /** The Bunge angles `[phi1, Phi, phi2]` of each, in degrees. */
  readonly angles: readonly (readonly number[])[];
  /** How common each is, in any unit. Default: all alike. */
  readonly weights?: readonly number[];
}

/**
 * The texture of a list of orientations. Each goes to its share of the grains, to within one grain, so as many
 * grains as equally weighted orientations use each of them once.
 *
 * @throws RangeError for an empty list, an angle that is not a number, or weights that are not shares.
 *
 * @example
 * ```ts
 * import { measuredTexture } from "@va/orientations";
 *
 * const texture = measuredTexture({ angles: [[0, 0, 0], [35, 45, 0]], weights: [3, 1] });
 * const drawn = texture.draw(100, Math.random);
 * console.log(drawn.filter(([phi1]) => phi1 === 35).length); // 25
 * ```
 */
export function measuredTexture(measured: MeasuredOrientations): Texture {
  const angles = measured.angles.map(checkedAngles);
  if (angles.length === 0) throw new InputError("there are no orientations; give at least one");
  const shares = sharesOf(measured.weights ?? angles.map(() => 1), angles.length);
  return {
    draw(count, random) {
      // Systematic sampling: evenly spaced marks along the shares, laid end to end. They are laid in a random
      // order, or the marks could fall in step with the rows of a map.
      const order = shuffle(
        [...shares.keys()].filter((row) => shares[row] > 0),
        random,
      );
      const offset = random();
      let [k, end] = [0, shares[order[0]]];
      const drawn = Array.from({ length: count }, (_, mark): BungeAngles => {
        while (end < (mark + offset) / count && k < order.length - 1) end += shares[order[++k]];
        return [...angles[order[k]]];
      });
      return shuffle(drawn, random);
    },
  };
}

function checkedAngles(row: readonly number[], index: number): BungeAngles {
  if (row.length === 3 && row.every(Number.isFinite)) return [row[0], row[1], row[2]];
  throw new InputError(`orientation ${index} is [${row.join(", ")}]; give three angles in degrees`);
}

function sharesOf(weights: readonly number[], count: number): number[] {
  if (weights.length !== count) {
    throw new InputError(
      `there are ${count} orientations but ${weights.length} weights; give one each`,
    );
  }
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (!(total > 0 && total < Infinity) || weights.some((weight) => weight < 0)) {
    throw new InputError(
      "the weights of the orientations must be 0 or more, with a positive and finite sum",
    );
  }
  return weights.map((weight) => weight / total);
}

/** Fisher and Yates's shuffle, in place. */
function shuffle<T>(items: T[], random: Random): T[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}
