// Lists of seeds, as `--seeds` takes them.
import { InputError } from "@va/domain";
import { whole } from "../print/layout.ts";

/** More members than this are likelier a slip than a wish, and more files than a folder holds well. */
const MOST_MEMBERS = 100_000;

/** The seeds of a list such as `1,5,7-9`, in rising order. */
export function parseSeeds(text: string): number[] {
  const refuse = (cause: string): never => {
    throw new InputError(`--seeds ${text}: ${cause}`);
  };
  const ranges = text.split(",").map((item) => {
    const match = /^(\d+)(?:-(\d+))?$/.exec(item.trim());
    if (!match) return refuse("give whole numbers and ranges, as in 1-100 or 1,5,7-9");
    const [first, last] = [Number(match[1]), Number(match[2] ?? match[1])];
    if (![first, last].every(Number.isSafeInteger)) refuse("a seed is at most 2^53 - 1");
    if (first > last) refuse(`a range runs upwards; write ${last}-${first}`);
    return { first, length: last - first + 1 };
  });
  const count = ranges.reduce((sum, { length }) => sum + length, 0);
  if (count > MOST_MEMBERS) {
    refuse(`that is ${whole(count)} runs; give at most ${whole(MOST_MEMBERS)} to one command`);
  }
  const seeds = ranges
    .flatMap(({ first, length }) => Array.from({ length }, (_, k) => first + k))
    .sort((a, b) => a - b);
  const twice = seeds.find((seed, k) => seed === seeds[k - 1]);
  if (twice !== undefined) refuse(`seed ${twice} is given twice; name it once`);
  return seeds;
}

/** `seed 3` or `seeds 1,5,7-9`, for seeds in rising order. The list can be pasted after `--seeds`. */
export function saySeeds(seeds: readonly number[]): string {
  const items = seeds.map((seed, k) => {
    if (seeds[k - 1] !== seed - 1) return `,${seed}`;
    return seeds[k + 1] === seed + 1 ? "" : `-${seed}`;
  });
  return `seed${seeds.length === 1 ? "" : "s"} ${items.join("").slice(1)}`;
}
