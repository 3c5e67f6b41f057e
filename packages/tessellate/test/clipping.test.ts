import { bruteCell2, bruteCell3, lcg, randomSites } from "@va/brute-force";
import { box, hilbertOrder } from "@va/domain";
import { describe, expect, test } from "vitest";
import { allocateLocally, BLOCK } from "../src/allocate.ts";
import { ClippedCells } from "../src/clipping/clipped-cells.ts";
import { sharedInstance } from "../src/clipping/wasm/instance.ts";
import { Shape } from "../src/shape.ts";

const AXES = ["x", "y", "z"];
const cube = box([1, 1, 1]);
const torus = box([1, 1, 1], { periodic: AXES });

function sourceOf(domain, sites, { weights, useWasm = true, allocate = allocateLocally } = {}) {
  const source = new ClippedCells(domain, sites.length / domain.dimension, allocate, useWasm);
  source.update(sites, weights);
  return source;
}

function cellOf(source, id) {
  const shape = new Shape();
  source.describe(id, shape, true);
  const neighbours = [...shape.neighbours.subarray(0, shape.facetCount)];
  return { size: shape.size, pointCount: shape.pointCount, neighbours: neighbours.sort() };
}

const cellsOf = (source, count) => Array.from({ length: count }, (_, id) => cellOf(source, id));
const totalSize = (cells) => cells.reduce((sum, { size }) => sum + size, 0);

/** The nodes of a cubic lattice in the unit cube, each moved by up to `noise`. */
function lattice(side, noise) {
  const random = lcg(3);
  return Float64Array.from({ length: 3 * side ** 3 }, (_, k) => {
    const step = Math.floor(Math.floor(k / 3) / side ** (k % 3)) % side;
    return (step + 0.5) / side + noise * random();
  });
}

test("the WebAssembly runs here, so the tests below do try it", () => {
  expect(sharedInstance()).toBeDefined();
});

describe.each([
  { name: "WebAssembly", useWasm: true },
  { name: "JavaScript", useWasm: false },
])("cells clipped in $name", ({ useWasm }) => {
  test.each([2, 3])("equal brute force in %dD as sites and weights change", (dimension) => {
    const brute = dimension === 2 ? bruteCell2 : bruteCell3;
    for (let seed = 0; seed < 12; seed++) {
      const [count, scale] = [1 + 2 * seed, [1e-9, 1, 1e9][seed % 3]];
      const periodic = AXES.slice(0, seed % (dimension + 1));
      const domain = box([3 * scale, scale, scale].slice(0, dimension), { periodic });
      const source = new ClippedCells(domain, count, allocateLocally, useWasm);
      const random = lcg(seed);
      for (const draw of [0, 0, 100]) {
        const sites = randomSites(count, domain, seed + draw);
        const weights = Float64Array.from({ length: count }, () => 0.4 * random() * scale ** 2);
        source.update(sites, weights);
        const cells = cellsOf(source, count);
        expect(totalSize(cells) / domain.size).toBeCloseTo(1, 11);
        const truth = brute(seed, sites, domain, weights).size;
        expect((cells[seed].size - truth) / domain.size).toBeCloseTo(0, 11);
      }
    }
  });

  test.each([1e-14, 1e-13, 1e-12, 1e-11])("fill the box on a lattice with noise of %d", (noise) => {
    for (const { size } of cellsOf(sourceOf(torus, lattice(8, noise), { useWasm }), 512)) {
      expect(size * 512).toBeCloseTo(1, 8);
    }
  });

  test.each([300, 1500])("may have %d faces", (faces) => {
    const sites = [0.5, 0.5, 0.5];
    for (let k = 0; k < faces; k++) {
      const z = (2 * k + 1) / faces - 1;
      const across = Math.sqrt(1 - z * z);
      const direction = [across * Math.cos(2.4 * k), across * Math.sin(2.4 * k), z];
      sites.push(...direction.map((value) => 0.5 + 0.4 * value));
    }
    const cells = cellsOf(sourceOf(cube, Float64Array.from(sites), { useWasm }), faces + 1);
    expect(cells[0].neighbours).toHaveLength(faces);
    expect(totalSize(cells)).toBeCloseTo(1, 11);
  });

  test("have the same bits on a twin that takes the blocks in another order", () => {
    const count = 2 * BLOCK;
    const random = randomSites(count, torus, 4);
    const order = hilbertOrder(random, torus);
    const sites = random.map((_, k) => random[3 * order[Math.floor(k / 3)] + (k % 3)]);
    const arrays = [];
    const allocate = (kind, length) => arrays[arrays.push(new kind(length)) - 1];
    sourceOf(torus, sites, { useWasm, allocate });
    let next = 0;
    const twin = new ClippedCells(torus, count, () => arrays[next++], useWasm);
    const cells = [];
    for (let k = BLOCK; k < count + BLOCK; k++) cells[k % count] = cellOf(twin, k % count);
    expect(cells).toEqual(cellsOf(sourceOf(torus, sites, { useWasm }), count));

    // A second description writes nothing that is shared.
    const bytes = () => Buffer.concat(arrays.map(({ buffer }) => new Uint8Array(buffer)));
    const before = bytes();
    cellsOf(twin, count);
    expect(bytes().equals(before)).toBe(true);
  });
});

describe("WebAssembly and JavaScript make the same cells", () => {
  const sites = randomSites(1500, cube, 9);
  const siteAt = (k) => Math.floor(k / 3);
  const wave = Float64Array.from(
    { length: 1500 },
    (_, id) => 0.04 * Math.sin(6.28 * sites[3 * id]),
  );
  test.each([
    ["far from their sites", torus, sites, wave],
    ["of graded sites", cube, sites.map((x, k) => x * 10 ** (-siteAt(k) / 250))],
    ["beside a crowd", torus, sites.map((x, k) => (siteAt(k) < 40 ? x : 0.4 + 1e-3 * x))],
    ["of sites in a plane", torus, sites.map((x, k) => (k % 3 === 1 ? 0.5 : x))],
    ["of a lattice", torus, lattice(7, 0)],
  ])("%s", (_, domain, sites, weights) => {
    const [wasm, plain] = [true, false].map((useWasm) =>
      cellsOf(sourceOf(domain, sites, { weights, useWasm }), sites.length / 3),
    );
    expect(totalSize(wasm)).toBeCloseTo(1, 10);
    const differing = wasm.filter(
      ({ size, pointCount, neighbours }, id) =>
        Math.abs(size - plain[id].size) > 1e-8 * size ||
        pointCount !== plain[id].pointCount ||
        String(neighbours) !== String(plain[id].neighbours),
    );
    expect(differing).toEqual([]);
  });
});

test("two diagrams that take turns keep their own sites", () => {
  const [few, many] = [30, 20_000].map((count) => randomSites(count, cube, count));
  const [first, second] = [sourceOf(cube, few), sourceOf(cube, many)];
  let total = 0;
  for (let id = 0; id < 30; id++) {
    total += cellOf(first, id).size;
    expect(cellOf(second, id).size).toBeLessThan(1e-3);
  }
  expect(total).toBeCloseTo(1, 12);
});
