import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  constant,
  empirical,
  exponential,
  fitExponent,
  fitLaws,
  fitPowerLawTail,
  ksDistance,
  logBins,
  lognormal,
  mixture,
  parseDistribution,
  powerLaw,
  summarize,
  uniform,
} from "../src/index.ts";
import { expectClose, quantiles } from "./helpers.ts";

const TEN = [1.2, 0.4, 2.9, 0.9, 1.7, 5.3, 2.2, 1.1, 3.4, 0.7];

describe("ksDistance", () => {
  test("agrees with SciPy, and leaves the sample unsorted", () => {
    const sample = Float64Array.from(TEN);
    expectClose(ksDistance(sample, exponential(2)), 0.1953119102812866);
    expect([...sample]).toEqual(TEN);
  });

  test("is the largest gap between the cdfs, with atoms and ties", () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, size: "large" });
    fc.assert(
      fc.property(sizes, sizes, fc.nat(2), (sample, atoms, smooth) => {
        const law = mixture([empirical(atoms), uniform(5, 25)], [2 - smooth, smooth]);
        const gapAt = (x: number): number =>
          Math.abs(sample.filter((value) => value <= x).length / sample.length - law.cdf(x));
        const gaps = Array.from({ length: 31 }, (_, x) => [gapAt(x), gapAt(x - 1e-11)]).flat();
        expect(ksDistance(sample, law)).toBeCloseTo(Math.max(...gaps), 9);
      }),
      { seed: 2, numRuns: 150 },
    );
  });

  test("a tolerance puts near values on an atom, and does not flatter a continuous law", () => {
    const near = [1 - 5e-7, 1 + 5e-7];
    expect(ksDistance(near, constant(1))).toBe(0.5);
    expect(ksDistance(near, constant(1), { tolerance: 1e-6 })).toBe(0);
    const law = lognormal(1, 1);
    expectClose(ksDistance(quantiles(law, 1000), law, { tolerance: 0.01 }), 0.0005, 1e-6);
  });

  test("refuses an empty sample and NaN", () => {
    for (const sample of [[], [Number.NaN], [1, Number.NaN, 2]]) {
      expect(() => ksDistance(sample, constant(1))).toThrow(RangeError);
    }
  });
});

test.each([-2, 0, 1, 1.75, 2, 4])("fitExponent finds %d, and ignores values out of range", (m) => {
  const sample = [0.01, ...quantiles(powerLaw(m, 0.1, 2), 5000), 70];
  expect(fitExponent(sample, 0.1, 2)).toBeCloseTo(m, 2);
});

test("fitExponent is Hill's estimator without a max, and NaN without a maximum", () => {
  expectClose(fitExponent([Math.E, Math.E ** 3], 1), 1.5);
  for (const sample of [[], [1, 1], [2], [9]]) expect(fitExponent(sample, 1, 2)).toBeNaN();
});

test("logBins estimates the density, and counts every value once", () => {
  const law = powerLaw(1.75, 0.1, 2);
  const { counts, centres, density } = logBins(quantiles(law, 50_000), { bins: 20 });
  expect(counts.reduce((sum, count) => sum + count)).toBe(50_000);
  for (const [k, centre] of centres.entries()) expectClose(density[k], law.pdf(centre), 0.005);
  expect(logBins([0.5, 1, 3, 9, 16], { min: 1, max: 16, bins: 2 }).counts).toEqual([2, 2]);
  expect(logBins([3, 3]).counts).toEqual([2]);
});

test("summarize gives the textbook figures", () => {
  const { count, mean, median, geometricMean, sd, min, max } = summarize([8, 1, 4, 2]);
  expect([count, median, min, max]).toEqual([4, 3, 1, 8]);
  expectClose(mean, 3.75);
  expectClose(geometricMean, Math.sqrt(8));
  expectClose(sd, Math.sqrt(28.75 / 3));
});

