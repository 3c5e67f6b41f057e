import type { Domain } from "./domain.ts";
import { hilbertKeys } from "./hilbert-curve.ts";
import { InputError } from "./input-error.ts";

/** The bits sorted in one pass: three passes cover a key, and the counters stay in the fastest cache. */
const RADIX_BITS = 11;
const BINS = 1 << RADIX_BITS;

/**
 * The indices of points in the order that a Hilbert curve through the domain's bounding box meets
 * them. Points that are close in that order are close in space. The cost is linear.
 *
 * @param points - Interleaved coordinates within the bounding box.
 * @throws InputError when the coordinates do not make whole points.
 *
 * @example
 * ```ts
 * import { box, hilbertOrder } from "@va/domain";
 *
 * // Points 0 and 2 are close, and so are 1 and 3.
 * const points = [1, 1, 9, 9, 1, 2, 9, 8];
 * const order = hilbertOrder(points, box([10, 10]));
 * console.log(Math.abs(order.indexOf(0) - order.indexOf(2))); // 1
 * ```
 */
export function hilbertOrder(points: ArrayLike<number>, domain: Domain): Uint32Array {
  const { dimension } = domain;
  if (points.length % dimension !== 0) {
    throw new InputError(
      `points need ${dimension} numbers each, interleaved, but there are ${points.length} in all`,
    );
  }
  const count = points.length / dimension;
  const keys = new Uint32Array(4 * count);
  hilbertKeys(points, domain, keys);
  return radixOrder(keys, count).slice();
}

/**
 * The indices of values from the least to the greatest, in linear time. Values that agree in single
 * precision keep their order.
 *
 * @param scratch - Room for four numbers a value, for callers that sort often. The result lies in it.
 * @group Low-level
 */
export function rankOrder(
  values: ArrayLike<number>,
  scratch: Uint32Array = new Uint32Array(4 * values.length),
): Uint32Array {
  const count = values.length;
  if (scratch.length < 4 * count) throw new InputError(`scratch needs ${4 * count} entries`);
  new Float32Array(scratch.buffer, scratch.byteOffset, count).set(values);
  makeSortable(new Int32Array(scratch.buffer, scratch.byteOffset, count));
  return radixOrder(scratch, count);
}

/** The bits of a float sort as the float does once the sign is flipped, and all bits if it is negative. */
function makeSortable(floats: Int32Array): void {
  for (let i = 0; i < floats.length; i++) floats[i] ^= (floats[i] >> 31) | (1 << 31);
}

/** A stable sort of indices by 32-bit keys, which fill the first quarter of `room`. */
function radixOrder(room: Uint32Array, count: number): Uint32Array {
  // Signed integers are the quicker to read, and the digits are the same.
  const [keys, indices, nextKeys, nextIndices] = [0, 1, 2, 3].map(
    (quarter) => new Int32Array(room.buffer, room.byteOffset + 4 * quarter * count, count),
  );
  const counts = new Int32Array(3 * BINS);
  countDigits(keys, indices, counts);
  const starts = (digit: number): Int32Array =>
    toStarts(counts.subarray(digit * BINS, (digit + 1) * BINS));
  distribute(keys, indices, nextKeys, nextIndices, starts(0));
  distribute(nextKeys, nextIndices, keys, indices, starts(1));
  distribute(keys, indices, nextKeys, nextIndices, starts(2));
  return room.subarray(3 * count, 4 * count);
}

/** Counts how often each of a key's three digits has each value, and numbers the keys. */
function countDigits(keys: Int32Array, indices: Int32Array, counts: Int32Array): void {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    counts[key & (BINS - 1)]++;
    counts[BINS + ((key >>> RADIX_BITS) & (BINS - 1))]++;
    counts[2 * BINS + (key >>> (2 * RADIX_BITS))]++;
    indices[i] = i;
  }
}

/** Turns the size of each bin into the place where it starts. */
function toStarts(bins: Int32Array): Int32Array {
  for (let bin = 0, start = 0; bin < bins.length; bin++) {
    const size = bins[bin];
    bins[bin] = start;
    start += size;
  }
  return bins;
}

/** Puts keys and their indices into the bins of their lowest digit, and drops that digit. */
function distribute(
  keys: Int32Array,
  indices: Int32Array,
  nextKeys: Int32Array,
  nextIndices: Int32Array,
  starts: Int32Array,
): void {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const to = starts[key & (BINS - 1)]++;
    nextKeys[to] = key >>> RADIX_BITS;
    nextIndices[to] = indices[i];
  }
}
