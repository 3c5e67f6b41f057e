import { describe, test } from "vitest";
import { expectSizesInBox, givenSites, PLACES, SIZES } from "./given-checks.ts";

const KINDS = Object.keys(PLACES).flatMap((place) =>
  Object.keys(SIZES).map((size) => [place, size]),
);

describe.each([
  [2, [], 1000],
  [2, ["x", "y"], 300],
  [3, [], 200],
  [3, ["x", "z"], 40],
])("in %dD, periodic in %j", (dimension, periodic, most) => {
  test.each(KINDS)("sites %s get %s sizes", async (place, size) => {
    for (const [seed, count] of [2, 3, 7, 20, most].entries()) {
      const scale = 10 ** (4.5 * seed - 9);
      const given = givenSites({ place, size, dimension, count, seed, scale });
      await expectSizesInBox({ ...given, periodic });
    }
  });
});
