import { outline } from "@va/domain";
import { readOptionFile, readOutline, readOutlineSizes } from "@va/io";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { shapefile } from "./shapefiles.ts";

const gis = () => import("@va/gis");
const box = (x, y, w, h) => [
  [x, y],
  [x, y + h],
  [x + w, y + h],
  [x + w, y],
  [x, y],
];
const [lake, island, pond] = [box(10, 50, 3, 2), box(11, 51, 1, 0.5), box(14, 50, 1, 1)];
const area = async (file) =>
  outline((await readOutline(file, { gis })).domain, { coordinates: "planar" }).size;

describe("a shapefile", () => {
  const shp = shapefile([island, lake], [pond]);
  const prj = strToU8(
    'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]',
  );

  test("has its holes found, whatever their order and winding", async () => {
    expect([...(await readOutlineSizes(shp, { gis, coordinates: "planar" })).sizes]).toEqual([
      5.5, 1,
    ]);
  });

  test("gives its areas as a sample of sizes", async () => {
    const { options } = await readOptionFile("sizes", shp, {
      gis,
      coordinates: "planar",
      pixelSize: 2,
    });
    expect(options).toEqual({ sizes: Float64Array.of(22, 4), measure: "area" });
    await expect(readOptionFile("sizes", shp, { gis, column: "a" })).rejects.toThrow(
      /ogr2ogr -f CSV/,
    );
  });

  test("is read from a zip with its system, and without its deleted rows", async () => {
    const dbf = Buffer.concat([
      Buffer.from([3, 0, 0, 0, 2, 0, 0, 0, 12, 0, 2, 0]),
      Buffer.from(" a*b"),
    ]);
    const zip = zipSync({
      "a/LAKE.SHP": shp,
      "a/lake.prj": prj,
      "a/lake.dbf": dbf,
      "__MACOSX/a/._LAKE.SHP": prj,
    });
    expect((await readOutline(zip, { gis })).coordinates).toBe("lonlat");
    expect(await area(zip)).toBe(5.5);
    await expect(area(zipSync({ "a.shp": shp, "b.shp": shp }))).rejects.toThrow(/"a.shp", "b.shp"/);
    await expect(area(zip.subarray(0, 300))).rejects.toThrow(/cut short/);
  });

  test("is refused wherever it is cut", async () => {
    for (let length = 4; length < shp.length; length += 7) {
      await expect(area(shp.subarray(0, length))).rejects.toThrow(/cut short/);
    }
  });
});

describe("KML", () => {
  const ring = (points) =>
    `<LinearRing><coordinates>\n${points.map((p) => `${p.join(", ")},0`).join("\n\t")}</coordinates></LinearRing>`;
  const kml = `<?xml version="1.0"?><kml><Folder><Placemark><name>Salt & ice</name><MultiGeometry>
    <Polygon><innerBoundaryIs>${ring(island)}</innerBoundaryIs><outerBoundaryIs>${ring(lake)}</outerBoundaryIs></Polygon>
    <Polygon><outerBoundaryIs>${ring(pond)}</outerBoundaryIs></Polygon></MultiGeometry></Placemark>
    <Placemark><Point><coordinates>1,2</coordinates></Point></Placemark></Folder></kml>`;

  test("is read in degrees, also zipped or with a prefix on its elements", async () => {
    expect(await readOutline(kml, { gis })).toMatchObject({
      coordinates: "lonlat",
      notes: ["skipped 1 feature without an area"],
    });
    for (const file of [
      kml,
      zipSync({ "doc.kml": strToU8(kml) }),
      kml.replace(/<(\/?)(?=\w)/g, "<$1kml:"),
    ]) {
      expect(await area(file)).toBe(6.5);
    }
  });

  test.each([
    [kml.slice(0, kml.indexOf("</Polygon>") + 10), /ends before <kml> is closed/],
    [kml.replace("14, 51", "14, x"), /"14,x,0" is not a point/],
    [`<kml>${"<Folder>".repeat(1e5)}`, /nested over 200 deep/],
  ])("is refused when damaged (%#)", async (file, message) => {
    await expect(area(file)).rejects.toThrow(message);
  });
});

describe("TopoJSON", () => {
  const topology = {
    type: "Topology",
    transform: { scale: [100, 10], translate: [1000, 500] },
    arcs: [
      [
        [4, 0],
        [0, 4],
      ],
      [
        [4, 4],
        [-4, 0],
        [0, -4],
        [4, 0],
      ],
      [
        [4, 0],
        [5, 1],
        [-5, 3],
      ],
    ],
    objects: {
      bay: { type: "Polygon", arcs: [[0, 1]] },
      cove: { type: "Polygon", arcs: [[2, -1]] },
    },
  };

  test("is decoded, and several objects are named in a warning", async () => {
    const { sizes, notices } = await readOutlineSizes(JSON.stringify(topology), { gis });
    expect([...sizes]).toEqual([16_000, 10_000]);
    expect(notices[0]).toMatchObject({
      level: "warning",
      text: expect.stringContaining('"bay", "cove"'),
    });
  });

  test("is refused without an arc that it names", async () => {
    await expect(area(JSON.stringify({ ...topology, arcs: [] }))).rejects.toThrow(
      /an arc that they name/,
    );
  });
});

test("GeoJSON, WKT and tables do not load the package", async () => {
  const load = vi.fn(gis);
  for (const file of [JSON.stringify([lake]), "POLYGON((0 0,1 0,1 1))", lake.join("\n")])
    await readOutline(file, { gis: load });
  expect(load).not.toHaveBeenCalled();
});
