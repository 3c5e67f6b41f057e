import { expect, test } from "vitest";
import { fromBits, misprinted, randomWords } from "./decimal-checks.ts";

const withNeighbours = (x) => [x, x * (1 + 2 ** -52), x * (1 - 2 ** -53), x * (1 - 2 ** -52), -x];
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, k) => from + k);

test("special values, and those around every power of two and of ten, are written as String does", () => {
  const special = [0, NaN, Infinity, Number.MAX_VALUE, Number.MIN_VALUE, 2 ** 31 - 1, 2 ** 53 + 2];
  const twos = range(-1074, 1023).flatMap((power) => [2 ** power, 3 * 2 ** power]);
  const tens = range(-323, 308).flatMap((power) =>
    ["1", "2", "5", "9", "1.5", "9.9999999", "1.00000001"].map((front) =>
      Number(`${front}e${power}`),
    ),
  );
  expect(misprinted([...special, ...twos, ...tens].flatMap(withNeighbours))).toEqual([]);
});

test("random doubles of every magnitude are written as String does", () => {
  const word = randomWords(1);
  expect(misprinted(range(1, 200_000).map(() => fromBits(word(), word())))).toEqual([]);
});

test("short decimals, and binary fractions that lie halfway between two, are written as String does", () => {
  const word = randomWords(2);
  const numbers = range(1, 40_000).flatMap(() => {
    const x = (word() + word() / 2 ** 32) * 10 ** ((word() % 44) - 28);
    const few = (word() * 2 ** (word() % 22) + 1) * 2 ** ((word() % 60) - 40);
    return [x, Number(x.toPrecision(1 + (word() % 17))), few, word() >> (word() % 32)];
  });
  expect(misprinted(numbers)).toEqual([]);
});
