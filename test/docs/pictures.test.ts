import { statSync } from "node:fs";
import { join } from "node:path";
import UPNG from "upng-js";
import { expect, test } from "vitest";
import { BY_CODE } from "../../scripts/pictures/by-code.ts";
import { shrink } from "../../scripts/pictures/shrink.ts";
import { PAGES } from "./markdown.ts";
import { IMAGES, orphans, PICTURES, shownOn } from "./pictures.ts";
import { commandsOf, outputsOf } from "./shell.ts";

/** The most bytes for one picture and for all. Every version stays in the repository for ever. */
const [MOST_EACH, MOST_IN_ALL] = [90_000, 2_500_000];
const bytesOf = ({ name }) => statSync(join(IMAGES, name)).size;

test.for(PICTURES)("$name has one seeded command or its code, and is small", (picture) => {
  const { name, commands } = picture;
  expect(name in BY_CODE, "whether code draws it").toBe(commands.length === 0);
  for (const args of commands.filter(([command]) => command === "generate")) {
    expect(args.join(" ")).toMatch(/ --(seeds?|config) /);
  }
  expect(bytesOf(picture)).toBeLessThan(MOST_EACH);
});

test("no picture is shown beside two commands that write it", () => {
  const written = PAGES.flatMap((page) => {
    const shown = shownOn(page);
    return commandsOf(page)
      .flatMap(outputsOf)
      .filter((name) => shown.includes(name));
  });
  expect(written.filter((name, k) => written.indexOf(name) < k)).toEqual([]);
});

test("every file and every drawing is shown on a page, and together they are light", () => {
  expect(orphans()).toEqual([]);
  expect(PICTURES.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(BY_CODE)));
  expect(PICTURES.map(bytesOf).reduce((a, b) => a + b)).toBeLessThan(MOST_IN_ALL);
});

test("shrinking averages each square of four pixels", () => {
  // Of 64 × 64 pixels, the left half is red and the right half has rows of black and of white.
  const pixels = Array.from({ length: 64 * 64 }, (_, k) => {
    const level = (k >> 6) % 2 ? 255 : 0;
    return k % 64 < 32 ? [255, 0, 0, 255] : [level, level, level, 255];
  });
  const large = UPNG.encode([Uint8Array.from(pixels.flat()).buffer], 64, 64, 0);
  const small = UPNG.decode(shrink(new Uint8Array(large)).buffer);
  expect([small.width, small.height]).toEqual([32, 32]);
  const middle = new Uint8Array(UPNG.toRGBA8(small)[0], 4 * (32 * 31 + 15), 8);
  expect([...middle]).toEqual([255, 0, 0, 255, 128, 128, 128, 255]);
});
