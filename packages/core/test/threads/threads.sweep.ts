import { expect, test } from "vitest";
import { atFifthBlock, onThreads, useBundle } from "./bundle.ts";

const run = useBundle();
const target = "lognormal:mean=1,sd=0.6";
const FLAT = { target, count: 32_000 };
const SOLID = { target, count: 6000, dimension: 3 };
// biome-ignore format: a ring reads best on one line
const [ell, island] = [
  [[0, 0], [240, 0], [240, 100], [100, 100], [100, 240], [0, 240]],
  [[260, 0], [300, 0], [300, 40], [260, 40]],
];
const COAST = { target, domain: [[ell], [island]], coordinates: "planar" };
const phase = [
  { name: "a", share: 0.6, target },
  { name: "b", share: 0.4, target: "lognormal:mean=2,sd=0.5" },
];

test.for([
  { ...FLAT, periodic: ["x", "y"], rounding: 2 },
  { ...FLAT, method: "power", periodic: ["x"], wrap: true, stretch: [2, 1] },
  { ...FLAT, method: "power", concentration: 0.8, gap: 0.02, thickness: target },
  { ...FLAT, method: "power", minEdge: 0.05, pin: [{ at: [20, 20], size: 50 }] },
  { ...FLAT, gradient: "radial", concentration: 0.9, tolerance: 1e-9 },
  { ...COAST, connected: true },
  { ...COAST, method: "power" },
  { ...SOLID, periodic: ["x", "y", "z"], orientations: "random", voxels: [40, 40, 40] },
  { target, disc: 12, height: 14, method: "power" },
  { phase, count: 6000, dimension: 3 },
])("%j has the same bits on one, two and five threads", (options) => {
  const call = `generate({ ...${JSON.stringify(options)}, seed: 1, threads })`;
  const [one, ...more] = run(onThreads(call, [1, 2, 5]));
  expect(one.converged).toBe(true);
  for (const other of more) expect(other.digest).toBe(one.digest);
  expect(more[0].helped + more[1].helped).toBeGreaterThan(0);
});

test.for([
  [2, 40_000],
  [3, 8000],
])("given sites in %iD get the same weights on any threads", ([dimension, count]) => {
  const inputs = `let state = 1;
    const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
    const sites = Float64Array.from({ length: ${dimension * count} }, random);
    const sizes = Float64Array.from({ length: ${count} }, () => 1 + 3 * random());`;
  const call = `fromSites({ sites, sizes, box: ${JSON.stringify(Array(dimension).fill(1))}, rescale: true, threads })`;
  const [one, three] = run(inputs + onThreads(call, [1, 3]));
  expect(one.converged).toBe(true);
  expect(three.digest).toBe(one.digest);
  expect(three.helped).toBeGreaterThan(0);
});

test("a worker that falls silent within a block ends the run", () => {
  const body = `return generate({ ...${JSON.stringify(SOLID)}, threads: 2 }).catch(({ message }) => message)`;
  expect(run(body, { inWorker: atFifthBlock("for (;;);") })).toMatch("it no longer answers");
});
