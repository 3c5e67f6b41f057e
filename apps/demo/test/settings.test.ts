import type { SavedOptions } from "@va/core";
import { parseDistribution } from "@va/distributions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromOptions } from "../src/settings/from-options.ts";
import { joinTarget, LAWS, lawNear, splitTarget } from "../src/settings/laws.ts";
import { inForce, KEYS } from "../src/settings/settings.ts";
import { fromHash, TABS, toHash } from "../src/settings/url.ts";
import { resolveOptions } from "../src/work/resolve.ts";

test("any settings survive the URL", () => {
  const settings = fc.dictionary(fc.constantFrom(...KEYS), fc.string({ unit: "grapheme" }), {
    minKeys: 1,
    noNullPrototype: true,
  });
  const survives = fc.property(settings, fc.constantFrom(...TABS), (given, tab) => {
    const { hash } = new URL(toHash(given, tab), "http://localhost/");
    expect(fromHash(hash)).toEqual({ settings: given, tab });
  });
  fc.assert(survives, { seed: 1 });
});

test.each([...LAWS.keys()])(
  "the form starts %s as a law near the size that it was given",
  (name) => {
    for (const size of [1e-12, 1, 3e24]) {
      const laws = [lawNear(name, size), lawNear("lognormal", size)];
      expect(splitTarget(joinTarget(laws))).toEqual(laws);
      expect(
        Math.abs(Math.log10(parseDistribution(joinTarget([laws[0]])).mean / size)),
      ).toBeLessThan(0.5);
    }
  },
);

test.each<SavedOptions>([
  {
    sizes: [1.5, 1e-7, 1234.567],
    count: 5,
    measure: "diameter",
    method: "power",
    pin: [{ at: [-1, 2], size: 3 }],
  },
  {
    cdf: { values: [1, 2, 4], shares: [0, 0.25, 1] },
    weighting: "size",
    box: [3, 4, 5],
    periodic: ["x", "z"],
  },
  {
    histogram: { edges: [1, 2, 4], counts: [0.5, 3] },
    disc: 4,
    method: "mixture",
    subdomains: [3, 2],
  },
  {
    target: "constant:value=1",
    domain: [
      [
        [
          [0, 0],
          [9, 0],
          [0, 9],
          [0, 0],
        ],
      ],
    ],
    connected: true,
    concentration: [
      [1, 0.5],
      [0.25, 0],
    ],
  },
])("saved options come back from the settings and files made of them: %j", async (saved) => {
  const { settings, files } = fromOptions(saved, "run");
  const { options } = await resolveOptions({ settings: inForce(settings), files });
  const sizes = options.sizes && Array.from(options.sizes);
  expect({ ...options, sizes }).toEqual({ ...saved, seed: 1 });
});
