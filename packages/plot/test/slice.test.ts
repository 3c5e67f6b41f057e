import { fromSites, generate } from "@va/core";
import { cellMap, colourScale, slice } from "@va/plot";
import fc from "fast-check";
import { expect, test } from "vitest";
import { render } from "./look.ts";

const AXES = ["x", "y", "z"] as const;
const SIDES = [3, 4, 5];

function area(ring: number[][]): number {
  return (
    ring.reduce(
      (sum, [x, y], k) => sum + (ring.at(k - 1)?.[0] ?? 0) * y - x * (ring.at(k - 1)?.[1] ?? 0),
      0,
    ) / 2
  );
}

test.each([[[]], [["x", "z"]], [AXES]] as const)(
  "sections tile the plane, each within the nearest site's cell; periodic %j",
  async (periodic) => {
    const result = await generate({
      target: "lognormal:mean=2,sd=1",
      box: SIDES,
      periodic,
      method: "power",
      seed: 1,
    });
    const { sites, weights } = result.cells;
    const power = (id: number, point: number[]): number =>
      point.reduce((sum, value, a) => {
        const gap = Math.abs(value - sites[3 * id + a]);
        return sum + (result.domain.periodic[a] ? Math.min(gap, SIDES[a] - gap) : gap) ** 2;
      }, -weights[id]);
    const tiles = fc.property(fc.nat(2), fc.nat(20), (axis, step) => {
      const at = (SIDES[axis] * step) / 20;
      const sections = slice(result, { axis: AXES[axis], at });
      expect(sections.reduce((sum, { ring }) => sum + area(ring), 0)).toBeCloseTo(
        60 / SIDES[axis],
        9,
      );
      for (const { id, ring } of sections) {
        const middle = [0, 1].map(
          (a) => ring.reduce((sum, point) => sum + point[a], 0) / ring.length,
        );
        const powers = Array.from(weights, (_, other) =>
          power(other, middle.toSpliced(axis, 0, at)),
        );
        expect(powers[id]).toBeCloseTo(Math.min(...powers), 6);
      }
    });
    fc.assert(tiles, { seed: 1, numRuns: 40 });
  },
);

test("a plane along the face between two cells shows one of them", async () => {
  const result = await fromSites({ sites: [1, 1, 0.5, 1, 1, 1.5], box: [2, 2, 2] });
  expect(slice(result, { axis: "z" }).map(({ ring }) => area(ring))).toEqual([4]);
  expect(() => slice(result, { axis: "z", at: 3 })).toThrow(/misses the box; choose from 0 to 2/);
});

test("the picture of a box has the top cell on its top", async () => {
  const result = await fromSites({ sites: [1, 1, 1, 1, 1, 1.8], box: [2, 2, 2] });
  const colourAt = render(cellMap(result, { bare: true, width: 400 }));
  expect(colourAt(200, 60)).toBe(colourScale(result.cells.sizes).colour(result.cells.sizes[1]));
});
