// `--seeds` together with every option of a run or a picture, against the single runs.
import { readFileSync } from "node:fs";
import { optionTable } from "@va/core/options";
import { expect, test } from "vitest";
import { flagOf } from "../src/print/terminal.ts";
import { LAW, path, useFolders, va, write } from "./harness.ts";

useFolders();

const INPUTS = {
  "rows.csv": "area,kind\n1,a\n2,b\n2.5,a\n4,b\n3,a\n1.5,b\n",
  "cdf.csv": "diameter,cumulative\n1,0\n2,0.6\n4,1\n",
  "bins.csv": "lower,upper,count\n1,2,5\n2,3,3\n3,4,1\n",
  "ell.wkt": "POLYGON((0 0,12 0,12 5,5 5,5 12,0 12,0 0))",
  "bay.wkt": "POLYGON((10 60,10.2 60,10.2 60.1,10 60.1,10 60))",
  "ice.csv": "1,0.5\n0.8,0.3\n",
  "angles.csv": "phi1,Phi,phi2\n30,40,50\n10,20,30\n",
  "run.json": '{"mixing":0.5,"seed":77,"count":20,"target":"uniform:min=1,max=2"}',
};

/** Flags, and the extensions to write beside `.json`. */
const CASES = [
  ["--config @run.json --rounding 3", ".csv"],
  [`${LAW} --box 8x6 --origin -3,1 --periodic x,y --wrap --tolerance 1e-9`, ".geo .geojson"],
  [`${LAW} --count 40 --dimension 3 --stretch 2,1,1 --min-edge 0.03 --slice z`, ".obj .svg"],
  [`${LAW} --disc 2 --height 3 --gradient z --method power`, ".vtu"],
  [`${LAW} --domain @ell.wkt --coordinates planar --concentration @ice.csv`, ".vertices.csv"],
  [`${LAW} --domain @ell.wkt --crs EPSG:3413 --connected --count 30 --rescale`, ".geojson"],
  [`${LAW} --domain @bay.wkt --unit km --method nested --concentration 0.7`, ".geojson .shore.csv"],
  [`${LAW} --box 8x8 --gap 0.05 --round-corners 0.5 --thickness uniform:min=1,max=2`, ".csv"],
  [`${LAW} --box 6x6 --pin 2,2,5 --mixing 1 --extrude 2`, ".geo"],
  [`${LAW} --box 3x3x3 --voxels 8x8x8 --orientations @angles.csv`, ".vti .yaml .inp"],
  ["--sizes @rows.csv --one-each --group-by kind --label-by kind --colour-by kind", ".csv .svg"],
  ["--sizes @rows.csv --count 30 --look ice --bare --background none --width 400", ".png"],
  ["--cdf @cdf.csv --measure diameter --weighting size --count 30 --label-unit mm", ".svg"],
  ["--histogram @bins.csv --count 30 --picture distribution --kind cumulative --title A", ".svg"],
  ["--phase a:0.6:gamma:mean=2,sd=1 --phase b:0.4:constant:value=1 --count 40", ".csv"],
  [`${LAW} --measure diameter --section --count 30`, ".csv"],
  [
    `${LAW} --count 99 --method mixture --scales 0.5,1,2 --nodes 0.5,1,2,3 --quadrature 1,1,1,1 --offset free --parameters 3 --subdomains 3x3`,
    ".csv",
  ],
];

test.each(CASES)("%s", async (flags, extensions) => {
  for (const [name, text] of Object.entries(INPUTS)) write(name, text);
  const all = [".json", ...extensions.split(" ")];
  const command = (stem: string) =>
    `generate ${flags} --json --out ${all.map((extension) => `@${stem}{seed}${extension}`).join(" ")}`;
  // One worker makes them all, so whatever a member left behind in it would show in the next.
  const { code, stdout, stderr } = await va(`${command("m")} --seeds 0-2 --threads 1`);
  expect(code, stderr).toBe(0);
  for (const seed of [2, 1, 0]) {
    const single = await va(`${command("s")} --seed ${seed}`);
    expect(JSON.parse(stdout.split("\n")[seed])).toEqual(JSON.parse(single.stdout));
    for (const extension of all) {
      const [a, b] = ["m", "s"].map((stem) => readFileSync(path(`${stem}${seed}${extension}`)));
      expect(a.equals(b), `${seed}${extension}`).toBe(true);
    }
  }
});

test("every option is in a case, but those of the readers, which no member sees", () => {
  const used = CASES.flatMap(([flags]) => flags.split(" "));
  const missing = Object.entries(optionTable).filter(
    ([name, { group, comesWith }]) =>
      group !== "reading" && !comesWith && name !== "seed" && !used.includes(flagOf(name)),
  );
  expect(missing.map(([name]) => name)).toEqual([]);
});

test("a member that runs out of memory is named, and the next is tried", async () => {
  const before = process.env.NODE_OPTIONS;
  process.env.NODE_OPTIONS = `${before} --max-old-space-size=16`;
  const command = `generate ${LAW} --method mixture --count 100000 --seeds 1-2 --out @a{seed}.geo`;
  const { code, stderr } = await va(command).finally(() => {
    process.env.NODE_OPTIONS = before;
  });
  expect([code, stderr.match(/seed \d: it ran out of/g)?.length]).toEqual([3, 2]);
});
