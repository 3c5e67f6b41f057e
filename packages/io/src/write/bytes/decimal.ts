// The shortest decimal that reads back as a given double, written as bytes with no string in between.
//
// A double is m × 2^e with a whole m of 53 bits. As in Giulietti's Schubfach, it is multiplied by the power
// of ten that puts neighbouring doubles from 1 to 10 apart. The numbers that read back as it then include
// at most one multiple of ten, which is the answer; without one, the nearest whole number is. The product is
// taken in two doubles, to within 1e-6, and the few numbers that this leaves in doubt go through `String`.

/** The most bytes that one number touches. The longest text has 25. */
export const NUMBER_LENGTH = 32;

/** Ten times the product's error. About one number in 30,000 lies this close to a decision. */
const DOUBT = 1e-5;

const [MINUS, POINT, ZERO] = [45, 46, 48];

/** The powers of ten that go with one binary exponent e. */
interface Scale {
  /** The first 26 bits of 2^e × 10^`decimals`, which is from 1 to 10. Their product with half of m is exact. */
  readonly head: number;
  /** The rest of it. */
  readonly tail: number;
  readonly decimals: number;
}

/** The scales that were needed so far, by the exponent's bits. */
const scales: (Scale | undefined)[] = /* @__PURE__ */ new Array(2048);
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const FOUR_DIGITS = /* @__PURE__ */ fourDigitTable();

/**
 * Writes exactly the text of `String(x)`, and returns where it ends. It may overwrite the rest of the
 * {@link NUMBER_LENGTH} bytes from `at` on.
 */
export function putNumber(view: DataView, at: number, x: number): number {
  if ((x | 0) === x && x >= 0) return putWhole(view, at, x | 0);
  bits.setFloat64(0, x, true);
  return putBits(view, at);
}

/** Writes the double in `bits`. As an argument it would be allocated, unless the call were inlined. */
function putBits(view: DataView, at: number): number {
  const high = bits.getInt32(4, true);
  const low = bits.getInt32(0, true);
  const exponent = (high >>> 20) & 0x7ff;
  // Below a power of two the doubles lie closer than above it. Subnormals, NaN and infinities have no such m.
  if (exponent === 0 || exponent === 0x7ff || ((high & 0xfffff) | low) === 0) {
    return putAscii(view, at, String(bits.getFloat64(0, true)));
  }

  // The scaled number, as upper × 1e8 + rest.
  const { head, tail, decimals } = scales[exponent] ?? scaleOf(exponent);
  const mHigh = (((high & 0xfffff) << 5) | (low >>> 27) | 0x2000000) * 0x8000000;
  const mLow = low & 0x7ffffff;
  const large = mHigh * head;
  const small = mLow * head + (mHigh + mLow) * tail;
  let upper = ((large + small) * 1e-8) | 0;
  const rest = large - upper * 1e8 + small;

  const ten = 10 * Math.floor(rest * 0.1 + 0.5);
  const whole = Math.floor(rest + 0.5);
  const beyondReach = Math.abs(rest - ten) - (head + tail) / 2;
  if (Math.abs(beyondReach) < DOUBT || Math.abs(rest - whole) > 0.5 - DOUBT) {
    return putAscii(view, at, String(bits.getFloat64(0, true)));
  }
  let lower = (ten + (whole - ten) * +(beyondReach > 0)) | 0;
  if (lower < 0 || lower >= 1e8) {
    const carry = lower < 0 ? -1 : 1;
    upper += carry;
    lower -= carry * 1e8;
  }

  view.setUint8(at, MINUS);
  return putDecimal(view, at + (high >>> 31), upper, lower, decimals);
}

/** Writes (upper × 1e8 + lower) / 10^decimals in JavaScript's notation. `upper` has 8 or 9 digits. */
function putDecimal(
  view: DataView,
  at: number,
  upper: number,
  lower: number,
  decimals: number,
): number {
  // With `>>> 0` the engine divides whole numbers, by a multiplication.
  const first = ((upper >>> 0) / 1e8) | 0;
  // The number of digits before the point, or else minus the number of zeros after it.
  const place = 16 + +(first > 0) - decimals;
  const isFraction = place <= 0 && place > -6;
  if (isFraction) {
    view.setInt32(at, 0x302e3030); // 0.00
    view.setInt32(at + 4, 0x30303030); // 0000
  }

  // Digits that the point will part start one byte late.
  let start = isFraction ? at + 2 - place : at + 1;
  view.setUint8(start, ZERO + first);
  start += +(first > 0);
  putEight(view, start, upper - first * 1e8);
  // Whether the very last digits are zeros is a toss-up, so those are counted without a branch.
  let end = start + 16 - (Math.clz32(putEight(view, start + 8, lower) ^ 0x30303030) >> 3);
  while (view.getUint8(end - 1) === ZERO) end--;
  if (isFraction) return end;

  const isPlain = place > 0 && place <= 21;
  const point = at + (isPlain ? place : 1);
  if (place > 16) putEight(view, start + 16, 0);
  for (let k = at; k < point; k++) view.setUint8(k, view.getUint8(k + 1));
  view.setUint8(point, POINT);
  if (end <= point + 1) end = point;
  if (isPlain) return end;
  return putWhole(view, putAscii(view, end, place > 0 ? "e+" : "e-"), Math.abs(place - 1));
}

/** Writes eight digits, and returns the bytes of the last four. */
function putEight(view: DataView, at: number, digits: number): number {
  const front = ((digits >>> 0) / 1e4) | 0;
  const back = FOUR_DIGITS[digits - front * 1e4];
  view.setInt32(at, FOUR_DIGITS[front], true);
  view.setInt32(at + 4, back, true);
  return back;
}

/** Writes a whole number from 0 to 2^31 − 1. */
function putWhole(view: DataView, at: number, whole: number): number {
  let end = at + 1;
  for (let limit = 10; limit <= whole; limit *= 10) end++;
  for (let k = end - 1, left = whole; k >= at; k--) {
    const tens = ((left >>> 0) / 10) | 0;
    view.setUint8(k, ZERO + left - 10 * tens);
    left = tens;
  }
  return end;
}

function putAscii(view: DataView, at: number, text: string): number {
  for (let k = 0; k < text.length; k++) view.setUint8(at + k, text.charCodeAt(k));
  return at + text.length;
}

/** Works out a scale in whole numbers, to 100 binary places, and keeps it. */
function scaleOf(exponent: number): Scale {
  const e = exponent - 1075;
  const decimals = -Math.floor(e * Math.log10(2)) | 0;
  const power = 10n ** BigInt(Math.abs(decimals));
  const shift = BigInt(e + 100);
  const scaled = decimals < 0 ? (1n << shift) / power : power << shift;
  const head = Number(scaled >> 78n) / 2 ** 22;
  const tail = Number(BigInt.asUintN(78, scaled)) / 2 ** 100;
  scales[exponent] = { head, tail, decimals };
  return scales[exponent];
}

/** The bytes of "0000" to "9999", the first digit lowest. */
function fourDigitTable(): Int32Array {
  const table = new Int32Array(1e4);
  for (let k = 0; k < 1e4; k++) table[k] = (table[(k / 10) | 0] >> 8) | ((k % 10) << 24);
  for (let k = 0; k < 1e4; k++) table[k] |= 0x30303030;
  return table;
}
