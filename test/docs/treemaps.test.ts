// The guide's own code, bundled and run in a browser. `npm run pictures` sets SCREENSHOT to get its chart.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { polygonArea, polygonCentroid, polygonContains } from "d3";
import { build } from "vite";
import { afterAll, test as anyTest, beforeAll, expect } from "vitest";
import { ROOT } from "../../scripts/workspace.ts";
import { importFromDemo } from "./demo.ts";
import { blocksOf, read } from "./markdown.ts";

const { browserPath, launchBrowser } = await importFromDemo("browser");
const test = anyTest.runIf(browserPath);

const [chart, animation] = blocksOf(read("docs/treemaps.md"), "js").map(({ code }) => code);
const VALUES = Object.fromEntries(
  Array.from(chart.matchAll(/(\w+): (\d+)/g), ([, name, value]) => [name, Number(value)]),
);

// The module lies inside the checkout, where its imports resolve.
let folder: string;
let browser: Awaited<ReturnType<typeof launchBrowser>>;
beforeAll(async () => {
  mkdirSync(join(ROOT, "out"), { recursive: true });
  folder = mkdtempSync(join(ROOT, "out", "treemap-"));
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Runs a module to its end in a new page, and reads the cells off the chart. */
async function show(code) {
  const input = join(folder, "chart.js");
  writeFileSync(input, code);
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    resolve: {
      alias: [
        {
          find: /^(voronoi-area|@va)\/treemap$/,
          replacement: join(ROOT, "packages/treemap/src/index.ts"),
        },
      ],
      conditions: ["@va/source", "browser"],
    },
    build: { write: false, modulePreload: false, rolldownOptions: { input } },
  });
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  const blob = `new Blob([${JSON.stringify(output[0].code)}], { type: "text/javascript" })`;
  await page.evaluate(`import(URL.createObjectURL(${blob})).then(() => {})`);
  const cells = await page.$$eval("svg g", (groups) =>
    groups.map(({ children: [path, text] }) => {
      const { x, y, width, height } = text.getBBox();
      const { e, f } = text.getCTM();
      return {
        name: text.textContent,
        fill: path.getAttribute("fill"),
        ring: JSON.parse(`[[${path.getAttribute("d").slice(1, -1).replaceAll("L", "],[")}]]`),
        corners: [x, x + width].flatMap((u) => [y, y + height].map((v) => [u + e, v + f])),
      };
    }),
  );
  return { page, cells };
}

/** Cells of one colour are siblings, whose areas compare exactly even with padding. */
function expectTrueAreas(cells, values) {
  expect(cells.map(({ name }) => name)).toEqual(Object.keys(values));
  expect(new Set(cells.map(({ fill }) => fill)).size).toBe(3);
  const scale = ({ ring, name }) => polygonArea(ring) / values[name];
  for (const cell of cells) {
    const sibling = cells.find(({ fill }) => fill === cell.fill);
    expect(Math.abs(scale(cell) / scale(sibling) - 1)).toBeLessThan(2e-6);
  }
}

test("20 lines draw true areas, each with its label inside", async () => {
  expect(chart.trimEnd().split("\n").length).toBeLessThanOrEqual(20);
  const { page, cells } = await show(chart);
  const path = process.env.SCREENSHOT;
  if (path) await page.locator("svg").screenshot({ path });
  expectTrueAreas(cells, VALUES);
  for (const { name, ring, corners } of cells) {
    expect(corners.filter((corner) => polygonContains(ring, corner)).length, name).toBe(4);
  }
});

test("the animation ends on the new values, with the cells near their old places", async () => {
  const { cells: before } = await show(chart);
  const { cells: after } = await show(chart + animation);
  expectTrueAreas(after, { ...VALUES, Holidays: 3 * VALUES.Holidays });
  const moves = after.map(({ ring }, k) => {
    const [[x, y], [u, v]] = [ring, before[k].ring].map(polygonCentroid);
    return Math.hypot(x - u, y - v);
  });
  // Two points drawn at random in the chart lie about 275 apart.
  expect(moves.reduce((a, b) => a + b) / moves.length).toBeLessThan(70);
});
