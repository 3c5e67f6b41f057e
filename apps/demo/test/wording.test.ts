import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sentence } from "../src/format.ts";
import { asDecimal, numberFault, optionsOf, shareFault } from "../src/settings/parse.ts";
import { NAMES } from "../src/settings/settings.ts";

test.each([
  ["minEdge must be a share, not 3", "“Shortest edge” must be a share, not 3."],
  [
    "mend one of them, or add `rescale`",
    "Mend one of them, or tick “Scale the sizes to fill the domain”.",
  ],
  ["if it is planar, use `coordinates` planar", "If it is planar, set “Coordinates” to “Lengths”."],
  ["set `coordinates` to lonlat if so", "Set “Coordinates” to “Degrees” if so."],
  [
    "it is cumulative; read the file with `cdf`",
    "It is cumulative; set “Read as” to “Cumulative curve”.",
  ],
  [
    "give `sizeScale` mesh, or `sizeScale` linear",
    "Set “Size scale” to “US mesh”, or set “Size scale” to “Linear”.",
  ],
  ["it failed; run again, or set `threads` to 1", "It failed; reload the page to run again."],
  [
    'the column "`count`" is empty; clear `column`',
    'The column "`count`" is empty; clear “Column”.',
  ],
])("%s", (message, worded) => {
  expect(sentence(message)).toBe(worded);
});

test("a law's parameter is named as its field is, but only where it has a field", () => {
  expect(sentence("sd must be positive", "target")).toBe("“Std. dev.” must be positive.");
  expect(sentence("the sd must be positive", "thickness")).toBe("The sd must be positive.");
});

test("every option that a message of the packages names is accounted for on the page", () => {
  // The page takes no table of sites, and sets the options of its pictures itself.
  const unreachable = ["axes", "radiusColumn", "solve", "colourRange", "look", "slice"];
  // Nor does it call the geometry's own functions.
  unreachable.push("faces", "openWater", "pinned", "update");
  const mapMenus = ["colourBy", "labelBy"];
  const reworded = ["threads", "config", "columns"];
  const packages = new URL("../../../packages/", import.meta.url);
  const code = readdirSync(packages)
    .filter((name) => name !== "cli")
    .map((name) => new URL(`${name}/src/`, packages))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" })
        .filter((file) => file.endsWith(".ts"))
        .map((file) => readFileSync(new URL(file, folder), "utf8")),
    )
    .join("\n")
    .replace(/\/\*\*[\s\S]*?\*\/|(?:^| )\/\/ .*/gm, "");
  const named = new Set([...code.matchAll(/[ ("`]\\?`([a-z]\w+)\\?`/g)].map(([, name]) => name));
  const settings = new Set<string>(NAMES);
  expect([...named].filter((name) => !settings.has(name)).sort()).toEqual(
    [...unreachable, ...mapMenus, ...reworded].sort(),
  );
});

test.each(["concentration", "mixing", "roundCorners", "minEdge"])(
  "%s takes a percentage, and says how to mend a slip",
  (name) => {
    for (const text of ["0.4", "40%", "40 %"])
      expect(optionsOf({ [name]: text })).toEqual({ [name]: 0.4 });
    expect(() => optionsOf({ [name]: "40" })).toThrow("write 40% or 0.4");
    expect(() => optionsOf({ [name]: "0,4" })).toThrow("write 0.4, without a comma");
    expect(() => optionsOf({ [name]: "40,5 %" })).toThrow("write 40.5 %, without a comma");
    expect(() => optionsOf({ [name]: "140%" })).toThrow("more than the whole, which is 1 or 100%");
  },
);

test("a comma that may part thousands gets both mends, and a percentage loses no digits", () => {
  expect(numberFault("1,500")).toMatch("write 1500 or 1.500");
  expect(numberFault("0,500")).toMatch("write 0.500,");
  expect(shareFault("most")).toMatch("like 0.8 or 80%");
  expect(["0.7%", "5 %", "0.25", "x%"].map(asDecimal)).toEqual(["0.007", "0.05", "0.25", "x%"]);
});
