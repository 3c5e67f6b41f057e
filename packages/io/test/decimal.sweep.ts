import { expect, test } from "vitest";
import { fromBits, misprinted, randomWords } from "./decimal-checks.ts";

test("ten million doubles, at every binary exponent, are written as String does", () => {
  const word = randomWords(3);
  for (let exponent = 0; exponent < 2047; exponent++) {
    // Low bits that are zero bring a number close to a decision.
    const low = (k) => (k % 4 === 0 ? word() << (word() % 32) : word());
    const numbers = Array.from({ length: 5000 }, (_, k) =>
      fromBits((exponent << 20) | (word() & 0x800fffff), low(k)),
    );
    expect(misprinted(numbers)).toEqual([]);
  }
});
