import { readResult, writeJson } from "@va/io";
import { figure } from "@va/plot";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import {
  choose,
  colours,
  column,
  download,
  drop,
  enter,
  field,
  openDownloads,
  press,
  settled,
  statusOf,
  useSite,
} from "./site.ts";

const open = useSite();
const SMALL = "#target=power-law:exponent=1.75,min=0.1,max=2&count=300&method=power";

const picture = (page: Page, which = 0): Promise<string> =>
  page
    .locator("canvas")
    .nth(which)
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

test("a file of angles colours the map by orientation, with the triangle as its key", async () => {
  const page = await open(SMALL);
  await drop(page, "texture.csv", "phi1,Phi,phi2\n0,45,0\n90,35,45\n20,10,70\n");
  expect(await field(page, "Colour by").inputValue()).toBe("ipf");
  expect(await page.getByRole("img", { name: "standard triangle" }).isVisible()).toBe(true);
  const alongZ = await picture(page);
  await choose(page, "Colour by", "Orientation (IPF x)");
  expect(await picture(page)).not.toBe(alongZ);
});

test("the map, its key, its tooltip and the figure follow the choice of colours", async () => {
  const page = await open(SMALL);
  const plain = await readResult(await download(page, ".json"));
  const values = Array.from(plain.cells.sizes, () => "<b>ice</b>");
  const result = { ...plain, columns: [{ name: "phase", values }] };
  await drop(page, "phases.json", [...writeJson(result)].join(""));
  await choose(page, "Colour by", "Size");
  const bySize = await picture(page);
  await choose(page, "Colour by", "Roundness");
  expect(await page.locator(".colour-key").innerText()).toMatch(/^Roundness/);
  expect((await picture(page)) === bySize).toBe(false);

  await choose(page, "Colour by", "phase");
  expect(await page.locator(".colour-key").innerText()).toMatch(/^phase\s+<b>ice<\/b>$/);
  await page.locator("canvas").hover();
  expect(await page.locator(".tip").innerText()).toMatch(/phase\s+<b>ice<\/b>/);
  const svg = String(await download(page, ".svg"));
  expect(svg.split("<")).toEqual(figure(result, { colourBy: "phase" }).split("<"));
});

test("a long run shows progress from a worker, and Cancel ends that worker", async () => {
  const page = await open(SMALL);
  await field(page, "Number of cells").fill("400000");
  await field(page, "Number of cells").press("Enter");
  await page.waitForFunction(() => (document.querySelector("progress")?.value ?? 0) > 0);
  const solver = page.workers().find((worker) => worker.url().includes("library.worker"));
  const ended = solver?.waitForEvent("close");
  await press(page, "Cancel");
  expect(await ended).toBeDefined();
  expect(await statusOf(page)).toBe("Cancelled");
  const list = await openDownloads(page);
  expect(await list.getByRole("button", { name: ".geojson" }).isDisabled()).toBe(true);
  await page.keyboard.press("Escape");
  await enter(page, "Number of cells", "120");
  expect(await statusOf(page)).toMatch(/^120 cells/);
});

test("an error in a folded section unfolds it", async () => {
  const page = await open(`${SMALL}&tolerance=-1`);
  await press(page, "Go to");
  expect(await field(page, "Tolerance").evaluate((input) => input === document.activeElement)).toBe(
    true,
  );
});

test("the pointer shows the figures of the cell under it, also after a zoom and a drag", async () => {
  const page = await open(SMALL);
  const sizes = column(await download(page, ".csv"), "size");
  await page.evaluate(() => scrollTo(0, 0));
  const hover = async (x: number, y: number): Promise<string> => {
    await page.mouse.move(0, 0);
    await page.locator(".tip").waitFor({ state: "detached" });
    await page.mouse.move(x, y);
    return page.locator(".tip").innerText();
  };
  const tip = await hover(600, 400);
  const [, id, area] = /Cell (\d+)\s+Area\s+([\d.]+)/.exec(tip) ?? [];
  expect(Number(area) / sizes[Number(id)]).toBeCloseTo(1, 3);

  await page.mouse.wheel(0, -600);
  await page.mouse.down();
  await page.mouse.move(800, 550, { steps: 3 });
  await page.mouse.up();
  await settled(page);
  expect(await hover(800, 550)).toBe(tip);
  expect(await hover(600, 400)).not.toBe(tip);
});

