import { readFileSync } from "node:fs";
import { optionsSchema } from "@va/core";
import { optionTable } from "@va/core/options";
import { formats } from "@va/io";
import { describe, expect, test, vi } from "vitest";
import { flagOf } from "../src/print/terminal.ts";
import { files, LAW, path, read, report, useFolders, va, write } from "./harness.ts";

useFolders();

const column = (name: string, index: number): number[] =>
  read(name)
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => Number(line.split(",")[index]));

describe("generate", () => {
  test("writes every format, and prints only the report with --json", async () => {
    const names = [...formats.map(({ extension }) => `a${extension}`), "a.svg", "a.PNG"];
    const out = names.map((name) => `@${name}`).join(" ");
    const figures = await report(`generate ${LAW} --count 50 --seed 3 --out ${out}`);
    expect(figures).toMatchObject({ method: "voronoi", count: 50, seed: 3, converged: true });
    expect(files()).toEqual(names.sort());
    expect(JSON.parse(read("a.geojson")).features).toHaveLength(50);
    expect(readFileSync(path("a.PNG")).readUInt32BE(16)).toBe(2080);
  });

  test("draws the text of a PNG with its own font", async () => {
    for (const title of ["A", "B"]) {
      await va(
        `generate ${LAW} --count 5 --seed 1 --width 400 --title ${title} --out @${title}.png`,
      );
    }
    expect(read("A.png")).not.toBe(read("B.png"));
  });

  test("names every option on a short first page, and explains it under its topic", async () => {
    const first = (await va("generate --help")).stdout;
    const all = (await va("generate --help all")).stdout;
    expect(first.split("\n").length).toBeLessThan(60);
    for (const flag of ["--seeds", "--resume", "--threads"]) {
      expect(first).toMatch(new RegExp(`^ {10,}.* ${flag}\\s`, "m"));
      expect((await va("generate --help cells")).stdout).toContain(`\n  ${flag} `);
    }
    for (const [name, { group, reads, comesWith }] of Object.entries(optionTable)) {
      if (reads?.join() === "sites" || comesWith) continue;
      const explained = new RegExp(`^  ${flagOf(name)} `, "m");
      expect(first).toMatch(new RegExp(` ${flagOf(name)}\\s`));
      expect(all).toMatch(explained);
      expect((await va(`generate --help ${group}`)).stdout).toMatch(explained);
    }
  });

  test("picks the method that an option needs, and says so", async () => {
    const { stdout, stderr } = await va(`generate ${LAW} --box 5x5 --pin 1,1,2 --seed 1 --json`);
    expect(JSON.parse(stdout)).toMatchObject({
      method: "power",
      notices: [{ code: "method-picked", level: "note" }],
    });
    expect(stderr).toBe("note: The method is power, since --pin needs it.\n");
  });

  test("colours a map by the value that is named", async () => {
    await report(`generate ${LAW} --count 9 --colour-by roundness --out @a.svg`);
    expect(read("a.svg")).toMatch(/Roundness/);
  });

  test.each<[string, object]>([
    [
      "--box 8x6 --origin -4,-3 --method power --pin -1,-2,3 --pin 2,1,2 --periodic y --periodic x --wrap",
      {
        box: [8, 6],
        origin: [-4, -3],
        pin: [
          { at: [-1, -2], size: 3 },
          { at: [2, 1], size: 2 },
        ],
        periodic: ["x", "y"],
        wrap: true,
      },
    ],
    [
      "--disc 4 --count 3e1 --rescale --concentration 0.7 --rounding 1 --gradient radial --connected --tolerance 1e-4",
      {
        disc: 4,
        count: 30,
        rescale: true,
        concentration: 0.7,
        rounding: 1,
        gradient: "radial",
        connected: true,
        tolerance: 1e-4,
      },
    ],
    [
      "--count 40 --method mixture --scales 1,2 --nodes 1,2,3 --quadrature 1,2,1 --offset nonnegative --parameters 3 --subdomains split --mixing 0",
      {
        scales: [1, 2],
        nodes: [1, 2, 3],
        quadrature: [1, 2, 1],
        offset: "nonnegative",
        parameters: 3,
        subdomains: "split",
        mixing: 0,
      },
    ],
    [
      "--count 20 --dimension 3 --measure radius --weighting size",
      { dimension: 3, measure: "radius", weighting: "size" },
    ],
  ])("passes on %s, and the saved result repeats the run", async (flags, options) => {
    await report(`generate ${LAW} ${flags} --seed 1 --out @a.json`);
    const saved = JSON.parse(read("a.json")).options;
    expect(saved).toMatchObject(options);
    write("options.json", JSON.stringify({ $schema: "options.schema.json", ...saved }));
    await report("generate --config @a.json --out @b.json");
    await report("generate --config @options.json --out @c.json");
    expect([read("b.json"), read("c.json")]).toEqual([read("a.json"), read("a.json")]);
  });

  test("lets flags override a config, its kind of target and of region too", async () => {
    const config = {
      sizes: [1, 2],
      box: [9, 9],
      origin: [1, 1],
      seed: 1,
      rescale: true,
      method: "power",
    };
    write("c.json", JSON.stringify(config));
    await report(`generate --config @c.json ${LAW} --disc 3 --seed 2 --no-rescale --out @a.json`);
    const { target, ...rest } = JSON.parse(read("a.json")).options;
    expect(target).toMatch(/^lognormal/);
    expect(rest).toEqual({ disc: 3, seed: 2, rescale: false, method: "power" });
  });

  test("takes the measure from a column's name, and says what it skipped even when quiet", async () => {
    write("grains.csv", "id;Diameter (px)\n1;1,5\n2;NA\n3;1,5\n");
    const { stdout, stderr } = await va(
      "generate --sizes @grains.csv --pixel-size 4 --count 9 -q --out @a.csv",
    );
    expect(stdout).toBe("");
    expect(stderr).toMatch(/^warning: .*skipped 1 empty or NA cell \(line 3\)\n$/);
    expect(column("a.csv", 4)).toEqual(Array(9).fill(expect.closeTo(9 * Math.PI, 3)));
  });

  test("reads a curve, a histogram, an outline and a grid from files", async () => {
    write("curve.csv", "1,0\n3,100\n");
    write("bins.csv", "from,to,count\n1,3,7\n");
    await report("generate --cdf @curve.csv --count 4 --seed 1 --out @a.csv");
    await report("generate --histogram @bins.csv --count 4 --seed 1 --out @b.csv");
    const quartiles = [1.25, 1.75, 2.25, 2.75].map((size) => expect.closeTo(size, 4));
    expect([column("a.csv", 4).sort(), column("b.csv", 4).sort()]).toEqual([quartiles, quartiles]);

    write("shore.wkt", "POLYGON ((0 0, 20 0, 20 20, 0 20, 0 0))");
    write("ice.txt", "1\n0\n");
    const flags = "--domain @shore.wkt --coordinates planar --concentration @ice.txt --seed 1";
    expect((await report(`generate ${LAW} ${flags} --out @c.csv`)).cover).toBeCloseTo(0.5, 1);
    expect(Math.min(...column("c.csv", 2))).toBeGreaterThan(8);
  });

  test("writes its best and exits 3 when the tolerance is out of reach", async () => {
    const { code, stderr } = await va(
      `generate ${LAW} --count 300 --seed 1 --origin 1e4,1e4 --tolerance 1e-15 --out @a.csv`,
    );
    expect([code, column("a.csv", 0).length]).toEqual([3, 300]);
    expect(stderr).toMatch(/^warning: .*try/m);
  });

  test("shows progress on a terminal only, and clears it", async () => {
    vi.stubEnv("TERM", "xterm");
    const command = `generate ${LAW} --count 50 --seed 1`;
    const [watched, piped] = [await va(command, true), await va(command)];
    expect(watched.stderr).toMatch(/█.*%/);
    expect(watched.stderr.endsWith("\r\x1b[K")).toBe(true);
    expect(piped).toMatchObject({ stderr: "", stdout: watched.stdout });
    expect(piped.stdout).toMatch(/^50 cells, method voronoi, seed 1\n/);
  });
});

