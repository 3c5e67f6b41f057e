import { describe, expect, test } from "vitest";
import { solveSites, solveWeights } from "../src/index.ts";
import { overBlocks, partition, reordered } from "../src/linear/blocks.ts";
import { ConjugateGradients } from "../src/linear/conjugate-gradients.ts";
import { graphOf, multiply } from "../src/linear/graph.ts";
import { Multigrid } from "../src/linear/multigrid.ts";
import { Workspace } from "../src/linear/workspace.ts";

/** Cells that are strips across a box of height 1, where everything has a closed form. */
function strips(length) {
  return (sites, weights) => {
    const xs = sites.filter((_, k) => k % 2 === 0);
    const weight = (i) => weights?.[i] ?? 0;
    const gaps = Array.from(xs.subarray(1), (x, i) => x - xs[i]);
    const borders = gaps.map((gap, i) => xs[i] + gap / 2 + (weight(i) - weight(i + 1)) / (2 * gap));
    const edges = [0, ...borders, length];
    const rooms = [2 * xs[0], ...gaps, 2 * (length - xs.at(-1))];
    return {
      dimension: 2,
      sizes: xs.map((_, i) => Math.max(0, edges[i + 1] - edges[i])),
      clearances: Float32Array.from(xs, (_, i) => Math.min(rooms[i], rooms[i + 1]) ** 2),
      facetCount: gaps.length,
      pairs: new Int32Array(gaps.flatMap((_, i) => [i + 1, i])),
      couplings: Float32Array.from(gaps, (gap) => 1 / gap),
      slopes: new Float32Array(
        gaps.flatMap((gap, i) => [
          (borders[i] - xs[i + 1]) / gap,
          0,
          (xs[i] - borders[i]) / gap,
          0,
        ]),
      ),
    };
  };
}

function finish(solver) {
  for (let step = solver.next(); ; step = solver.next()) if (step.done) return step.value;
}

describe("on strips", () => {
  const sites = Float64Array.of(1, 0.5, 4, 0.5, 6, 0.5, 9, 0.5);
  const measure = strips(10);

  test.each([false, true])(
    "solveWeights finds the weights that the borders imply, damped: %s",
    (damped) => {
      const { weights, converged } = finish(
        solveWeights({
          sites,
          measure,
          damped,
          targets: Float64Array.of(1, 2, 3, 4),
          tolerance: 1e-8,
        }),
      );
      // At a border b between x and y: w(y) − w(x) = (b − y)² − (b − x)².
      expect([...weights].map((weight) => weight - weights[0])).toEqual(
        [0, 9, 17, 26].map((w) => expect.closeTo(w, 5)),
      );
      expect(converged).toBe(true);
    },
  );

  test("a damped solve gets past an error so smooth that its first steps barely touch it", () => {
    const count = 400;
    const row = Float64Array.from({ length: 2 * count }, (_, k) => (k % 2 ? 0.5 : k / 2 + 0.5));
    const targets = Float64Array.from({ length: count }, (_, i) => 0.5 + (i + 0.5) / count);
    const solution = finish(
      solveWeights({ sites: row, measure: strips(count), targets, damped: true }),
    );
    const { sizes } = strips(count)(row, solution.weights);
    expect([...sizes]).toEqual(Array.from(targets, (size) => expect.closeTo(size, 5)));
  });

  test("solveSites puts each border midway between two sites, and leaves the caller's alone", () => {
    const moved = finish(
      solveSites({ sites, measure, targets: Float64Array.of(1, 2, 3, 4) }),
    ).sites;
    expect([0, 2, 4].map((k) => (moved[k] + moved[k + 2]) / 2)).toEqual(
      [1, 3, 6].map((b) => expect.closeTo(b, 5)),
    );
    expect(sites[0]).toBe(1);
  });

  test("solveSites admits it when no Voronoi cells have the sizes", () => {
    // The borders at 1 and 7 would put the third site beyond 12.
    const { converged, error } = finish(
      solveSites({ sites, measure, targets: Float64Array.of(1, 6, 1, 2) }),
    );
    expect(converged).toBe(false);
    expect(error).toBeGreaterThan(0.1);
  });

  test("a target that is not positive is refused", () => {
    expect(() =>
      finish(solveWeights({ sites, measure, targets: Float64Array.of(1, 0, 5, 4) })),
    ).toThrow(/positive/);
  });
});

test.each([30, 300])(
  "multigrid needs few steps on a %d² grid with a jump of 1e6 in its weights",
  (side) => {
    const size = side * side;
    const pairs = [];
    for (let i = 0; i < size; i++) {
      if (i % side > 0) pairs.push(i, i - 1);
      if (i >= side) pairs.push(i, i - side);
    }
    const weights = Float32Array.from({ length: pairs.length / 2 }, (_, e) =>
      pairs[2 * e] < size / 2 ? 1 : 1e6,
    );
    const shifts = new Float64Array(size).fill(1, 0, side);
    const space = new Workspace(size);
    const edges = partition(new Int32Array(pairs), weights.length, size, space);
    const graph = graphOf(edges, reordered(weights, 1, edges, space), shifts);
    const truth = shifts.map((_, i) => Math.sin(i) + (i % side) / side);
    const solver = new ConjugateGradients(size, space);
    solver.residual.set(truth.map((value, i) => shifts[i] * value));
    weights.forEach((weight, e) => {
      const [i, j] = pairs.slice(2 * e, 2 * e + 2);
      solver.residual[i] += weight * (truth[i] - truth[j]);
      solver.residual[j] -= weight * (truth[i] - truth[j]);
    });
    const multigrid = new Multigrid(graph, space);
    const found = solver.solve({
      matrix: (x, image) => overBlocks(space.threads, multiply, graph, space.engine, x, image),
      preconditioner: (rhs, x) => multigrid.apply(rhs, x),
      scales: shifts.map(() => 1),
      reduction: 1e-15,
      maxSteps: 30,
    });
    expect(
      found.reduce((worst, value, i) => Math.max(worst, Math.abs(value - truth[i])), 0),
    ).toBeLessThan(1e-5);
  },
);
