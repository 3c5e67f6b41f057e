import { cellAt, fromSites, type GenerateOptions, generate } from "@va/core";
import { cellMap, colourScale, figure, sideBySide } from "@va/plot";
import { describe, expect, test } from "vitest";
import { render, texts } from "./look.ts";

const square = (low: number, high: number): number[][] => [
  [low, low],
  [high, low],
  [high, high],
  [low, high],
];
const WATER = "#d5e6f2";

describe.each([false, true])("with raster %s", (raster) => {
  test.each([1e-6, 1, 1e6])(
    "a cell's centroid has the colour of its size, at a scale of %d",
    async (unit) => {
      const target = `uniform:min=${0.3 * unit ** 2},max=${3 * unit ** 2}`;
      const origin = [-70 * unit, 5000 * unit];
      const result = await generate({ target, box: [12 * unit, 8 * unit], origin, seed: 1 });
      const colourAt = render(cellMap(result, { bare: true, width: 600, raster }));
      const { colour } = colourScale(result.cells.sizes);
      for (let id = 0; id < result.cells.count; id++) {
        const { centroid, size } = cellAt(result.cells, id);
        const [x, y] = centroid.map((value, axis) => ((value - origin[axis]) / unit) * 50);
        expect(colourAt(x, 400 - y)).toBe(colour(size));
      }
    },
  );

  test("a hole in a cell stays empty", async () => {
    const result = await fromSites({
      sites: [10, 10],
      domain: [[square(0, 1000), square(400, 600)]],
      coordinates: "planar",
    });
    const colourAt = render(cellMap(result, { bare: true, width: 200, raster }));
    expect([colourAt(100, 100), colourAt(50, 100)]).toEqual(["#ffffff", "#21918c"]);
  });
});

test("open water takes the share of the map that the cells leave", async () => {
  const result = await generate({
    target: "lognormal:mean=1,sd=0.5",
    count: 40,
    concentration: 0.6,
    method: "power",
    seed: 1,
  });
  const colourAt = render(cellMap(result, { bare: true, width: 1000 }));
  let water = 0;
  for (let x = 2; x < 1000; x += 5)
    for (let y = 2; y < 1000; y += 5) water += Number(colourAt(x, y) === WATER);
  expect(water / 200 ** 2).toBeCloseTo(0.4, 1);
});

test("a periodic box has no gaps where whole cells reach out on the other side", async () => {
  const result = await fromSites({ sites: [0.2, 1, 3, 1], box: [4, 2], periodic: ["x"] });
  // The first cell spans x from -0.4 to 1.6, so the map spans 4.4 and its last 0.4 is a copy.
  const colourAt = render(cellMap(result, { bare: true, width: 440 }));
  expect(colourAt(420, 100)).not.toBe("#ffffff");
  expect(colourAt(420, 100)).not.toBe(colourAt(20, 100));
  expect(cellMap(result).match(/stroke-dasharray/g)).toHaveLength(2);
});

test("a domain on the globe gets a scale bar and units", async () => {
  const domain = [
    [
      [
        [10, 70],
        [14, 70],
        [14, 71],
        [10, 71],
      ],
    ],
  ];
  const result = await generate({
    target: "uniform:min=1e8,max=3e8",
    domain,
    coordinates: "lonlat",
    seed: 1,
  });
  expect(texts(cellMap(result))).toEqual(
    expect.arrayContaining(["20\u00a0km", "Cell area (×10^8\u00a0m²)"]),
  );
});

test.each<[string, GenerateOptions, string]>([
  [
    "a wide box",
    { target: "lognormal:mean=1,sd=0.3", box: [200, 2] },
    "folded along x into 8 strips",
  ],
  [
    "a tall box",
    { target: "lognormal:mean=1,sd=0.3", box: [2, 200] },
    "folded along y into 8 strips",
  ],
  ["equal sizes", { target: "constant:value=1e-12", count: 200 }, "Cell area: 10^−12"],
  ["one cell", { target: "exponential:mean=1e12", count: 1, method: "power" }, "1 cell"],
  ["a few sizes", { sizes: [1, 1, 5, 20], count: 40, method: "power" }, "40 cells"],
  ["a disc", { target: "gamma:mean=1,sd=0.5", disc: 8, method: "mixture" }, "Target"],
  ["3D", { target: "lognormal:mean=1,sd=0.5", box: [3, 4, 5], method: "power" }, "z: 5"],
])("the figure of %s renders", async (_, options, text) => {
  const svg = figure(await generate({ ...options, seed: 1 }));
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  expect(texts(svg)).toContain(text);
  expect(render(svg)(1, 1)).toBe("#ffffff");
});

test("past 100,000 cells the map is an image, and the file stays small", async () => {
  const sites = Float64Array.from(
    { length: 200_002 },
    (_, k) => (k * (k % 2 ? Math.SQRT2 : Math.PI)) % 1,
  );
  const svg = cellMap(await fromSites({ sites, box: [1, 1] }));
  expect(svg).toContain("<image");
  expect(svg.length).toBeLessThan(4e6);
});

test("the user's text stays text", async () => {
  const nasty = '</text><script>"&\u0000';
  const result = await fromSites({ sites: [1, 1, 3, 1], box: [4, 2] });
  const svg = figure(result, { title: nasty, unit: nasty });
  expect(svg + figure(result, { background: nasty })).not.toContain("<script");
  expect(render(svg)(1, 1)).toBe("#ffffff");
});

test("pictures side by side keep their places", async () => {
  const result = await fromSites({ sites: [1, 1], box: [2, 2] });
  const low = cellMap(result, { bare: true, width: 200, colourRange: [4, 40] });
  const high = cellMap(result, { bare: true, width: 200, colourRange: [1, 4] });
  const colourAt = render(sideBySide([low, high, high], { columns: 2 }));
  const corners = [colourAt(100, 100), colourAt(300, 100), colourAt(100, 300), colourAt(300, 300)];
  expect(corners).toEqual(["#440154", "#fde725", "#fde725", "#ffffff"]);
});

test("bad options are refused by name", async () => {
  const result = await fromSites({ sites: [1, 1], box: [2, 2] });
  expect(() => figure(result, { width: 300 })).toThrow(/width.*400/);
  expect(() => figure(result, { kind: "pie" as never })).toThrow(/kind.*density or cumulative/);
  expect(() => figure(result, { measure: "mass" as never })).toThrow(/measure.*diameter/);
  expect(() => cellMap(result, { colourRange: [0, 1] })).toThrow(/positive/);
  expect(() => cellMap(result, { slice: { axis: "z" } })).toThrow(/only a 3D result/);
  expect(() => sideBySide(["<p>"])).toThrow(/picture 1/);
});

test("the scale bar of a narrow map starts under the map's corner", async () => {
  const ring = [10, 11, 11, 10].map((lon, k) => [lon, k < 2 ? 70 : 71]);
  const target = "uniform:min=1e8,max=3e8";
  const svg = cellMap(await generate({ target, domain: [[ring]], coordinates: "lonlat", seed: 1 }));
  const shifts = Array.from(svg.matchAll(/translate\(([\d.]+)/g), ([, x]) => Number(x));
  const mapLeft = shifts.find((x) => x > 0);
  const [, barLeft] = /translate\(([\d.]+)[^>]*><path [^>]*d="M0 -4V0/.exec(svg);
  expect(mapLeft).toBeGreaterThan(100);
  expect(Number(barLeft)).toBe(mapLeft);
});