describe("bad input exits 2 with one line, and touches no file", () => {
  test.each<[string, RegExp]>([
    ["--target lognormal:mean=-1,sd=1 --count 9", /--target: mean must be/],
    ["--target uniform:min=3,max=1 --count 9", /--target: min .* max/],
    ["--target zipf:s=1 --count 9", /unknown law "zipf".*lognormal/],
    ["--target power-law:exponent=1.75,min=1 --count 9", /no finite mean.*max/],
    [`${LAW} --cuont 9`, /'--cuont'.*--count/],
    [`${LAW} --count 1,000`, /--count.*Give a number/],
    [`${LAW} --count -9`, /^error: --count must/],
    [`${LAW} --box 1e5x1e5`, /10,000,000,000 cells/],
    [`${LAW} --box 10x10 --count 7`, /100 cells would fit.*--rescale/],
    [`${LAW} --count 9 --pin 1,1,2 --method voronoi`, /--method power/],
    [`${LAW} --count 9 --column area`, /--column is for/],
    [`${LAW} --count 9 --sizes @old.csv`, /would replace the input/],
    [`${LAW} --count 9 --slice z --out @a.svg`, /--slice is for 3D/],
    [`${LAW} --count 9 --title Floes`, /--title is for pictures/],
    [`${LAW} --box 2x2x2 --slice z=3 --out @a.svg`, /misses the box/],
    ["--sizes @none.csv --count 9", /cannot read .*none.csv/],
    ["--sizes @table.csv --count 9", /table.csv: .*--column from "a", "b"/],
    ["--sizes @table.csv --column b --measure area --box 1x1x1", /section are not 3D sizes/],
    ["--config @table.csv", /table.csv: .*JSON is malformed/],
    // A million cells would take long: these must be caught before the solve.
    [`${LAW} --count 1e6 --background offwhite --out @a.png`, /no colour offwhite/],
    [`${LAW} --count 1e6 --out @a.doc`, /names no format/],
    [`${LAW} --count 1e6 --out @none/a.csv`, /there is no folder/],
    [`${LAW} --count 1e6 --out @${"a".repeat(300)}.csv`, /too long/],
    [`${LAW} --count 1e6 --out @old.csv`, /would replace the output/],
    [`${LAW} --count 1e6 --dimension 3 --out @a.geojson`, /cannot hold 3D/],
    [`${LAW} --count 1e6 --periodic x --wrap --out @a.vertices.csv`, /--wrap/],
  ])("%s", async (flags, message) => {
    write("old.csv", "old");
    write("table.csv", "a,b\n3,4\n5,6\n");
    const { code, stdout, stderr } = await va(`generate --out @old.csv ${flags}`);
    expect(stderr).toMatch(message);
    expect(stderr).toMatch(/^error: .*\n$/);
    expect([code, stdout, read("old.csv"), files()]).toEqual([
      2,
      "",
      "old",
      ["old.csv", "table.csv"],
    ]);
  });
});

