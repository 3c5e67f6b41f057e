import { expect, test } from "vitest";
import {
  constant,
  type Distribution,
  empirical,
  fromQuantile,
  gamma,
  histogram,
  ksDistance,
  lognormal,
  mixture,
  normal,
  powerLaw,
  raise,
  reweight,
  scale,
  taperedPowerLaw,
  truncate,
  uniform,
  weibull,
} from "../src/index.ts";
import { expectClose, integral, quantiles } from "./helpers.ts";

const own: Distribution = {
  min: 0,
  max: 10,
  mean: 20 / 3,
  pdf: (size) => size / 50,
  cdf: (size) => Math.min(size / 10, 1) ** 2,
  quantile: (probability) => 10 * Math.sqrt(probability),
};

test.each(
  Object.entries({
    "power law": powerLaw(1.75, 0.1),
    tapered: taperedPowerLaw(2, 0.1, 3),
    lognormal: lognormal(2, 1),
    gamma: gamma(2, 1),
    weibull: weibull(1.5, 2),
    normal: normal(2, 1),
    histogram: histogram([0, 1, 3, 9], [1, 2, 6]),
    mixture: mixture([gamma(3, 1), lognormal(1, 0.3)], [1, 2]),
    function: fromQuantile((p) => -2 * Math.log1p(-p)),
    "user's own": own,
  }),
)("sieved %s diameters become volumes by number, as quadrature says", (_, law) => {
  const volumes = raise(reweight(truncate(law, 0.5, 6), -3), 3, Math.PI / 6);
  const byNumber = (d: number): number => law.pdf(d) / d ** 3;
  const volume = (d: number): number => (Math.PI / 6) * d ** 3;
  const total = integral(byNumber, 0.5, 6);
  const share = integral(byNumber, 0.5, 1.3) / total;
  expectClose(volumes.mean, integral((d) => volume(d) * byNumber(d), 0.5, 6) / total, 1e-7);
  expectClose(volumes.cdf(volume(1.3)), share, 1e-7);
  expectClose(volumes.quantile(share), volume(1.3), 1e-7);
  expectClose(volumes.pdf(volume(2)), byNumber(2) / total / (2 * Math.PI), 1e-7);
});

test("a diameter exponent of 2m − 1 is an area exponent of m", () => {
  const areas = raise(powerLaw(2.5, 1, 10), 2);
  expectClose(areas.cdf(7), powerLaw(1.75, 1, 100).cdf(7));
});

test("a narrow normal law can be counted by number, and a wide one needs a min", () => {
  const law = normal(100, 10);
  const mean =
    integral((d) => law.pdf(d) / d, 20, 200) / integral((d) => law.pdf(d) / d ** 2, 20, 200);
  expectClose(reweight(law, -2).mean, mean, 1e-8);
  expect(() => reweight(normal(100, 30), -2)).toThrow(/give it a min/);
  expect(() => reweight(uniform(0, 1), -2)).toThrow(/give it a min/);
});

test("atoms survive truncation and reweighting, ends included", () => {
  const law = truncate(empirical([1, 2, 2, 4, 8]), 2, 4);
  expect([...quantiles(law, 3)]).toEqual([2, 2, 4]);
  expectClose(reweight(law, -1).cdf(2), 0.8);
  expectClose(truncate(mixture([constant(1), uniform(0, 4)]), 1, 3).cdf(1), 2 / 3);
});

test.each([1e-12, 0.3, 7, 1e12])("atoms within a mixture stay on their quantiles at %d", (unit) => {
  const stated = scale(mixture([constant(1.1), constant(3.7), uniform(2, 5)]), unit);
  const law = raise(stated, 3, Math.PI / 6);
  expect(ksDistance(quantiles(law, 300), law)).toBeLessThan(0.5001 / 300);
});

test("a large sample within a mixture can be reweighted", () => {
  const sample = empirical(quantiles(uniform(1, 3), 50_000));
  const law = reweight(mixture([sample, uniform(1, 3)]), 1);
  expectClose(law.quantile(0.5), Math.sqrt(5), 1e-4);
});

test("a range without any of the law is refused", () => {
  expect(() => truncate(uniform(1, 2), 3, 4)).toThrow(/no sizes from 3 to 4/);
  expect(() => truncate(empirical([1, 5]), 2, 4)).toThrow(/no sizes/);
});
