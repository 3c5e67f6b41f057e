// Closed forms for the power law of exponent 1.75, and measures that share no code with the library.

export const powerLaw = (min, max) => `power-law:exponent=1.75,min=${min},max=${max}`;

export const powerQuantiles = (min, max, count) =>
  Array.from(
    { length: count },
    (_, i) => (min ** -0.75 + ((i + 0.5) / count) * (max ** -0.75 - min ** -0.75)) ** (-4 / 3),
  );

export function powerKs(sizes, min, max) {
  const shares = Float64Array.from(
    sizes,
    (size) => (size ** -0.75 - min ** -0.75) / (max ** -0.75 - min ** -0.75),
  ).sort();
  return shares.reduce(
    (gap, share, i) => Math.max(gap, share - i / shares.length, (i + 1) / shares.length - share),
    0,
  );
}

/** The largest relative difference between sizes, once sorted, and ascending targets. */
export const worstError = (sizes, targets) =>
  Float64Array.from(sizes)
    .sort()
    .reduce((worst, size, i) => Math.max(worst, Math.abs(size / targets[i] - 1)), 0);

export function area(polygons) {
  let twice = 0;
  for (const ring of polygons.flat()) {
    ring.forEach(([x, y], k) => {
      const [nextX, nextY] = ring[(k + 1) % ring.length];
      twice += x * nextY - y * nextX;
    });
  }
  return twice / 2;
}

export function correlation(a, b) {
  const centred = (values) => {
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    return values.map((value) => value - mean);
  };
  const dot = (u, v) => u.reduce((sum, value, k) => sum + value * v[k], 0);
  const [x, y] = [centred(a), centred(b)];
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}
