import { bruteCell2, lcg } from "@va/brute-force";
import { describe, expect, test } from "vitest";
import { eachCell, fromSites } from "../src/index.ts";
import { expectSizesInBox, givenSites } from "./given-checks.ts";

const plain = { place: "random", size: "power-law", dimension: 2, count: 400 };
const rectangle = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

describe("given sites with sizes", () => {
  // Steps that are only halved need several times as many on the harder ones of these.
  test.each([
    ["random", "power-law", 2, 9],
    ["random", "one-sided", 2, 12],
    ["random", "one giant", 2, 12],
    ["clustered", "sorted", 2, 20],
    ["in a corner", "power-law", 2, 30],
    ["in close pairs", "power-law", 2, 20],
    ["on a lattice that meets the walls", "sorted", 2, 12],
    ["on a line", "power-law", 2, 10],
    ["random", "one-sided", 3, 12],
    ["clustered", "power-law", 3, 20],
  ])("%s, %s, in %dD, take at most %d steps", async (place, size, dimension, most) => {
    const count = dimension === 2 ? 400 : 100;
    const report = await expectSizesInBox(givenSites({ place, size, dimension, count }));
    expect(report.iterations).toBeLessThanOrEqual(most);
  });

  test.each([1, 2, 3, 5])("can be as few as %d, in a periodic box too", async (count) => {
    for (const periodic of [[], ["x", "y"]]) {
      await expectSizesInBox({ ...givenSites({ ...plain, count }), periodic });
      await expectSizesInBox({ ...givenSites({ ...plain, count, dimension: 3 }), periodic });
    }
  });

  test("take the same steps in any unit", async () => {
    const steps = [];
    for (const scale of [1e-9, 1, 1e9]) {
      steps.push((await expectSizesInBox(givenSites({ ...plain, scale }))).iterations);
    }
    expect(new Set(steps).size).toBe(1);
  });

  test("name their neighbours in the order given", async () => {
    const { cells, domain } = await fromSites(givenSites({ ...plain, count: 60 }));
    const ids = (list) => [...new Set(list)].filter((id) => id >= 0).sort();
    for (const { id, neighbours } of eachCell(cells)) {
      const brute = bruteCell2(id, cells.sites, domain, cells.weights);
      expect(ids(neighbours)).toEqual(ids(brute.facets.map(({ other }) => other)));
    }
  });

  test("keep their digits and get their sizes under a stretch", async () => {
    const given = givenSites(plain);
    const { cells } = await fromSites({ ...given, stretch: [9, 1] });
    expect(cells.sites).toEqual(given.sites);
    const sites = given.sites.map((value, k) => (k % 2 ? value * 3 : value / 3));
    const box = { dimension: 2, min: [0, 0], max: [1 / 3, 3], periodic: [false, false] };
    for (let id = 0; id < cells.count; id += 20) {
      expect(bruteCell2(id, sites, box, cells.weights).size / given.sizes[id]).toBeCloseTo(1, 5);
    }
  });

  test.each([
    ["a hole", [[rectangle(0, 0, 1, 1), rectangle(0.3, 0.3, 0.7, 0.7)]], [0.3, 0.3, 0.7, 0.7]],
    ["two islands", [[rectangle(0, 0, 0.4, 1)], [rectangle(0.6, 0, 1, 1)]], [0.4, 0, 0.6, 1]],
  ])("get their sizes in an outline with %s", async (_, domain, [west, south, east, north]) => {
    const random = lcg(3);
    const points = Array.from({ length: 200 }, () => [random(), random()]).filter(
      ([x, y]) => x < west || x > east || y < south || y > north,
    );
    const sizes = points.map(([x]) => 20 ** (x * random()));
    const { cells, report } = await fromSites({ sites: points, sizes, domain, rescale: true });
    const box = { dimension: 2, min: [0, 0], max: [1, 1], periodic: [false, false] };
    const gap = { ...box, min: [west, south], max: [east, north] };
    for (let id = 0; id < cells.count; id++) {
      const [whole, lost] = [box, gap].map(
        (part) => bruteCell2(id, cells.sites, part, cells.weights).size,
      );
      expect((whole - lost) / (sizes[id] * report.scaleFactor)).toBeCloseTo(1, 5);
    }
  });

  test("get their sizes in a prism", async () => {
    const { sites, sizes } = givenSites({ ...plain, dimension: 3, count: 100, size: "one-sided" });
    const domain = [
      [0, 0],
      [2, 0],
      [0, 2],
    ];
    const { cells, report } = await fromSites({ sites, sizes, domain, height: 1, rescale: true });
    expect(report.iterations).toBeLessThan(20);
    for (let id = 0; id < 100; id++) expect(cells.sizes[id] / sizes[id]).toBeCloseTo(2, 5);
  });

  test("end with their best cells and a warning if round-off bars the tolerance", async () => {
    const given = givenSites({ ...plain, place: "in close pairs" });
    const { cells, report } = await fromSites({ ...given, tolerance: 1e-12 });
    expect(report.converged).toBe(false);
    expect(report.notices.map(({ code }) => code)).toContain("not-converged");
    for (let id = 0; id < 400; id++) expect(cells.sizes[id] / given.sizes[id]).toBeCloseTo(1, 6);
  });

  test.each([
    [(sites) => sites.copyWithin(2 * 31, 2 * 7, 2 * 8), /site (31|7) .* duplicate of site (7|31)/],
    [(sites) => sites.fill(1.5, 2 * 31, 2 * 32), /site 31 .* outside the box/],
    [(sites) => sites.fill(NaN, 2 * 31, 2 * 32), /site 31 .* not finite/],
    [(sites) => sites.subarray(1), /2 numbers each/],
    [(sites) => sites.subarray(0, 0), /no sites/],
  ])("are named as given when one is at fault (%#)", async (spoil, message) => {
    const given = givenSites({ ...plain, count: 50 });
    for (const periodic of [[], ["x"]]) {
      await expect(
        fromSites({ ...given, periodic, sites: spoil(given.sites) }),
      ).rejects.toMatchObject({
        option: "sites",
        message: expect.stringMatching(message),
      });
    }
  });
});
