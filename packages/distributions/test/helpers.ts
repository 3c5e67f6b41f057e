import { expect } from "vitest";
import type { Distribution } from "../src/index.ts";

/** Asserts a relative error. */
export function expectClose(actual: number, expected: number, tolerance: number = 1e-9): void {
  expect(Math.abs(actual / expected - 1), `${actual} is not ${expected}`).toBeLessThan(tolerance);
}

/** Simpson's rule on a logarithmic axis: a truth that shares no code with the package. */
export function integral(f: (x: number) => number, low: number, high: number): number {
  const steps = 4000;
  const step = Math.log(high / low) / steps;
  let sum = 0;
  for (let k = 0; k <= steps; k++) {
    const x = Math.min(low * Math.exp(k * step), high);
    sum += (k === 0 || k === steps ? 1 : k % 2 === 1 ? 4 : 2) * f(x) * x;
  }
  return (sum * step) / 3;
}

/** The most even sample that a law has. */
export function quantiles(law: Distribution, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) => law.quantile((i + 0.5) / count));
}
