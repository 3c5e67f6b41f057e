import { poissonVoronoiMixture } from "@va/distributions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type FractionsProblem, fitFractions } from "../src/mixture-fractions.ts";

/** The paper's objective, written out from its equations. */
function objective(problem: FractionsProblem, fractions: number[], offset: number): number {
  const [a, b, gammaOfA] = [3.61, 3.57, 3.759537385102438];
  const terms = problem.nodes.map((y, l) => {
    const parts = problem.scales.map(
      (s, i) =>
        (fractions[i] / s) *
        (b ** a / (s * gammaOfA)) *
        (y / s) ** (a - 1) *
        Math.exp((-b * y) / s),
    );
    const residual = Math.log(parts.reduce((x, z) => x + z)) - offset - problem.logDensity(y);
    return (problem.quadrature?.[l] ?? 1) * residual ** 2;
  });
  return terms.reduce((x, z) => x + z) / 2;
}

test("no feasible move lowers the objective, whatever the scales, nodes and weights", () => {
  const size = fc.integer({ min: -20, max: 20 }).map((k) => Math.exp(k / 10));
  const problems = fc.record({
    scales: fc.array(size, { minLength: 1, maxLength: 7 }),
    points: fc.array(fc.tuple(size, size), { minLength: 1, maxLength: 10 }),
    m: fc.integer({ min: 0, max: 12 }).map((k) => k / 4),
    offset: fc.constantFrom("free" as const, "nonnegative" as const),
  });
  fc.assert(
    fc.property(problems, ({ scales, points, m, offset }) => {
      const [nodes, quadrature] = [0, 1].map((k) => points.map((point) => point[k]));
      const logDensity = (y: number): number => -m * Math.log(y);
      const problem = { scales, nodes, quadrature, offset, logDensity };
      const fit = fitFractions(problem);
      expect(fit.converged).toBe(true);
      expect(Math.min(...fit.fractions)).toBeGreaterThanOrEqual(0);
      expect(fit.fractions.reduce((x, z) => x + z)).toBeCloseTo(1, 12);
      if (offset === "nonnegative") expect(fit.offset).toBeGreaterThanOrEqual(0);

      const least = objective(problem, fit.fractions, fit.offset);
      expect(Math.abs(fit.objective - least)).toBeLessThan(1e-6 * (1 + least));
      const moves = scales.map((_, to) =>
        fit.fractions.map((value, i) => 0.999 * value + (i === to ? 0.001 : 0)),
      );
      const others = moves.map((fractions) => objective(problem, fractions, fit.offset));
      others.push(objective(problem, fit.fractions, fit.offset + 0.001));
      expect(Math.min(...others)).toBeGreaterThan(least - 1e-8 * (1 + least));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  { dimension: 2, parameters: 3, unit: 1e-12 },
  { dimension: 3, parameters: 2, unit: 1e12 },
] as const)("a target that is a mixture gives back its fractions: %o", ({ unit, ...form }) => {
  const scales = [1, 3, 9, 27].map((scale) => scale * unit);
  const fractions = [0.1, 0, 0.3, 0.6];
  const target = poissonVoronoiMixture(scales, fractions, form);
  const nodes = [0.5, 1, 2, 4, 8, 16, 32].map((node) => node * unit);
  const fit = fitFractions({ scales, nodes, logDensity: (y) => Math.log(target.pdf(y)), ...form });
  for (const [i, fraction] of fractions.entries())
    expect(fit.fractions[i]).toBeCloseTo(fraction, 9);
});

test.each([
  [{ scales: [] }, /scales must be/],
  [{ nodes: [1, -1] }, /nodes must be/],
  [{ quadrature: [1] }, /as many weights/],
  [{ nodes: [1, 1e4] }, /no scale makes cells near the node 10000/],
  [{ logDensity: () => -Infinity }, /no density at the node 1/],
])("%o is refused", (fault, message) => {
  const problem = { scales: [1, 2], nodes: [1, 2], logDensity: () => 0, ...fault };
  expect(() => fitFractions(problem)).toThrow(message);
});
