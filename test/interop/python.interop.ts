// Runs the Python blocks of the guides, as they are printed, on files that we write.
import { existsSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type GenerateOptions, generate } from "@va/core";
import { writeCsv, writeGeoJson, writeJson, writeVerticesCsv } from "@va/io";
import { polygonArea, sum } from "d3";
import { expect, test } from "vitest";
import { blocksOf, read } from "../docs/markdown.ts";
import { coast, floes, lake } from "./cases.ts";
import { run, save, worstError } from "./tools.ts";

type Ring = [number, number][];

const pythonOf = (page: string): string[] => blocksOf(read(page), "python").map(({ code }) => code);
const [withPandas, withNumpy, fromVertices, fromJson, ...moreTables] = pythonOf("docs/formats.md");
const [withGeoPandas, withShapely, ...moreShapes] = pythonOf("docs/geometry-formats.md");

/** Runs a block in the folder of a file, and gives the value that an expression then has. */
function valueAfter<T>(block: string, file: string, expression: string): T {
  const script = join(dirname(file), "guide.py");
  const before = "import json, os\nos.chdir(os.path.dirname(__file__))";
  writeFileSync(script, `${before}\n${block}\nprint(json.dumps(${expression}))\n`);
  return JSON.parse(run("/usr/bin/python3", [script]).trimEnd().split("\n").at(-1) ?? "");
}

const box: GenerateOptions = { ...floes, box: [200, 100] };
const inDegrees: GenerateOptions = { ...floes, domain: lake([-82, 45], [2, 1]), unit: "km" };
const thickness = "uniform:min=1,max=2";

test("the two guides have no Python block that is not run here", () => {
  expect([...moreTables, ...moreShapes]).toEqual([]);
});

test.for<[string, GenerateOptions]>([
  ["a box", box],
  ["a lake in degrees, with a further column", { ...inDegrees, connected: true, thickness }],
])("pandas, NumPy and Shapely read the CSV files of %s", async ([, options]) => {
  const result = await generate(options);
  const { sites, sizes } = result.cells;

  const csv = save("cells.csv", writeCsv(result));
  const table = valueAfter(withPandas, csv, '[sites.ravel().tolist(), cells["size"].tolist()]');
  expect(table).toEqual([[...sites], [...sizes]]);
  const discs = valueAfter<number[]>(withNumpy, csv, "(np.pi * diameters**2 / 4).tolist()");
  expect(worstError(discs, sizes)).toBeLessThan(1e-12);

  const vertices = save("cells.vertices.csv", writeVerticesCsv(result));
  const areas = valueAfter<number[]>(fromVertices, vertices, "[p.area for p in polygons]");
  expect(worstError(areas, sizes)).toBeLessThan(1e-9);
});

test("Python rebuilds split and holed cells from the GeoJSON and from the saved result", async () => {
  const result = await generate(coast);
  const { count, sizes } = result.cells;
  expect(Math.min(result.report.splitCells, result.report.holedCells)).toBeGreaterThan(0);

  const geoJson = save("cells.geojson", writeGeoJson(result));
  const [areas, stated] = valueAfter<number[][]>(
    withShapely,
    geoJson,
    "[[p.area for p in polygons], sizes]",
  );
  expect(worstError(areas, sizes)).toBeLessThan(1e-9);
  expect(stated).toEqual([...sizes]);

  // A hole runs clockwise, so its signed area is negative.
  const saved = save("result.json", writeJson(result));
  const outlines = valueAfter<Ring[][]>(fromJson, saved, `[outline(i) for i in range(${count})]`);
  const signedAreas = outlines.map((rings) => sum(rings, (ring) => -polygonArea(ring)));
  expect(worstError(signedAreas, sizes)).toBeLessThan(1e-9);
});

test.for<[string, GenerateOptions]>([
  ["a plane", coast],
  ["degrees", inDegrees],
])("GeoPandas reads and draws cells in %s", async ([, options]) => {
  const result = await generate(options);
  const { projection } = result.domain;
  const file = save("cells.geojson", writeGeoJson(result));
  const planar = projection ? `cells.to_crs(${JSON.stringify(projection.definition)})` : "cells";
  const [isGeographic, areas] = valueAfter<[boolean, number[]]>(
    withGeoPandas,
    file,
    `[cells.crs.is_geographic, ${planar}.area.tolist()]`,
  );
  expect(isGeographic).toBe(projection !== undefined);
  expect(worstError(areas, result.cells.sizes)).toBeLessThan(1e-9);
  expect(existsSync(join(dirname(file), "map.png"))).toBe(true);
});
