import { readColumns, readSizes } from "@va/io";
import { expect, test } from "vitest";

test("each column of numbers is listed under a key that selects it", async () => {
  const table = "grain,area,depth,depth\na,1.5,7,20\nb,2.5,9,30\n";
  const columns = await readColumns(table);
  expect(columns.map(({ name }) => name)).toEqual(["area", "depth", "depth"]);
  const read = await Promise.all(columns.map(({ key }) => readSizes(table, { column: key })));
  expect(read.map(({ sizes }) => [...sizes])).toEqual([
    [1.5, 2.5],
    [7, 9],
    [20, 30],
  ]);
});
