import { classic, geoTiff, netCdf4, polar } from "@va/gis/rasters";
import { shapefile } from "@va/gis/shapefiles";
import { workbook } from "@va/io/workbooks";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import type { Project, Spied } from "../project.ts";

const ON_DEMAND = ["geotiff", "h5wasm", "netcdfjs", "proj4", "read-excel-file"];
const GENERATE = "generate --target lognormal:mean=1,sd=0.3 --count 100 --rescale --seed 1";

/** A rectangle of 100 by 50 km in EPSG:3413, which the rasters cover. */
const RING = [
  [0, -1.05e6],
  [0, -1e6],
  [1e5, -1e6],
  [1e5, -1.05e6],
  [0, -1.05e6],
];
const AREA = 5e9;
/** EPSG:3413, as a shapefile has it. */
const PRJ = `PROJCS["WGS_1984_NSIDC_Sea_Ice_Polar_Stereographic_North",GEOGCS["GCS_WGS_1984",${[
  'DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0]',
  'UNIT["Degree",0.0174532925199433]],PROJECTION["Stereographic_North_Pole"]',
  'PARAMETER["False_Easting",0],PARAMETER["False_Northing",0],PARAMETER["Central_Meridian",-45]',
  'PARAMETER["Standard_Parallel_1",70],UNIT["Meter",1]]',
]}`;
const PERCENTAGES = [Array(4).fill(60), Array(4).fill(60)];

const loadedBy = ({ modules }: Spied): string[] =>
  ON_DEMAND.filter((name) => modules.some((url) => url.includes(`/node_modules/${name}/`)));

/** The readers that are loaded only for a file that needs them, each with a dependency of its own. */
export function checkReaders(project: Project): void {
  /** The sum of the sizes in a .csv of cells. */
  function totalOf(path: string): number {
    const rows = project.read(path).trim().split("\n").slice(1);
    return rows.reduce((sum, row) => sum + Number(row.split(",")[4]), 0);
  }

  test("a plain run writes cells and a picture, and loads none of the readers", async () => {
    const run = await project.spy(`${GENERATE} --box 20x10 --out cells.csv cells.png`);
    expect(run.report).toMatchObject({ converged: true, count: 100 });
    expect(totalOf("cells.csv")).toBeCloseTo(200, 6);
    expect(project.bytes("cells.png").toString("latin1", 1, 4)).toBe("PNG");
    expect(loadedBy(run)).toEqual([]);
  });

  test("a workbook gives sizes", async () => {
    const sizes = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
    project.write("sizes.xlsx", workbook({ Floes: [["area"], ...sizes.map((size) => [size])] }));
    const run = await project.spy("generate --sizes sizes.xlsx --one-each --seed 1 --out rows.csv");
    expect(totalOf("rows.csv")).toBeCloseTo(55, 6);
    expect(loadedBy(run)).toEqual(["read-excel-file"]);
  });

  test("a zipped shapefile gives an outline, and its coordinate system the map's scale", async () => {
    project.write("sea.zip", zipSync({ "sea.shp": shapefile([RING]), "sea.prj": strToU8(PRJ) }));
    const run = await project.spy(`${GENERATE} --domain sea.zip --out sea.csv`);
    expect(totalOf("sea.csv") / AREA).toBeCloseTo(1, 6);
    expect(loadedBy(run)).toEqual(["proj4"]);
    // The map is true to scale at 70° north, and shrinks areas by 6% at the pole. This is near 80°.
    expect(await project.type(`va ${GENERATE} --domain sea.zip 2>&1`)).toMatch(
      /0\.95\d times the true/,
    );
  });

  test.for([
    ["classic NetCDF", "netcdfjs", "classic.nc", () => classic(polar(PERCENTAGES))],
    ["NetCDF-4", "h5wasm", "four.nc", () => netCdf4(polar(PERCENTAGES))],
    ["GeoTIFF", "geotiff", "ice.tif", () => geoTiff(PERCENTAGES)],
  ])("%s gives the concentration", async ([, library, name, make]) => {
    project.write("sea.shp", shapefile([RING]));
    project.write(name, await make());
    const sea = `--domain sea.shp --crs EPSG:3413 --concentration ${name}`;
    const run = await project.spy(`${GENERATE} ${sea} --out ice.csv`);
    expect(totalOf("ice.csv") / AREA).toBeCloseTo(0.6, 5);
    expect(loadedBy(run)).toEqual([library, "proj4"]);
  });
}
