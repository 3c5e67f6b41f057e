// Made-up inputs for the sea-ice guide, in the forms in which real ones come.
import { powerLaw } from "@va/distributions";
import { seededRandom } from "@va/layout";
import * as hdf5 from "h5wasm";

const spaced = (count: number, from: number, to: number): number[] =>
  Array.from({ length: count }, (_, k) => from + ((to - from) * k) / (count - 1));

/** The areas of floes in an image, in pixels. */
export function floesCsv(): string {
  const law = powerLaw(1.75, 20, 4000);
  const rows = spaced(500, 0.001, 0.999).map((p, k) => `${k + 1},${Math.round(law.quantile(p))}`);
  return `label,area\n${rows.join("\n")}\n`;
}

/** A strait with ragged shores and an island, in longitude and latitude. */
export function straitGeoJson(): string {
  const random = seededRandom(4);
  /** A sum of waves over [0, 1], each shorter and lower than the last. */
  const ragged = (): ((along: number) => number) => {
    const waves = [1, 2, 3, 5, 8, 13, 21, 34].map((count) => [count, random()]);
    return (along) =>
      waves.reduce((sum, [n, shift]) => sum + Math.sin(2 * Math.PI * (n * along + shift)) / n, 0);
  };
  const shore = (side: number): number[][] => {
    const wave = ragged();
    return spaced(160, 0, 1).map((along) => {
      const halfWidth = 2.9 - 1.1 * Math.sin(Math.PI * along) + 0.28 * wave(along);
      return [-69 + side * halfWidth, 78.8 + 1.3 * along];
    });
  };
  const wave = ragged();
  const island = spaced(60, 0, 59 / 60).map((along) => {
    const [radius, angle] = [1 + 0.2 * wave(along), 2 * Math.PI * along];
    return [-68.2 + 0.3 * radius * Math.cos(angle), 79.8 + 0.08 * radius * Math.sin(angle)];
  });
  const rings = [[...shore(1), ...shore(-1).reverse()], island];
  return JSON.stringify({ type: "Polygon", coordinates: rings.map((ring) => [...ring, ring[0]]) });
}

/** NetCDF-4 with close pack ice in the north, which opens towards the south. */
export async function iceNetCdf(): Promise<Uint8Array> {
  const [lats, lons] = [spaced(25, 78.3, 80.7), spaced(25, -75, -63)];
  const shares = lats.flatMap((lat) =>
    lons.map((lon) => 0.58 + 0.3 * Math.tanh(4 * (lat - 79.15) - 0.25 * (lon + 69))),
  );
  const { FS } = await hdf5.ready;
  const file = new hdf5.File("/ice.nc", "w");
  const ice = file.create_dataset({
    name: "ice",
    data: Float32Array.from(shares),
    shape: [25, 25],
  });
  ice.create_attribute("standard_name", "sea_ice_area_fraction");
  ice.create_attribute("units", "1");
  const axes = [
    { name: "lat", values: lats, units: "degrees_north" },
    { name: "lon", values: lons, units: "degrees_east" },
  ];
  for (const [k, { name, values, units }] of axes.entries()) {
    const axis = file.create_dataset({ name, data: Float64Array.from(values) });
    axis.create_attribute("units", units);
    axis.make_scale(name);
    ice.attach_scale(k, name);
  }
  file.close();
  return FS.readFile("/ice.nc");
}
