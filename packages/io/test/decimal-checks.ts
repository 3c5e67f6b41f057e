import { NUMBER_LENGTH, putNumber } from "../src/write/bytes/decimal.ts";

/** Seeded words of 32 bits: the high half of a 64-bit linear congruential generator. */
export function randomWords(seed: number): () => number {
  let state = BigInt(seed);
  return () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 32n);
  };
}

const bits = new DataView(new ArrayBuffer(8));

/** The double with these two words. */
export function fromBits(high: number, low: number): number {
  bits.setUint32(0, high);
  bits.setUint32(4, low);
  return bits.getFloat64(0);
}

/** The first few numbers that `putNumber` writes otherwise than `String`, each with both texts. */
export function misprinted(numbers: readonly number[]): string[][] {
  const bytes = Buffer.alloc(NUMBER_LENGTH);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = (x: number): string => bytes.toString("latin1", 0, putNumber(view, 0, x));
  const wrong = numbers.filter((x) => text(x) !== String(x));
  return wrong.slice(0, 5).map((x) => [String(x), text(x)]);
}
