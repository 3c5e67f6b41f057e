// Draws each example's thumbnail from the map that the page itself shows for it. It draws those whose
// settings have changed, or with `--all` every one.
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createServer } from "vite";
import { PRESETS, thumbnailOf } from "../src/settings/presets.ts";
import { toHash } from "../src/settings/url.ts";
import { launchBrowser } from "../test/browser.ts";
import { settled } from "../test/site.ts";

const root = fileURLToPath(new URL("..", import.meta.url));
const folder = join(root, "src/examples/thumbnails");
/** The link that each picture was drawn from. A test compares these with the examples. */
const record = join(folder, "drawn-from.json");

/** Twice the size of the picture in a tile, for dense screens. */
const SIZE = { width: 240, height: 124 };

/** Runs in the page: a band across the middle of what is drawn on the map, as base 64 of a WebP. */
function band(map: HTMLCanvasElement, { width, height }: typeof SIZE): string {
  const { data } = (map.getContext("2d") as CanvasRenderingContext2D).getImageData(
    0,
    0,
    map.width,
    map.height,
  );
  const pixels = new Uint32Array(data.buffer);
  let [left, right, top, bottom] = [map.width, 0, map.height, 0];
  for (let pixel = 0; pixel < pixels.length; pixel++) {
    // The corner is empty, or land.
    if (pixels[pixel] === pixels[0]) continue;
    const [x, y] = [pixel % map.width, Math.floor(pixel / map.width)];
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  const across = right - left;
  const down = (across * height) / width;
  const small = Object.assign(document.createElement("canvas"), { width, height });
  const context = Object.assign(small.getContext("2d") as CanvasRenderingContext2D, {
    imageSmoothingQuality: "high",
  });
  context.drawImage(map, left, (top + bottom - down) / 2, across, down, 0, 0, width, height);
  // The seams between cells are faintly transparent, and that alone would double the file.
  const image = context.getImageData(0, 0, width, height);
  for (let k = 3; k < image.data.length; k += 4) if (image.data[k] > 160) image.data[k] = 255;
  context.putImageData(image, 0, 0);
  return small.toDataURL("image/webp", 0.6).split(",")[1];
}

const before: Record<string, string> = JSON.parse(await readFile(record, "utf8"));
const links = new Map(PRESETS.map((one) => [thumbnailOf(one), toHash(one.settings, "cells")]));
const server = await createServer({ root, logLevel: "warn", server: { port: 0, hmr: false } });
const browser = await launchBrowser();
try {
  const [home] = (await server.listen()).resolvedUrls?.local ?? [];
  const context = await browser.newContext({ viewport: { width: 1400, height: 900 } });
  for (const [name, link] of links) {
    if (before[name] === link && !process.argv.includes("--all")) continue;
    const page = await context.newPage();
    await page.goto(home + link);
    await page.locator("[data-status=done]").waitFor();
    await settled(page);
    await writeFile(
      join(folder, name),
      await page.locator("canvas").evaluate(band, SIZE),
      "base64",
    );
    await page.close();
    console.log(`Drew ${name}`);
  }
  for (const name of Object.keys(before)) if (!links.has(name)) await rm(join(folder, name));
  await writeFile(record, `${JSON.stringify(Object.fromEntries(links), null, 2)}\n`);
} finally {
  await browser.close();
  await server.close();
}
