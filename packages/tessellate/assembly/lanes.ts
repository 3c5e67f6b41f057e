// Arithmetic on two numbers at a time.

/** The dot products of two pairs of vectors. */
export function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return f64x2.add(f64x2.add(f64x2.mul(ax, bx), f64x2.mul(ay, by)), f64x2.mul(az, bz));
}

/** The values nearest to `value` between `low` and `high`. */
export function clamp(value: v128, low: v128, high: v128): v128 {
  return f64x2.pmin(f64x2.pmax(value, low), high);
}

/** The greater of the two lanes. */
export function greater(pair: v128): f64 {
  return f64x2.extract_lane(f64x2.pmax(pair, v128.shuffle<f64>(pair, pair, 1, 0)), 0);
}

/** The x of the two vertices at an address. */
export function xs(pair: usize): v128 {
  return v128.load(pair);
}

/** Their y. */
export function ys(pair: usize): v128 {
  return v128.load(pair, 16);
}

/** Their z. */
export function zs(pair: usize): v128 {
  return v128.load(pair, 32);
}
