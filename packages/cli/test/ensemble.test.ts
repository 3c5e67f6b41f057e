import { mkdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { formats } from "@va/io";
import { describe, expect, test } from "vitest";
import { files, LAW, path, read, report, useFolders, va, write } from "./harness.ts";

useFolders();

const SMALL = `generate ${LAW} --count 30`;
const lines = (text: string) => text.trim().split("\n");
const reports = (text: string) => lines(text).map((line) => JSON.parse(line));
/** A file that is written anew has another inode, since it is made before the old one goes. */
const inodes = (...names: string[]) => names.map((name) => statSync(path(name)).ino);

test("each member has the bytes and the report of its single run, in every format", async () => {
  write("sizes.csv", "name,area\na,1\nb,2\nc,2.5\nd,4\n");
  const extensions = [...formats.map(({ extension }) => extension), ".svg", ".png"];
  const out = (name: string) => extensions.map((extension) => `@${name}${extension}`).join(" ");
  const command =
    "generate --sizes @sizes.csv --box 9x9 --pin 1,1,2 --mixing 0.5 --thickness uniform:min=1,max=2 --width 400";
  const { code, stdout, stderr } = await va(
    `${command} --seeds 10,2-3 --json --threads 1 --out ${out("m{seed}")}`,
  );
  expect([code, files().length]).toEqual([0, 1 + 3 * extensions.length]);

  for (const [k, seed] of [2, 3, 10].entries()) {
    const single = await report(`${command} --seed ${seed} --out ${out("s{seed}")}`);
    expect(reports(stdout)[k]).toEqual(single);
    for (const extension of extensions) {
      const [a, b] = ["m", "s"].map((name) => readFileSync(path(`${name}${seed}${extension}`)));
      expect(a.equals(b), `${seed}${extension}`).toBe(true);
    }
  }
  expect(read("m2.csv")).not.toBe(read("m3.csv"));
  expect(stderr.match(/The method is power/g)).toHaveLength(1);
  expect(new Set(lines(stderr)).size).toBe(lines(stderr).length);
});

test("a person gets one bar, a line a member and a count, and a folder for each seed", async () => {
  const { code, stdout, stderr } = await va(`${SMALL} --seeds 1-3 --out @run{seed}/a/b.csv`, true);
  expect(lines(stdout)).toEqual([
    ...[1, 2, 3].map((n) => expect.stringMatching(`^seed ${n}: 30 cells.*wrote .*run${n}.a.b.csv`)),
    "3 of 3 members written",
  ]);
  expect([code, files()]).toEqual([0, ["run1", "run2", "run3"]]);
  expect(stderr).not.toContain("\n");
  expect(stderr).toMatch(/ 0% {2}0 of 3 members.*100% {2}3 of 3 members/s);

  await report(`${SMALL} --seed 2 --out @one{seed}/b.csv`);
  expect(read("one2/b.csv")).toBe(read("run2/a/b.csv"));
});

test("the members that fail are those whose single runs do, and the others are written", async () => {
  // With about half of the seeds, the slot cuts a cell in two.
  write("slot.wkt", "POLYGON((0 0,8 0,8 8,4.05 8,4.05 7,3.95 7,3.95 8,0 8,0 0))");
  const command = `generate ${LAW} --domain @slot.wkt --coordinates planar --no-connected --json`;
  const { code, stdout, stderr } = await va(`${command} --seeds 0-15 --out @m{seed}.vertices.csv`);
  const failed: number[] = [];
  for (const [seed, line] of reports(stdout).entries()) {
    const single = await va(`${command} --seed ${seed} --out @single.vertices.csv`);
    expect(files().includes(`m${seed}.vertices.csv`)).toBe(single.code === 0);
    if (single.code === 0) continue;
    failed.push(seed);
    expect(line).toEqual({ seed, converged: false, error: single.stderr.slice(7, -1) });
    expect(stderr).toContain(`error: seed ${seed}: ${line.error}\n`);
  }
  expect([code, lines(stdout).length, failed.length > 0]).toEqual([3, 16, true]);
});

describe("--resume", () => {
  test("keeps the members that are whole, and makes all others", async () => {
    const command = `${SMALL} --json --resume --threads 1 --out @a{seed}.csv @a{seed}.svg`;
    const first = await va(`${command} --seeds 1-4`);
    const [whole, before] = [read("a3.csv"), inodes("a1.csv", "a1.svg", "a4.csv")];
    rmSync(path("a2.svg"));
    write("a3.csv", whole.replace("1", "2"));
    write("a5.csv", "another command's");
    write("a5.svg", "another command's");

    const { code, stdout, stderr } = await va(`${command} --seeds 1-5`);
    expect([code, inodes("a1.csv", "a1.svg", "a4.csv")]).toEqual([0, before]);
    expect(lines(stdout).slice(0, 4)).toEqual(lines(first.stdout));
    expect([read("a3.csv"), read("a2.svg"), read("a5.csv")]).toEqual([
      whole,
      expect.stringContaining("<svg"),
      expect.stringMatching(/^id,/),
    ]);
    expect(stderr).toMatch(/^note: the files of seeds 2-3,5 .* made again\n$/);
  });

  test("is refused after a change to anything that decides the bytes", async () => {
    write("sizes.txt", "1\n2\n3\n");
    const command = "generate --sizes @sizes.txt --count 9 --seeds 1 --resume --out @a{seed}.svg";
    await va(command);
    const before = inodes("a1.svg");
    expect((await va(`${command} --threads 3`)).stdout).toMatch(/kept .*1 of them earlier\n$/s);
    const refusal = {
      code: 2,
      stderr: expect.stringMatching(/^error: --resume: .*other options/m),
    };
    for (const change of ["--count 10", "--title A", "--factor 2", "--out @a{seed}.csv"]) {
      expect(await va(`${command} ${change}`)).toMatchObject(refusal);
    }
    write("sizes.txt", "1\n2\n4\n");
    expect(await va(command)).toMatchObject(refusal);
    expect(inodes("a1.svg")).toEqual(before);
  });

  test("still exits 3 for a member that had not converged", async () => {
    const command = `${SMALL} --origin 1e4,1e4 --tolerance 1e-15 --seeds 1-2 --threads 1 --out @a{seed}.csv`;
    const first = await va(command);
    const before = inodes("a1.csv", "a2.csv");
    const again = await va(`${command} --resume`);
    expect([first.code, again.code, inodes("a1.csv", "a2.csv")]).toEqual([3, 3, before]);
    expect(again.stderr).toBe(first.stderr);
    expect(again.stderr).toMatch(/^warning: seed 1: .*warning: seeds 1-2 did not converge\n$/s);
  });
});

describe("bad input exits 2 with one line, and touches no file", () => {
  const OUT = "--out @a{seed}.csv @in{seed}/a.svg";
  test.each<[string, RegExp]>([
    [`--seeds 1-3 --seed 1 ${OUT}`, /--seed and --seeds cannot go together/],
    ["--seeds 1-3 --out @a{seed}.csv @b.csv", /b.csv: each of the --seeds .* put \{seed\}/],
    ["--seeds 9-3", /--seeds 9-3: .* write 3-9/],
    ["--seeds 1-3 --seeds 2", /seed 2 is given twice/],
    ["--seeds 1-1000000000000", /1,000,000,000,000 runs; give at most 100,000/],
    ["--seeds 9007199254740992", /at most 2\^53 - 1/],
    ...["1..5", "1,", "-4", "1.5", "1-2-3", "1e2"].map((list): [string, RegExp] => [
      `--seeds ${list}`,
      /--seeds .* as in 1-100/,
    ]),
    ["--resume --out @a.csv", /--resume .* add --seeds/],
    ["--seeds 1-3 --resume", /--resume .* add --out/],
    [OUT, /no seed to put for \{seed\}/],
    ["--seeds 1-3 --out @none/{seed}/a.csv", /there is no folder .*none;/],
    ["--seeds 1-11 --out @a{seed}.csv @a1{seed}.csv", /a11.csv would replace the output/],
    ["--seeds 1-11 --out @{seed}/a.csv @1{seed}/a.csv", /11.a.csv would replace the output/],
    ["--seeds 1-9 --config @old7.json --out @old{seed}.json", /would replace the input/],
    ["--seeds 1-9 --out @folder{seed}.csv", /folder8.csv: it is a folder/],
    ["--seeds 1-9 --dimension 3 --out @a{seed}.geojson", /a\{seed\}.geojson: .*cannot hold 3D/],
    [`--seeds 1-9999 --box 10x10 --json ${OUT}`, /100 cells would fit.*--rescale[^(]*$/],
    [`--seeds 1-9999 --colour-by age ${OUT}`, /age.*the rest were not tried/],
  ])("%s", async (flags, message) => {
    write("old7.json", "{}");
    mkdirSync(path("folder8.csv"));
    const { code, stdout, stderr } = await va(`${SMALL} --threads 1 ${flags}`);
    expect(stderr).toMatch(message);
    expect(stderr).toMatch(/^error: .*\n$/);
    expect([code, stdout, files()]).toEqual([2, "", ["folder8.csv", "old7.json"]]);
  });
});

test("tessellate refuses --seeds by name, and takes {seed} with --seed", async () => {
  write("sites.csv", "x,y\n1,1\n3,2\n");
  const command = "tessellate @sites.csv --box 4x4 --orientations random --out @a{seed}.csv";
  const { code, stderr } = await va(`${command} --seeds 1-3`);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/--seeds is for va generate/)]);
  await report(`${command} --seed 4`);
  expect(files()).toEqual(["a4.csv", "sites.csv"]);
});
