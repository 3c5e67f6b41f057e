import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  cumulativeCurve,
  empirical,
  fromQuantile,
  histogram,
  parseDistribution,
  poissonVoronoi,
  poissonVoronoiMixture,
  powerLaw,
  raise,
  taperedPowerLaw,
} from "../src/index.ts";
import { expectClose, integral, quantiles } from "./helpers.ts";

// From scipy.stats: the mean, the density at the median, and the quantiles at 1e-4, 0.5 and 0.9999.
const SCIPY: [string, ...number[]][] = [
  [
    "lognormal:median=2,sigma=0.8",
    2.754255528672,
    0.2493389252509,
    0.1020731048903,
    2,
    39.18759994908,
  ],
  [
    "gamma:shape=0.3,scale=2",
    0.6,
    0.9692569190616,
    6.472880453207e-14,
    0.1462622717339,
    13.38931959084,
  ],
  ["gamma:shape=40,scale=0.5", 20, 0.1267737658814, 10.31111609202, 19.83358250534, 33.94563027866],
  [
    "gamma:shape=2500,scale=1",
    2500,
    0.007979466247379,
    2318.311762729,
    2499.666674569,
    2690.241646345,
  ],
  [
    "gamma:shape=1e6,scale=1",
    1000000,
    0.0003989423583465,
    996285.2598359,
    999999.6666667,
    1003723.294218,
  ],
  [
    "weibull:shape=1.7,scale=3",
    2.676733507498,
    0.2436437155146,
    0.01331045348742,
    2.418183051558,
    11.07496195432,
  ],
  [
    "normal:mean=1,sd=0.8",
    1.163380367119,
    0.5526915016005,
    0.0003916041166675,
    1.106241343341,
    3.997703272563,
  ],
  [
    "normal:mean=1,sd=0.1,min=2",
    2.009809323396,
    50.8293152417,
    2.000000990335,
    2.006841183608,
    2.087455532879,
  ],
  [
    "power-law:exponent=1,min=1,max=50",
    12.52548871313,
    0.0361504408438,
    1.00039127883,
    7.071067811865,
    49.98044371045,
  ],
  [
    "power-law:exponent=2,min=1,max=50",
    3.991860209621,
    0.2654081632653,
    1.000098009605,
    1.960784313725,
    49.75619464623,
  ],
  [
    "power-law:exponent=2.5,min=3",
    9,
    0.1574901312369,
    3.000200016668,
    4.762203155905,
    1392.476650084,
  ],
  [
    "poisson-voronoi",
    1.011204481793,
    0.7929374190238,
    0.04663176782491,
    0.9195232399387,
    4.24539098488,
  ],
  [
    "poisson-voronoi:dimension=3,parameters=3",
    0.9996724160438,
    0.9658715797448,
    0.09292681775839,
    0.9443600564187,
    3.274573843342,
  ],
];

test.each(SCIPY)("%s agrees with SciPy", (spec, mean, density, ...sizes) => {
  const law = parseDistribution(spec);
  expectClose(law.mean, mean);
  expectClose(law.pdf(sizes[1]), density, 1e-8);
  [1e-4, 0.5, 0.9999].forEach((probability, k) => {
    expectClose(law.quantile(probability), sizes[k]);
    expectClose(law.cdf(sizes[k]), probability, 1e-6);
  });
});

test("quantiles rise, invert the cdf, and scale with the unit from 1e-12 to 1e12", () => {
  const specs = (u: number, w: number): string[] => [
    `power-law:exponent=${w},min=${u},max=${1e5 * u}`,
    `tapered-power-law:exponent=${w},min=${u},cutoff=${300 * u}`,
    `lognormal:mean=${u},sd=${w * u}`,
    `gamma:mean=${u},sd=${w * u}`,
    `weibull:mean=${u},sd=${w * u}`,
    `normal:mean=${u},sd=${w * u},max=${2 * u}`,
    `exponential:mean=${u},min=${10 * w * u}`,
    `uniform:min=${u},max=${(1 + w) * u}+lognormal:mean=${20 * u},sd=${u}`,
  ];
  const width = fc.integer({ min: 1, max: 300 }).map((n) => n / 100);
  fc.assert(
    fc.property(fc.nat(7), fc.integer({ min: -12, max: 12 }), width, (kind, decade, w) => {
      const unit = 10 ** decade;
      const [law, plain] = [unit, 1].map((u) => parseDistribution(specs(u, w)[kind]));
      const sizes = quantiles(law, 200);
      expect(sizes).toEqual(sizes.toSorted());
      const errors = sizes.map((size, i) => Math.abs(law.cdf(size) - (i + 0.5) / 200));
      expect(Math.max(...errors)).toBeLessThan(1e-10);
      expectClose(law.mean, unit * plain.mean);
      expectClose(law.quantile(0.3), unit * plain.quantile(0.3));
    }),
    { seed: 1, numRuns: 80 },
  );
});

