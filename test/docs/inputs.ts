// Small stand-ins for a reader's own files, under the names that the docs give them.
import { generate } from "@va/core";
import { lognormal } from "@va/distributions";
import { ringsArea } from "@va/domain";
import { writeJson } from "@va/io";
import { slice } from "@va/plot";
import { floesCsv, iceNetCdf, straitGeoJson } from "./sea-ice-inputs.ts";

function table(header: string, row: (k: number) => readonly number[]): string {
  const rows = Array.from({ length: 200 }, (_, k) => row(k).join(","));
  return `${[header, ...rows].join("\n")}\n`;
}

/** ImageJ's table of the grains in two sections of a polycrystal. Its microscope misses the smallest. */
async function micrographTable(): Promise<string> {
  const specimen = await generate({
    target: "lognormal:mean=9,sd=3",
    measure: "diameter",
    box: [150, 150, 36],
    method: "power",
    tolerance: 0.01,
    seed: 2,
  });
  const areas = [12, 24]
    .flatMap((at) => slice(specimen, { axis: "z", at }))
    .map(({ ring }) => ringsArea([{ points: ring.flat() }]))
    .filter((area) => area > 1);
  return ` \tArea\n${areas.map((area, k) => `${k + 1}\t${area.toFixed(3)}\n`).join("")}`;
}

const law = lognormal(50, 25);
const area = (k: number): number => law.quantile((k + 0.5) / 200);
/** Evenly scattered over a 100 × 100 box. */
const site = (k: number): number[] => [(k + 0.5) / 2, (61.8034 * k + 7) % 100];
const result = await generate({ target: law, count: 50, seed: 1 });

export const INPUTS: Readonly<Record<string, string | Uint8Array>> = {
  "measured.csv": table("label,area", (k) => [k + 1, area(k)]),
  "floes.csv": floesCsv(),
  "ice.nc": await iceNetCdf(),
  "grains.txt": await micrographTable(),
  "result.json": [...writeJson(result)].join(""),
  "sites.csv": table("x,y", site),
  "grains.csv": table("x,y,size", (k) => [...site(k), area((77 * k) % 200)]),
  "strait.geojson": straitGeoJson(),
};