test("a click pins a cell where it lands", async () => {
  const page = await open("#target=lognormal:mean=1,sd=0.5&box=20x20");
  await press(page, "Pin");
  const { width = 0, height = 0 } = (await page.locator("canvas").boundingBox()) ?? {};
  // A quarter of the way to the top right corner of the box, which fills all but a margin.
  const quarter = (Math.min(width, height) - 24) / 4;
  await page
    .locator("canvas")
    .click({ position: { x: width / 2 + quarter, y: height / 2 - quarter } });
  await page.waitForURL(/pin=/);
  await settled(page);
  const { options, cells } = await readResult(await download(page, ".json"));
  expect(options.method).toBe("power");
  expect(options.pin?.[0].at.map(Math.round)).toEqual([15, 15]);
  expect(cells.sizes[0]).toBeCloseTo(options.pin?.[0].size ?? 0, 4);
});

test("the comparison runs the methods, with the paper's fractions and its subdomains", async () => {
  const page = await open(SMALL);
  await press(page, "Example 1");
  await page.getByRole("radio", { name: "Compare methods" }).check();
  await settled(page);
  const card = (name: string): Promise<string> =>
    page.getByRole("region", { name, exact: true }).innerText();
  expect(await card("Mixture")).toMatch(/47\.9%.*9\.9%.*14\.6%.*27\.7%/s);
  expect(await card("Voronoi")).toMatch(/Outside the target's range\s+0%/);
  expect(await card("Power")).toMatch(/Outside the target's range\s+0%/);

  const [mixture, voronoi] = [await picture(page, 0), await picture(page, 1)];
  await page.getByRole("radio", { name: "Subdomains" }).check();
  await settled(page);
  expect((await picture(page, 0)) === mixture).toBe(false);
  expect((await picture(page, 1)) === voronoi).toBe(true);
});

test("the 3D view is loaded on demand, and its cutting plane cuts", async () => {
  const page = await open(SMALL);
  const painter = page.workers().find((worker) => worker.url().includes("painter.worker"));
  const loaded = (): Promise<string> | undefined =>
    painter?.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .join(),
    );
  expect(await loaded()).not.toContain("solid-stage");
  await choose(page, "Shape", "3D cube, to fit the cells");
  expect(await loaded()).toContain("solid-stage");
  const offered = await page.locator(".downloads .tile b").allTextContents();
  expect([offered.includes(".vtu"), offered.includes(".geojson")]).toEqual([true, false]);

  await field(page, "Whole grains").uncheck();
  await field(page, "Cutting plane").fill("1");
  await settled(page);
  expect(await colours(page)).toBeGreaterThan(20);
  // With a thin slab left at the bottom, only the box's edges cross the middle of the picture.
  const whole = await colours(page);
  await field(page, "Cutting plane").fill("0.01");
  await settled(page);
  expect(await colours(page)).toBeLessThan(whole / 2);
});

test("the keyboard reaches every control, and works the form and the map", async () => {
  const page = await open(SMALL);
  const controls = await page.evaluateHandle(() => {
    const all = document.querySelectorAll(
      "a, button, select, summary, canvas, input:not([type=radio]), input:checked",
    );
    const missed = new Set<EventTarget | null>(
      [...all].filter((control) => control.checkVisibility()),
    );
    addEventListener("focusin", ({ target }) => missed.delete(target));
    return missed;
  });
  const count = await controls.evaluate(({ size }) => size);
  expect(count).toBeGreaterThan(40);
  for (let k = 0; k < count + 8; k++) await page.keyboard.press("Tab");
  expect(
    await controls.evaluate((missed) => [...missed].map((one) => (one as Element).outerHTML)),
  ).toEqual([]);

  await page.getByRole("radio", { name: "Power" }).press("ArrowLeft");
  await settled(page);
  expect(page.url()).toContain("method=voronoi");
  await page.locator("canvas").press("+");
  const centre = await page.locator(".tip b").innerText();
  for (let k = 0; k < 8; k++) await page.keyboard.press("ArrowRight");
  await settled(page);
  await expect.poll(() => page.locator(".tip b").innerText()).not.toBe(centre);
});

test("the keyboard opens Download, saves a file, and comes back to the button", async () => {
  const page = await open(SMALL);
  const button = page.getByRole("button", { name: "Download", exact: true });
  await button.press("Enter");
  await page.keyboard.press("Tab");
  const [file] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  expect(file.suggestedFilename()).toBe("cells.csv");
  await page.keyboard.press("Escape");
  expect(await page.getByRole("dialog").count()).toBe(0);
  expect(await button.evaluate((one) => one === document.activeElement)).toBe(true);
});

test("Download, the map and the examples are in view at once, and on a phone the map is first", async () => {
  const page = await open(SMALL);
  const download = page.getByRole("button", { name: "Download", exact: true });
  const parts = [download, page.locator("canvas"), page.locator(".examples img").first()];
  for (const [width, height] of [
    [1280, 720],
    [360, 740],
  ]) {
    await page.setViewportSize({ width, height });
    const boxes = await Promise.all(
      parts.map((part) => part.evaluate((one) => one.getBoundingClientRect().toJSON())),
    );
    for (const { right, bottom } of boxes) {
      expect(right).toBeLessThanOrEqual(width);
      expect(bottom).toBeLessThanOrEqual(height);
    }
    expect(boxes[1].top < boxes[2].top).toBe(width === 360);
  }
  const widths = await page
    .locator(".examples img")
    .evaluateAll((images: HTMLImageElement[]) => images.map((image) => image.naturalWidth));
  expect(new Set(widths)).toEqual(new Set([240]));
  const links = await page
    .getByRole("link")
    .evaluateAll((all: HTMLAnchorElement[]) => all.map((link) => link.pathname));
  expect(links).toEqual(["/any/index.html", "/any/modules.html"]);
});

test("at phone width no view scrolls sideways, and a tap shows a cell", async () => {
  const page = await open(SMALL, { viewport: { width: 360, height: 740 }, hasTouch: true });
  await page.locator("canvas").tap();
  expect(await page.locator(".tip").innerText()).toMatch(/^Cell \d+/);
  for (const name of ["Compare methods", "Analyse sizes", "Cells"]) {
    await page.getByRole("radio", { name }).check();
    await settled(page);
    await page.locator(".plot").first().waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(360);
  }
});

test("the page follows a dark system, plots included, and can be switched", async () => {
  const page = await open(SMALL, { colorScheme: "dark" });
  const red = (selector: string, property: "backgroundColor" | "color"): Promise<number> =>
    page
      .locator(selector)
      .first()
      .evaluate((one, key) => Number(/\d+/.exec(getComputedStyle(one)[key])), property);
  expect(await red("body", "backgroundColor")).toBeLessThan(40);
  expect(await red(".plot text", "color")).toBeGreaterThan(200);
  await press(page, "Dark theme");
  expect(await red("body", "backgroundColor")).toBeGreaterThan(220);
  expect(await red(".plot text", "color")).toBeLessThan(60);
});

test("the target splits into phases, whose shares are checked and kept", async () => {
  const page = await open(SMALL);
  await press(page, "Split into phases");
  await enter(page, "Phase 1", "ferrite");
  await enter(page, "Share of phase 1", "0.7");
  expect(await page.getByRole("alert").first().innerText()).toMatch(/sum to 1.2/);
  await enter(page, "Share of phase 2", "30%");
  await enter(page, "Law or file of phase 2", "lognormal:mean=0.2,sd=0.1");
  const { report } = await readResult(await download(page, ".json"));
  expect(report.phases?.map(({ name, share }) => [name, share.toFixed(6)])).toEqual([
    ["ferrite", "0.700000"],
    ["B", "0.300000"],
  ]);
  await press(page, "Remove phase 2");
  expect(page.url()).toContain("target=power-law");
});