describe("power laws", () => {
  const exponents = [-1, 0, 0.5, 1 - 1e-12, 1, 1 + 1e-9, 1.75, 2 - 1e-13, 2, 2 + 1e-7, 3, 4.5];

  test.each(exponents)("exponent %d matches quadrature, plain and tapered", (m) => {
    const cases = [
      { law: powerLaw(m, 0.1, 2000), shape: (y: number) => y ** -m },
      { law: taperedPowerLaw(m, 0.1, 5), shape: (y: number) => y ** -m * Math.exp(-y / 5) },
    ];
    for (const { law, shape } of cases) {
      const total = integral(shape, 0.1, 2000);
      expectClose(law.mean, integral((y) => y * shape(y), 0.1, 2000) / total);
      expectClose(law.pdf(3), shape(3) / total);
      for (const size of [0.3, 25]) expectClose(law.cdf(size), integral(shape, 0.1, size) / total);
      expectClose(law.quantile(law.cdf(0.7)), 0.7);
    }
  });

  test("without an upper end, the mean is finite only above exponent 2", () => {
    expect(powerLaw(2, 1).mean).toBe(Infinity);
    expectClose(powerLaw(2.001, 1).mean, 1001);
  });
});

describe("the Poisson-Voronoi law", () => {
  test.each([
    [2, 2, 0.2802],
    [2, 3, 0.2802],
    [3, 2, 0.179],
    [3, 3, 0.179],
  ] as const)(
    "in %dD with %d parameters has the known moments",
    (dimension, parameters, variance) => {
      const law = poissonVoronoi(4, { dimension, parameters });
      expectClose(law.mean, 4, 0.012);
      expectClose(raise(law, 2).mean - law.mean ** 2, 16 * variance, 0.012);
    },
  );

  test("a mixture counts each scale by its fraction over its size", () => {
    const law = poissonVoronoiMixture([1, 0.25], [0.5, 0.5]);
    expectClose(
      law.pdf(0.4),
      0.2 * poissonVoronoi(1).pdf(0.4) + 0.8 * poissonVoronoi(0.25).pdf(0.4),
    );
    expectClose(law.mean, (0.4 * 3.61) / 3.57);
  });
});

describe("measured laws", () => {
  test("a sample keeps its ties, and is left as it was", () => {
    const sample = Float64Array.of(5, 1, 2, 2);
    const law = empirical(sample);
    expect([...quantiles(law, 8)]).toEqual([1, 1, 2, 2, 2, 2, 5, 5]);
    expect([0.9, 1, 2, 4.9, 5].map(law.cdf)).toEqual([0, 0.25, 0.75, 0.75, 1]);
    expect(law.mean).toBe(2.5);
    expect([...sample]).toEqual([5, 1, 2, 2]);
  });

  test("a histogram is uniform in each bin, and skips empty ones", () => {
    const law = histogram([0, 1, 2, 4, 8, 9], [0, 30, 0, 10, 0]);
    expect([law.min, law.max]).toEqual([1, 8]);
    expect([0.375, 0.75, 0.875].map(law.quantile)).toEqual([1.5, 2, 6]);
    expectClose(law.mean, 0.75 * 1.5 + 0.25 * 6);
    expect([1.5, 3, 6].map(law.pdf)).toEqual([0.75, 0, 0.0625]);
  });

  test("a curve that starts above 0 puts that share on its first value", () => {
    const law = cumulativeCurve([2, 4], [0.2, 1]);
    expect([law.min, law.cdf(1.99), law.cdf(2), law.quantile(0.1)]).toEqual([2, 0, 0.2, 2]);
    expectClose(law.mean, 0.2 * 2 + 0.8 * 3);
  });

  test.each([
    [() => empirical([]), /empty/],
    [() => empirical([1, -2]), /value 2 is -2/],
    [() => empirical([1, Number.NaN]), /value 2 is NaN/],
    [() => histogram([1, 2], [1, 1]), /needs 3 edges/],
    [() => histogram([1, 3, 2], [1, 1]), /entry 3/],
    [() => histogram([1, 2], [0]), /empty/],
    [() => cumulativeCurve([1, 2], [0, 100]), /divide percentages/],
    [() => cumulativeCurve([1, 2], [0, 0.9]), /add a last point/],
    [() => cumulativeCurve([0, 2], [0.1, 1]), /exactly 0/],
  ])("bad table %# is refused", (make, message) => {
    expect(make).toThrow(RangeError);
    expect(make).toThrow(message);
  });
});

describe("a user's quantile function", () => {
  test("gets its cdf, density, mean and range", () => {
    const law = fromQuantile((p) => -3 * Math.log1p(-p));
    expect([law.min, law.max]).toEqual([0, Infinity]);
    expectClose(law.mean, 3);
    expectClose(law.cdf(2), 1 - Math.exp(-2 / 3));
    expectClose(law.pdf(2), Math.exp(-2 / 3) / 3, 1e-6);
  });

  test("may have a heavy tail, or no mean at all", () => {
    expectClose(fromQuantile((p) => (1 - p) ** -0.8).mean, 5, 1e-4);
    expect(fromQuantile((p) => 1 / (1 - p)).mean).toBe(Infinity);
  });

  test("may have steps", () => {
    const law = fromQuantile((p) => (p < 0.37 ? 1 : 20));
    expectClose(law.mean, 0.37 + 0.63 * 20);
    expectClose(law.cdf(1), 0.37);
    expect([law.min, law.max]).toEqual([1, 20]);
  });

  test("must be positive, finite and rising", () => {
    expect(() => fromQuantile((p) => p - 0.5)).toThrow(/positive finite/);
    expect(() => fromQuantile((p) => (p > 0.9 ? Infinity : 1))).toThrow(/positive finite/);
    expect(() => fromQuantile((p) => 2 - p)).toThrow(/must not fall/);
  });
});