test("mixture prints the fit", async () => {
  const command = "mixture --target power-law:exponent=1.75,min=0.1,max=2 --scales 0.2,1";
  const { scales, fractions, offset, objective } = await report(command);
  expect([scales, fractions[0] + fractions[1]]).toEqual([[0.2, 1], expect.closeTo(1, 9)]);
  expect([offset, objective].every(Number.isFinite)).toBe(true);
  expect((await va(command)).stdout).toContain(fractions[1].toFixed(5));
});

describe("analyze", () => {
  test("sums up a table, draws it, and offers a command that runs", async () => {
    write("a.csv", "diameter\n1\n2\n4\n9\n");
    const figures = await report("analyze --out @a.svg @a.csv");
    expect(figures).toMatchObject({
      count: 4,
      mean: 4,
      median: 3,
      min: 1,
      max: 9,
      measure: "diameter",
    });
    expect(read("a.svg")).toContain("Diameter");
    const [, offer] =
      /va (generate .* --measure diameter)/.exec((await va("analyze @a.csv")).stdout) ?? [];
    expect((await report(`${offer} --count 9 --seed 1`)).count).toBe(9);
  });

  test("offers a command that cannot take areas for volumes", async () => {
    write("a.csv", "area\n1\n2\n4\n9\n");
    const [, offer] = /va (generate .*) --out/.exec((await va("analyze @a.csv")).stdout) ?? [];
    const { code, stderr } = await va(`${offer} --dimension 3`);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/not measured by area/)]);
  });

  test("finds the same sizes in a result, its table and its polygons", async () => {
    const { count } = await report(
      `generate ${LAW} --box 9x9 --seed 1 --out @a.json @a.csv @a.geojson`,
    );
    for (const file of [
      "@a.json",
      "@a.csv",
      "@a.geojson --coordinates planar",
      "@a.geojson --column size",
    ]) {
      expect(await report(`analyze ${file}`)).toMatchObject({
        count,
        mean: expect.closeTo(81 / count, 9),
      });
    }
  });
});

test("convert gives the bytes that generate would have", async () => {
  await report(`generate ${LAW} --count 30 --dimension 3 --slice z --out @a.json @a.vtu @a.svg`);
  await report("convert @a.json --slice z --out @b.json @b.vtu @b.svg");
  for (const type of ["json", "vtu", "svg"]) expect(read(`b.${type}`)).toBe(read(`a.${type}`));
  expect((await va("convert @a.json --out @b.geojson")).stderr).toMatch(/cannot hold 3D/);
});

describe("tessellate", () => {
  test("heeds weights, or solves for sizes", async () => {
    write("s.csv", "x,y,weight,size\n1,1,4,1\n3,1,0,3\n");
    await report("tessellate @s.csv --box 4x2 --out @a.csv");
    await report("tessellate @s.csv --box 4x2 --solve --rescale --out @b.csv");
    const sizes = [...column("a.csv", 4), ...column("b.csv", 4)];
    expect(sizes).toEqual([6, 2, 2, 6].map((size) => expect.closeTo(size, 5)));
  });

  test("names the file that holds a stray site", async () => {
    write("s.csv", "1,1\n9,1\n");
    expect((await va("tessellate @s.csv --box 4x2")).stderr).toMatch(/error: .*s.csv: site 1 /);
  });
});

test("the published schema is current (npm run options renews it)", () => {
  const published = readFileSync(new URL("../options.schema.json", import.meta.url), "utf8");
  expect(JSON.parse(published)).toEqual(optionsSchema());
});
