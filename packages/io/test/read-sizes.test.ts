import { MAX_INPUT_BYTES, readSizes, type ValueOptions } from "@va/io";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { workbook } from "./workbooks.ts";

const SIZES = [608.5, 1384.25, 0.5];
const CLEAN = "label,area,convex_area\n1,608.5,635\n2,1384.25,1404\n3,0.5,0.75\n";

async function sizesOf(input: string | Uint8Array, options?: ValueOptions): Promise<number[]> {
  return [...(await readSizes(input, options)).sizes];
}

describe("every dialect gives the sizes of the clean file", () => {
  test.each<[string, string | Uint8Array]>([
    ["clean", CLEAN],
    ["a byte-order mark", Buffer.from(`\ufeff${CLEAN}`)],
    ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
    ["UTF-16, big-endian and unmarked", Buffer.from(CLEAN, "utf16le").swap16()],
    ["UTF-32", new Uint8Array(Uint32Array.from(`\ufeff${CLEAN}`, (c) => c.charCodeAt(0)).buffer)],
    ["a code page", Buffer.from("Nr;Fläche [µm²];x\n1;608,5;1\n2;1384,25;4\n3;0,5;2", "latin1")],
    ["old Mac line ends", CLEAN.replaceAll("\n", "\r")],
    ["Windows line ends and Ctrl-Z", `${CLEAN.replaceAll("\n", "\r\n")}\x1a`],
    ["semicolons and decimal commas", CLEAN.replaceAll(",", ";").replaceAll(".", ",")],
    ["tabs and decimal commas", CLEAN.replaceAll(",", "\t").replaceAll(".", ",")],
    ["spaces and decimal commas", CLEAN.replaceAll(",", " ").replaceAll(".", ",")],
    ["aligned columns", "  id   Area (px)\n   1   608.5\n   2  1384.25\n   3     0.5\n"],
    ["a space after each comma", 'name, "area"\n"a, b", 608.5\nc, "1384.25"\nd, 0.5'],
    ["names with spaces and numbers", "name,area\nfloe 1,608.5\nfloe 2,1384.25\nfloe 3,0.5"],
    ["one value a line", "608.5\n\n1384.25\n 0.5 "],
    ["one decimal comma a line, under a header", "area\n608,5\n1384,25\n0,5"],
    ["thousands commas", 'id,area\n1,608.5\n2,"1,384.25"\n3,0.5'],
    ["thousands commas, one a line", "608.5\n1,384.25\n0.5"],
    ["thousands points", "id;area\n1;608,5\n2;1.384,25\n3;0,5"],
    ["thousands spaces", "608,5\n1\u00a0384,25\n0,5"],
    ["units in the cells", "id,size\n1,608.5 mm²\n2,1384.25mm²\n3,0.5 mm²"],
    ["all in one row", "608.5, 1384.25, 0.5"],
    ["years in the header", "area,2019,2020\n608.5,1,2\n1384.25,3,4\n0.5,5,6"],
    ["exponents", "6.085E+02\n0.138425D+04\n.5"],
    ["title rows", `Survey of 2020, part 2\n\n${CLEAN}`],
    ["a title padded with separators", `Floe area,,\n,,\n${CLEAN}`],
    ["a title and no header", "Floes of the strait\n\n1\t608.5\n2\t1384.25\n3\t0.5"],
    [
      "details that look like data",
      "Pixel size,250\nYear,2020\n\nname,area\na,608.5\nb,1384.25\nc,0.5",
    ],
    ["comments", "# made by hand\n608.5\n% old\n// 3\n1384.25 # check\n#7\n0.5"],
    ["a header in a comment", "# perimeter area\n9 608.5\n8 1384.25\n7 0.5"],
    ["a row of units", "id,area,length\n-,px2,px\n1,608.5,3\n2,1384.25,5\n3,0.5,4"],
    ["a row of groups", `Name,Shape,\n${CLEAN}`],
    ["Excel's sep line", `sep=|\n${CLEAN.replaceAll(",", "|")}`],
    ["a code fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ["a repeated header", CLEAN.replace("\n3", "\nlabel,area,convex_area\n3")],
    ["summary rows", `${CLEAN}Mean,664.4,679.9\nTotal,1993.25,2039.75`],
    ["ImageJ's index", " \tArea\t%Area\n1\t608.5\t3\n2\t1384.25\t4\n3\t0.5\t5\n"],
    ["an index and no header", "0,608.5\n1,1384.25\n2,0.5"],
    ["pandas' unnamed series", ",0\n0,608.5\n1,1384.25\n2,0.5"],
    ["R's write.csv", '"","x"\n"1",608.5\n"2",1384.25\n"3",0.5'],
    ["R's write.table", '"area" "length"\n"1" 608.5 3\n"2" 1384.25 4\n"3" 0.5 7'],
    ["a line break in quotes", 'note,"Area\n(px)"\n"a\nb",608.5\nc,1384.25\n5" disc,0.5'],
    ["a JSON list", "[608.5, 1384.25, 0.5]"],
    ["JSON as people write it", '// sizes\n{"sizes": ["608.5", 1384.25, NaN, 0.5,],}'],
    ["JSON records", JSON.stringify({ floes: SIZES.map((area) => ({ length: 3, area })) })],
    ["JSON Lines", SIZES.map((area) => JSON.stringify({ area })).join("\n")],
    ["JSON rows", JSON.stringify([["x", "area"], ...SIZES.map((area) => [7, area])])],
    ["pandas' JSON", JSON.stringify({ x: { ...[4, 5, 6] }, area: { ...SIZES } })],
  ])("%s", async (_, input) => {
    expect(await sizesOf(input)).toEqual(SIZES);
  });

  test("whatever another CSV writer makes of it", async () => {
    const size = fc.double({ min: 1e-12, max: 1e12, noNaN: true });
    const name = fc.string({ unit: fc.constantFrom(..."ab ,;\t\"'é") }).map((text) => `g${text}`);
    const rows = fc.array(fc.tuple(name, size), { minLength: 2, maxLength: 20 });
    const style = fc.record({
      delimiter: fc.constantFrom(",", ";", "\t", "|"),
      newline: fc.constantFrom("\n", "\r\n"),
      quotes: fc.boolean(),
    });
    const property = fc.asyncProperty(rows, style, fc.boolean(), async (data, config, comma) => {
      const cells = data.map(([text, area]) => [text, `${area}`.replace(".", comma ? "," : ".")]);
      const text = Papa.unparse({ fields: ["name", "AREA"], data: cells }, config);
      expect(await sizesOf(text)).toEqual(data.map(([, area]) => area));
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("what is ambiguous is refused, with the option that settles it", () => {
  test.each<[string, RegExp, ValueOptions, number[]]>([
    ["1,5\n2,25", /line 1: "1,5" may be one number or two/, { decimal: "comma" }, [1.5, 2.25]],
    ["1,5\n2,25", /`column`/, { column: "2" }, [5, 25]],
    ["area,code\n2,2 mm\n3,4 mm", /line 2: "2,2 mm" may be one/, { column: "1" }, [2, 3]],
    ["area\n1,250\n2,500", /line 2: "1,250".*`decimal`/, { decimal: "point" }, [1250, 2500]],
    ["id;area\n1;1.250\n2;300", /`decimal` comma for 1250/, { decimal: "comma" }, [1250, 300]],
    ["a,b\n3,4\n5,6", /`column` from "a", "b"/, { column: "B" }, [4, 6]],
    ["area_px,area (km²)\n3,4\n5,6", /not plain/, { column: "area km2" }, [4, 6]],
    ["area,volume\n3,4\n5,6", /not plain/, { dimension: 3 }, [4, 6]],
  ])("%j", async (text, message, options, sizes) => {
    await expect(readSizes(text)).rejects.toThrow(message);
    expect(await sizesOf(text, options)).toEqual(sizes);
  });
});

describe("a bad value names its line", () => {
  test.each([
    ["# note\n\narea\n1\n-2", /line 5: -2 .* negative/],
    ["area\n1\nbig\n2", /line 3: "big"/],
    ["area\nbig\n1\n2", /line 2: "big"/],
    ["12 or so\n3\n4", /line 1/],
    ["2 mm\n1 mm\n500 µm", /line 3: "500 µm" is not in mm/],
    ["id,area\n1,about 5\n2,3\n3,4", /line 2: "about 5"/],
    ["id,area\n1,#DIV/0!\n2,3\n3,4", /line 2: "#DIV\/0!"/],
    ["3\n#DIV/0!\n4", /line 2/],
    ["area\n1\n1e999", /line 3/],
    ["area\n1\n0x10\n3", /line 3/],
    ["id;area\n1;1.5\n2;2,5", /line 3: "2,5".*decimal point/],
    ["id,area\n1,12,5\n2,13,5", /line 2 has 3 cells where the table has 2/],
    ["x area y\n1 2 3\n4 5\n6 7 8", /line 3 has 2 cells/],
    ['name,area\na,1\n"b,2\nc,3', /line 3: a quotation mark/],
    ['[1, "x", 2]', /item 2/],
    ["[1,\n2 3]", /line 2: the JSON is malformed/],
    ["", /empty/],
    ["area,length\n", /no rows of numbers/],
    ["\x1f\x8b\b\0\0x", /gzip/],
  ])("%j", async (text, message) => {
    await expect(readSizes(text)).rejects.toThrow(message);
  });
});

test("skipped cells are counted aloud", async () => {
  const { sizes, notes } = await readSizes("id,area\n1,\n2,NA\n3,4\n4,#N/A\n5,0\n6,nan\n7,5");
  expect([...sizes]).toEqual([4, 5]);
  expect(notes).toContain("skipped 4 empty or NA cells (lines 2, 3, 5, …)");
  expect(notes).toContain("skipped 1 zero (line 6)");
  expect((await readSizes('area\n1\n\n""\n2\n\n')).notes).toContain(
    "skipped 2 lines without a value",
  );
});

describe("the measure", () => {
  test.each([
    ["Area", "area", 18],
    ["EquivDiameter", "diameter", 6],
    ["Grain size [µm]", "diameter", 6],
    ["size (km^2)", "area", 18],
    ["radius_px", "radius", 6],
    ["Volume", "volume", 54],
    ["size", undefined, 18],
  ])("of %s is %s, and a pixel of 3 makes 2 into %d", async (name, measure, value) => {
    const table = await readSizes(`angle,${name}\n7,2\n8,2`, { pixelSize: 3 });
    expect([table.measure, table.sizes[0]]).toEqual([measure, value]);
  });

  test("picks its own column, and is not laid silently on another", async () => {
    expect(await sizesOf("area,diameter\n3,4\n5,6", { measure: "diameter" })).toEqual([4, 6]);
    await expect(readSizes(CLEAN, { measure: "diameter" })).rejects.toThrow(/holds the area/);
  });

  test("is never an area in 3D", async () => {
    await expect(readSizes(CLEAN, { dimension: 3 })).rejects.toThrow(/section are not 3D sizes/);
  });
});

describe("a workbook", () => {
  const floes = [["Survey"], [], ["length", "Area"], ...SIZES.map((area) => [3, area])];

  test("gives its one sheet of numbers", async () => {
    expect(await sizesOf(workbook({ About: [["Made by hand"]], Floes: floes }))).toEqual(SIZES);
  });

  test("with several needs the sheet named, and names a bad row", async () => {
    const bytes = workbook({ May: floes, June: [[], ["area"], [2], [-1]] });
    await expect(readSizes(bytes)).rejects.toThrow(/"May", "June".*`sheet`/);
    expect(await sizesOf(bytes, { sheet: "may" })).toEqual(SIZES);
    await expect(readSizes(bytes, { sheet: "2" })).rejects.toThrow(/row 4: -1/);
  });

  test("is refused when cut short", async () => {
    await expect(readSizes(workbook({ floes }).slice(0, 200))).rejects.toThrow(/no sound .xlsx/);
  });
});

test("a file past the limit is refused", async () => {
  await expect(readSizes(new Uint8Array(MAX_INPUT_BYTES + 1))).rejects.toThrow(/limit is 256 MiB/);
});

test("any text gives sizes or a RangeError", async () => {
  const piece = fc.constantFrom(...'12 0.5 , ; \t \n \n " # area NA - [ ] { } %'.split(" "), " ");
  const property = fc.asyncProperty(
    fc.string({ unit: piece, maxLength: 30, size: "max" }),
    (text) =>
      readSizes(text).then(
        ({ sizes }) => sizes.length > 0 && sizes.every((size) => size > 0),
        (error) => error instanceof RangeError,
      ),
  );
  await fc.assert(property, { seed: 1, numRuns: 5000 });
});
