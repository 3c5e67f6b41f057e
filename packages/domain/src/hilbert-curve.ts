import type { Domain } from "./domain.ts";

/** The bits of a place on the curve: the most within 32 that both 2 and 3 axes share evenly. */
const KEY_BITS = 30;
/** The bits of a place that one look-up gives: three levels of the curve in 2D, and two in 3D. */
const LEAP_BITS = 6;
const LEAP_MASK = (1 << LEAP_BITS) - 1;

/** The table of {@link hilbertLeaps} for each dimension, made when it is first needed. */
const LEAPS: Uint16Array[] = [];

/** Writes each point's place on a Hilbert curve through the domain's bounding box into `keys`. */
export function hilbertKeys(points: ArrayLike<number>, domain: Domain, keys: Uint32Array): void {
  const { dimension, min, max } = domain;
  const levels = KEY_BITS / dimension;
  const leap = LEAP_BITS / dimension;
  const mask = (1 << leap) - 1;
  LEAPS[dimension] ??= hilbertLeaps(dimension);
  const leaps = LEAPS[dimension];
  const scale = (2 ** levels - 0.5) / Math.max(...max.map((high, axis) => high - min[axis]));
  for (let i = 0, k = 0; k < points.length; i++, k += dimension) {
    const x = ((points[k] - min[0]) * scale) | 0;
    const y = ((points[k + 1] - min[1]) * scale) | 0;
    const z = dimension === 3 ? ((points[k + 2] - min[2]) * scale) | 0 : 0;
    let entry = 0;
    let key = 0;
    for (let level = levels - leap; level >= 0; level -= leap) {
      const cube =
        ((x >> level) & mask) |
        (((y >> level) & mask) << leap) |
        (((z >> level) & mask) << (2 * leap));
      entry = leaps[(entry & ~LEAP_MASK) | cube];
      key = (key << LEAP_BITS) | (entry & LEAP_MASK);
    }
    keys[i] = key;
  }
}

/** The state machine of {@link hilbertTurns} for several levels at once, with each axis's bits together. */
function hilbertLeaps(dimension: number): Uint16Array {
  const turns = hilbertTurns(dimension);
  const leap = LEAP_BITS / dimension;
  const digit = (1 << dimension) - 1;
  const leaps = new Uint16Array((turns.length >> dimension) << LEAP_BITS);
  for (let k = 0; k < leaps.length; k++) {
    const cube = k & LEAP_MASK;
    let turn = (k >> LEAP_BITS) << dimension;
    let place = 0;
    for (let level = leap - 1; level >= 0; level--) {
      const bits = cube >> level;
      const corner = (bits & 1) | (((bits >> leap) & 1) << 1) | (((bits >> (2 * leap)) & 1) << 2);
      turn = turns[(turn & ~digit) | corner];
      place = (place << dimension) | (turn & digit);
    }
    leaps[k] = ((turn >> dimension) << LEAP_BITS) | place;
  }
  return leaps;
}

/**
 * The curve as a state machine, after Hamilton, "Compact Hilbert indices" (2006). A state is the
 * corner at which the curve enters a cube and the axis along which it crosses. The entry for a state
 * and a child cube holds the child's state, with the child's place on the curve in the low bits.
 */
function hilbertTurns(dimension: number): Uint8Array {
  const corners = 1 << dimension;
  const gray = (n: number): number => n ^ (n >> 1);
  const trailingOnes = (n: number): number => 31 - Math.clz32(~n & (n + 1));
  const rotate = (bits: number, by: number): number =>
    ((bits << by) | (bits >> (dimension - by))) & (corners - 1);

  const turns = new Uint8Array(dimension * corners * corners);
  for (let axis = 0; axis < dimension; axis++) {
    for (let entry = 0; entry < corners; entry++) {
      for (let place = 0; place < corners; place++) {
        const corner = rotate(gray(place), axis + 1) ^ entry;
        const childEntry = place === 0 ? 0 : gray((place - 1) & ~1);
        const childAxis = place === 0 ? 0 : trailingOnes(place % 2 ? place : place - 1);
        const state =
          ((axis + childAxis + 1) % dimension) * corners + (entry ^ rotate(childEntry, axis + 1));
        turns[(axis * corners + entry) * corners + corner] = state * corners + place;
      }
    }
  }
  return turns;
}