describe("fitLaws", () => {
  test.each([
    ["lognormal:median=3e-12,sigma=0.7", { median: 3e-12, sigma: 0.7 }],
    ["gamma:shape=2.5,scale=4e12", { shape: 2.5, scale: 4e12 }],
    ["weibull:shape=2.2,scale=5", { shape: 2.2, scale: 5 }],
    ["normal:mean=3,sd=2", { mean: 3, sd: 2 }],
    ["exponential:mean=7", { mean: 7 }],
    ["uniform:min=2,max=5", { min: 2, max: 5 }],
    ["power-law:exponent=1.75,min=0.1,max=2", { exponent: 1.75, min: 0.1, max: 2 }],
    ["tapered-power-law:exponent=1.5,min=1,cutoff=40", { exponent: 1.5, cutoff: 40 }],
  ])("ranks %s first on its own sample", (spec, parameters) => {
    const [best] = fitLaws(quantiles(parseDistribution(spec), 5000));
    expect(best.name).toBe(spec.split(":")[0]);
    expect(best.ks).toBeLessThan(0.001);
    for (const [key, value] of Object.entries(parameters)) {
      expectClose(best.parameters[key], value, 0.01);
    }
  });

  test("agrees with SciPy's estimates", () => {
    const shapes = new Map(fitLaws(TEN).map(({ name, parameters }) => [name, parameters.shape]));
    expectClose(shapes.get("gamma") ?? 0, 2.033171969813532);
    expectClose(shapes.get("weibull") ?? 0, 1.460967, 1e-4);
  });

  test("each log-likelihood is that of its spec", () => {
    const sample = [1, 1.1, 1.3, 1.5, 1.8, 2.2, 2.7, 3.4, 4.5, 7];
    const fits = fitLaws(sample);
    expect(fits).toHaveLength(8);
    for (const { spec, logLikelihood } of fits) {
      const law = parseDistribution(spec);
      const sum = sample.reduce((total, value) => total + Math.log(law.pdf(value)), 0);
      expect(logLikelihood, spec).toBeCloseTo(sum, 3);
    }
  });

  test("any sample gets finite fits with specs that can be read", () => {
    const logs = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 1, maxLength: 12 });
    const width = fc.constantFrom(1e-9, 1e-7, 1e-6, 1e-4, 0.01, 0.25);
    fc.assert(
      fc.property(logs, width, fc.constantFrom(1e-12, 1, 1e12), (steps, step, unit) => {
        const sample = steps.map((k) => unit * Math.exp(k * step));
        const found = { fits: fitLaws(sample), tail: fitPowerLawTail(sample) };
        expect(JSON.parse(JSON.stringify(found))).toEqual(found);
        expect(parseDistribution(found.fits[0].spec).mean).toBeGreaterThan(0);
        if (found.tail) expect(parseDistribution(found.tail.spec).mean).toBeGreaterThan(0);
      }),
      { seed: 3, numRuns: 150 },
    );
  });

  test("equal values are a constant, and have no tail", () => {
    expect(fitLaws([4, 4, 4.000001]).map(({ spec }) => spec)).toEqual(["constant:value=4"]);
    expect(fitPowerLawTail([4, 4, 4])).toBeNull();
  });
});

describe("fitPowerLawTail", () => {
  test.each([500, 40_000])("finds a tail of %d values above a uniform body", (count) => {
    const sample = [...quantiles(uniform(1, 10), count), ...quantiles(powerLaw(2.3, 10), count)];
    const tail = fitPowerLawTail(sample);
    expect(tail?.exponent).toBeCloseTo(2.3, 2);
    expectClose(tail?.min ?? 0, 10, 0.02);
    expectClose(tail?.count ?? 0, count, 0.02);
  });

  test("picks the start that an exhaustive search picks", () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 999 }), { minLength: 30, maxLength: 90 });
    fc.assert(
      fc.property(sizes, (draws) => {
        const sample = draws.map((draw) => Math.round(5000 / draw)).concat(5001);
        const distances = sample.flatMap((min) => {
          const tail = sample.filter((value) => value >= min);
          return tail.length < 10 ? [] : [ksDistance(tail, powerLaw(fitExponent(tail, min), min))];
        });
        expect(fitPowerLawTail(sample)?.ks).toBeCloseTo(Math.min(...distances), 9);
      }),
      { seed: 4, numRuns: 30 },
    );
  });

  test("takes a given start", () => {
    const tail = fitPowerLawTail(TEN, 2);
    expect(tail).toMatchObject({ min: 2, count: 4 });
    expectClose(tail?.exponent ?? 0, fitExponent(TEN, 2));
  });
});
