import { readResult } from "@va/io";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { PRESETS } from "../src/settings/presets.ts";
import { colours, column, download, openDownloads, press, statusOf, useSite } from "./site.ts";

const open = useSite();

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const mean = (values: number[]): number => sum(values) / values.length;
const matches = (file: Buffer, pattern: RegExp): number => String(file).match(pattern)?.length ?? 0;

/** The area of each polygon in a .vertices.csv, by the shoelace formula. */
function areasOf(file: Buffer): number[] {
  const [ids, x, y] = ["id", "x", "y"].map((name) => column(file, name));
  const areas: number[] = [];
  let first = 0;
  for (const [k, id] of ids.entries()) {
    const next = ids[k + 1] === id ? k + 1 : first;
    areas[id] = (areas[id] ?? 0) + (x[k] * y[next] - x[next] * y[k]) / 2;
    if (next === first) first = k + 1;
  }
  return areas;
}

function expectWithin(sizes: number[], min: number, max: number): void {
  expect(Math.min(...sizes)).toBeGreaterThan(0.9999 * min);
  expect(Math.max(...sizes)).toBeLessThan(1.0001 * max);
  expect(Math.max(...sizes)).toBeGreaterThan(0.8 * max);
}

function expectFilled(file: Buffer, count: number, area: number): void {
  const sizes = column(file, "size");
  expect(sizes).toHaveLength(count);
  expect(sum(sizes) / area).toBeCloseTo(1, 6);
}

/** What the first format of each example must hold, given the number of cells that the page states. */
const CHECKS: Record<string, (file: Buffer, count: number) => void> = {
  "Pack ice"(file) {
    expect(column(file, "size")).toHaveLength(3500);
    expectWithin(column(file, "size"), 0.1, 40);
  },
  "Sea ice"(file, count) {
    expect(areasOf(file)).toHaveLength(count);
    expectWithin(areasOf(file), 8, 900);
    expect(mean(column(file, "thickness"))).toBeCloseTo(0.5, 1);
  },
  Svalbard(file, count) {
    const features: { geometry: { coordinates: number[][] } }[] = JSON.parse(String(file)).features;
    expect(features).toHaveLength(count);
    const degrees = features.flatMap(({ geometry }) => geometry.coordinates.flat(3));
    const latitudes = degrees.filter((_, k) => k % 2 === 1);
    expect(latitudes.reduce((a, b) => Math.min(a, b))).toBeCloseTo(75.9, 1);
    expect(latitudes.reduce((a, b) => Math.max(a, b))).toBeCloseTo(81.1, 1);
  },
  "Ice edge"(file, count) {
    expect(areasOf(file)).toHaveLength(count);
    expectWithin(areasOf(file), 0.5, 50);
    expect(sum(areasOf(file))).toBeLessThan(0.9 * 100 * 80);
  },
  Grains: (file) => expect(String(file)).toContain('WholeExtent="0 96 0 96 0 96"'),
  "Graded disc"(file, count) {
    expectFilled(file, count, Math.PI * 25 ** 2);
    const [x, y, sizes] = ["x", "y", "size"].map((name) => column(file, name));
    const near = sizes.filter((_, k) => Math.hypot(x[k], y[k]) < 10);
    const far = sizes.filter((_, k) => Math.hypot(x[k], y[k]) > 20);
    expect(mean(far)).toBeGreaterThan(5 * mean(near));
  },
  Polycrystal: (file, count) => expect(matches(file, /^Volume\(/gm)).toBe(count),
  Treemap: (file) => expect(String(file)).toMatch(/^<svg.*>Nurseries</s),
  "Example 1": (file, count) => expectFilled(file, count, 40 * 40),
  "Example 2": (file, count) => expectFilled(file, count, 40 * 40),
};

test("every example converges, is drawn, and downloads in the format that it lists first", async () => {
  const page = await open();
  for (const { title, settings, formats } of PRESETS) {
    await press(page, title);
    const status = await statusOf(page);
    expect(status, title).toMatch(/^[\d,]+ cells in [\d.]+ s$/);
    expect(await colours(page), title).toBeGreaterThan(30);
    // The few rows of a table fill few bins.
    const dots = await page.locator(".plot > svg > g .dots circle").count();
    expect(dots, title).toBeGreaterThan(settings.oneEach ? 3 : 8);
    const listed = await (await openDownloads(page)).locator(".tile b").allInnerTexts();
    expect(listed.slice(0, formats.length), title).toEqual(formats);
    CHECKS[title](await download(page, formats[0]), Number.parseInt(status.replace(",", ""), 10));
  }
});

/** Asks for .vertices.csv, which is refused, and gives the file that one of the mends saves. */
async function mended(page: Page, name: string): Promise<Buffer> {
  const list = await openDownloads(page);
  await list.getByText(".vertices.csv", { exact: true }).click();
  expect(await list.getByRole("alert").innerText()).toMatch(/in pieces/);
  const file = await download(page, name);
  await list.getByRole("alert").waitFor({ state: "detached" });
  return file;
}

test("cells that a shore has split lead to a .geojson, or to cells in one piece", async () => {
  const page = await open(
    "#target=lognormal:mean=1000,sd=300&domain=svalbard.geojson&unit=km&method=power",
  );
  const { cells, report } = await readResult(await download(page, ".json"));
  expect(report.splitCells).toBeGreaterThan(0);
  const { features } = JSON.parse(String(await mended(page, "Download .geojson instead")));
  expect(features).toHaveLength(cells.count);
  const areas = areasOf(await mended(page, "Make each cell one piece and download"));
  expect(page.url()).toContain("connected=true");
  const sizes = column(await download(page, ".csv"), "size");
  expect(areas).toEqual(sizes.map((size) => expect.closeTo(size, 3)));
});

test("wrapped cells lead to whole ones", async () => {
  const page = await open("#target=constant:value=1&box=6x5&periodic=x,y&wrap=true");
  const areas = areasOf(await mended(page, "Unwrap the cells and download"));
  expect(areas).toEqual(Array(30).fill(expect.closeTo(1, 5)));
});
