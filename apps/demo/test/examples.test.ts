import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PRESETS, presetOf, thumbnailOf } from "../src/settings/presets.ts";
import { inForce } from "../src/settings/settings.ts";
import { fromHash, toHash } from "../src/settings/url.ts";

const folder = new URL("../src/examples/thumbnails/", import.meta.url);

test("each thumbnail was drawn from its example as it is now", () => {
  const drawnFrom = JSON.parse(readFileSync(new URL("drawn-from.json", folder), "utf8"));
  const links = PRESETS.map((preset) => [thumbnailOf(preset), toHash(preset.settings, "cells")]);
  expect(drawnFrom, "run `npm run thumbnails` in apps/demo").toEqual(Object.fromEntries(links));
  const pictures = readdirSync(folder).filter((name) => name.endsWith(".webp"));
  expect(pictures.sort()).toEqual(PRESETS.map(thumbnailOf).sort());
});

test("the link to an example opens as that example, and one with another seed as none", () => {
  for (const preset of PRESETS) {
    const { settings = {} } = fromHash(toHash(inForce(preset.settings), "cells"));
    expect(presetOf(settings)).toBe(preset);
    expect(presetOf({ ...settings, seed: "2" })).toBeUndefined();
  }
});
