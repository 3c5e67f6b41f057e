import { InputError } from "@va/domain";
import { xoroshiro128plus } from "pure-rand/generator/XoroShiro";

/** A source of numbers uniform in (0, 1). */
export type Random = () => number;

/**
 * A repeatable source of random numbers. Neighbouring seeds give unrelated streams.
 *
 * @param seed - A whole number from 0 to 2⁵³ − 1.
 * @throws RangeError for any other seed.
 *
 * @example
 * ```ts
 * import { seededRandom } from "@va/layout";
 *
 * const random = seededRandom(1);
 * console.log(random() === seededRandom(1)()); // true
 * ```
 */
export function seededRandom(seed: number): Random {
  if (!Number.isSafeInteger(seed) || seed < 0) {
    throw new InputError(`a seed is a whole number from 0 to 2^53 - 1, not ${seed}`);
  }
  const low = seed >>> 0;
  const high = Math.floor(seed / 2 ** 32);
  const state = [1, 2, 3, 4].map((k) => scramble(scramble(low + k * 0x9e3779b9) ^ (high * k)));
  const generator = xoroshiro128plus.fromState(state);
  return () => ((generator.unsafeNext() >>> 0) + 0.5) / 2 ** 32;
}

/** A bijection of 32-bit words in which each bit of the input flips about half of the output. */
function scramble(word: number): number {
  let bits = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
