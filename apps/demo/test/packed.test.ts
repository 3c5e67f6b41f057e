import { type GenerateOptions, generate } from "@va/core";
import { expect, test } from "vitest";
import { pack, unpack, unpackSizes } from "../src/work/packed.ts";

const target = "lognormal:mean=1,sd=0.4";
const rows = (count: number) => ({
  sizes: Array.from({ length: count }, (_, k) => 1 + (k % 7) / 3),
  columns: [
    { name: "name", values: Array.from({ length: count }, (_, k) => `röw "${k}"`) },
    { name: "age", values: Array.from({ length: count }, (_, k) => (k % 3 ? k : null)) },
  ],
  oneEach: true,
});

test.each<GenerateOptions>([
  { target, count: 40, method: "mixture" },
  { target, count: 40, dimension: 3, periodic: ["x"], wrap: true, orientations: "random" },
  { target, count: 40, method: "nested", gap: 0.02, thickness: target },
  rows(20),
])("a result comes back whole from the page, case %#", async (options) => {
  const result = await generate({ ...options, seed: 1 });
  const packed = structuredClone(pack(result));
  expect(await unpack(packed)).toEqual(result);
  expect(await unpackSizes(packed)).toEqual(result.cells.sizes);
});

test("what a message to the page copies does not grow with the number of cells", async () => {
  const [few, many] = await Promise.all(
    [20, 1000].map(async (count) => pack(await generate({ ...rows(count), seed: 1 }))),
  );
  // A Blob is written as {}, so this counts all but their contents.
  expect(JSON.stringify(many).length).toBeLessThan(1.5 * JSON.stringify(few).length);
});
