import { type GenerateOptions, generate } from "@va/core";
import { outline, project } from "@va/domain";
import { writeGeoJson } from "@va/io";
import { expect, test } from "vitest";
import { coast, floes, lake } from "./cases.ts";
import { run, save, worstError } from "./tools.ts";

/** The rows of numbers that a query of the layer `cells` gives. */
function query(file: string, columns: string): number[][] {
  const sql = ["-dialect", "sqlite", "-sql", `SELECT ${columns} FROM cells`];
  const [, ...rows] = run("ogr2ogr", ["-f", "CSV", "/vsistdout/", file, ...sql])
    .trim()
    .split("\n");
  return rows.map((row) => row.replaceAll('"', "").split(",").map(Number));
}

const cap = [[[0, 90, 180, -90].map((lon) => [lon, 80])]];

test.each<[string, GenerateOptions, number]>([
  ["a box", { ...floes, box: [200, 100] }, 1e-9],
  ["split and holed cells", coast, 1e-9],
  ["connected cells", { ...coast, connected: true }, 1e-9],
  ["wrapped cells", { ...floes, box: [200, 100], periodic: ["x", "y"], wrap: true }, 1e-9],
  ["a lake in degrees", { ...floes, domain: lake([-82, 45], [2, 1]), unit: "km" }, 1e-9],
  ["a sea on the antimeridian", { ...floes, domain: lake([180, 65], [5, 2]) }, 1e-9],
  ["the north pole", { ...floes, domain: cap, coordinates: "lonlat" }, 1e-9],
])(
  "GDAL finds valid cells of the right areas, without overlap, in %s",
  async (_, options, tolerance) => {
    const result = await generate(options);
    let file = save("cells.geojson", writeGeoJson(result));
    const [[valid, sum, union]] = query(
      file,
      "SUM(ST_IsValid(geometry)), SUM(ST_Area(geometry)), ST_Area(ST_Union(geometry))",
    );
    expect(valid).toBe(result.cells.count);
    expect(union / sum).toBeCloseTo(1, 9);

    const { projection } = result.domain;
    if (projection) {
      run("ogr2ogr", [
        "-t_srs",
        projection.definition,
        `${file}.gpkg`,
        file,
        "-lco",
        "GEOMETRY_NAME=geometry",
        "-lco",
        "FID=row",
      ]);
      file += ".gpkg";
    }
    const rows = query(file, "size, ST_Area(geometry)");
    expect(
      worstError(
        rows.map(([size]) => size),
        result.cells.sizes,
      ),
    ).toBeLessThan(1e-12);
    expect(
      worstError(
        rows.map(([, area]) => area),
        result.cells.sizes,
      ),
    ).toBeLessThan(tolerance);
  },
);

test.each([
  ["a lake", lake([-82, 45], [2, 1])],
  ["the equator", lake([20, 0], [30, 20])],
  ["the antimeridian", lake([180, -65], [5, 2])],
  ["the north pole", cap],
])("PROJ agrees to a millimetre on the projection for %s", (_, polygons) => {
  const { projection } = outline(polygons, { coordinates: "lonlat" });
  if (!projection) throw new Error("the outline was not projected");
  const points = polygons.flat(2);
  const args = ["-s_srs", "+proj=longlat +datum=WGS84", "-t_srs", projection.definition];
  const theirs = run(
    "gdaltransform",
    args,
    `${points.map((point) => point.join(" ")).join("\n")}\n`,
  )
    .trim()
    .split("\n");
  expect(theirs).toHaveLength(points.length);
  for (const [k, line] of theirs.entries()) {
    const [x, y] = project(projection, points[k]);
    const [east, north] = line.split(" ").map(Number);
    expect(Math.hypot(east - x, north - y)).toBeLessThan(1e-3);
  }
});
