import { generate } from "@va/core";
import { formatOf, formats, writeCsv, writeGeoJson } from "@va/io";
import { cellAt } from "@va/tessellate";
import { expect, test } from "vitest";

const target = "lognormal:mean=1,sd=0.5";
const TEXTS = ["plain", "ü, 😀", "\ufeff", "", "long ".repeat(40_000)];
const ring = (...xy) => xy.flatMap((x, k) => (k % 2 ? [] : [[x, xy[k + 1]]]));
const CASES = {
  "a box": {},
  "3D cells": { dimension: 3, method: "power" },
  "cells in pieces": { periodic: ["x", "y"], wrap: true },
  "an island": {
    ...{ rescale: true, coordinates: "planar" },
    domain: [ring(0, 0, 9, 0, 9, 9, 0, 9), ring(1, 1, 1, 1.01, 1.01, 1)],
  },
  "degrees across the antimeridian": {
    rescale: true,
    domain: ring(170, 60, -170, 60, -170, 70, 170, 70),
  },
};

async function withColumns(options) {
  const result = await generate({ target, count: 40, seed: 1, ...options });
  const length = result.cells.count;
  const columns = [
    { name: "näme", values: Array.from({ length }, (_, id) => TEXTS[id % TEXTS.length]) },
    { name: "value", values: Float64Array.from({ length }, (_, id) => (id % 3 ? 1 / id : NaN)) },
  ];
  return { ...result, columns };
}

test.each(Object.entries(CASES))(
  "ranges of any length add up to the file, for %s",
  async (_, options) => {
    const result = await withColumns(options);
    for (const { ranges, write, dimensions } of formats) {
      if (!ranges || !dimensions.includes(result.cells.dimension)) continue;
      const whole = Buffer.from([...write(result)].join(""));
      for (const count of [1, 7, 40, 1000]) {
        const posted = Array.from(ranges.split(result, count), (range) => structuredClone(range));
        expect(posted).toHaveLength(Math.ceil(40 / count));
        const chunks = posted.flatMap((range) => [...ranges.encode(range)]);
        expect(Buffer.concat(chunks).equals(whole)).toBe(true);
      }
    }
  },
);

test.each(["cells in pieces", "an island"])(
  "each feature is what JSON.stringify makes, for %s",
  async (name) => {
    const result = await withColumns(CASES[name]);
    const lines = [...writeGeoJson(result)].join("").split("\n").slice(1, -2);
    const features = lines.map((_, id) => {
      const { size, site, weight, perimeter, roundness, polygons } = cellAt(result.cells, id);
      const closed = polygons.map((rings) => rings.map((points) => [...points, points[0]]));
      const own = Object.fromEntries(result.columns.map(({ name, values }) => [name, values[id]]));
      const properties = { id, size, x: site[0], y: site[1], weight, perimeter, roundness, ...own };
      const geometry =
        closed.length === 1
          ? { type: "Polygon", coordinates: closed[0] }
          : { type: "MultiPolygon", coordinates: closed };
      return JSON.stringify({ type: "Feature", properties, geometry });
    });
    expect(lines).toHaveLength(40);
    expect(lines.join("")).toBe(features.join());
  },
);

test("splitting refuses at once what writing refuses, and a length that is no count", async () => {
  const result = await withColumns(CASES["3D cells"]);
  expect(() => formatOf("a.geojson").ranges.split(result, 10)).toThrow("2D cells only");
  expect(() => formatOf("a.csv").ranges.split(result, 0)).toThrow("1 or more, not 0");
  expect([...writeCsv(result)].join("")).toContain(',"ü, 😀",1\n');
});
