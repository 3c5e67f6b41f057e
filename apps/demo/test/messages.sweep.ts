import { optionTable } from "@va/core/options";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { NAMES } from "../src/settings/settings.ts";
import { drop, enter, faultAt, field, press, settled, statusOf, useSite } from "./site.ts";

const open = useSite();
const LAW = "target=lognormal:mean=1,sd=0.5";
const SMALL = `#${LAW}&count=100&method=power`;
const MESSAGES = ".fault, .failure p, .remarks li";
const ERRORS = ".fault, .failure, [aria-invalid=true]";
const CODE_NAMES = [
  ...Object.keys(optionTable).filter((name) => /[A-Z]/.test(name)),
  "rescale",
  "cdf",
  "crs",
  "lonlat",
];
const CODE = new RegExp(`\`|--[a-z]|\\b(?:${CODE_NAMES.join("|")})\\b`, "i");

async function visit(page: Page, hash: string): Promise<void> {
  await page.evaluate((to) => location.assign(to), `#${hash}`);
  await settled(page);
}

/** Checks that there are messages, that none has a name from the code, and that what they quote is on the page. */
async function expectPageWords(page: Page, cause: string): Promise<void> {
  const messages = await page.locator(MESSAGES).allTextContents();
  const controls = await page.locator("h2, label, legend, option, button").allTextContents();
  const labels = controls.map((text) => text.trim()).filter((text) => !text.startsWith("Go to"));
  expect.soft(messages, cause).not.toEqual([]);
  for (const message of messages) {
    expect.soft(message, cause).not.toMatch(CODE);
    for (const [, quoted] of message.matchAll(/“(.*?)”/g)) {
      const isThere = labels.some((label) => label.startsWith(quoted));
      expect.soft(isThere, `${cause}: ${quoted} in ${message}`).toBe(true);
    }
  }
}

/** Checks that the message on the map has a button that names a control. */
async function expectWayToControl(page: Page, cause: string): Promise<void> {
  const button = page.locator(".failure button").textContent({ timeout: 2000 });
  expect.soft(await button.catch(() => "none"), cause).toMatch(/^Go to “/);
}

test("a bad value of any setting is refused in the page's words, and a button leads to its control", async () => {
  const page = await open(SMALL);
  const typed = NAMES.filter((name) => {
    const { type, group, gives } = optionTable[name];
    const isFree = !type.choices && type.schema.type !== "boolean" && !type.namesFile?.("1");
    return (
      isFree && group !== "reading" && gives !== "target" && !["groupBy", "crs"].includes(name)
    );
  });
  expect(typed.length).toBeGreaterThan(15);
  for (const name of typed) {
    const { methods = ["power"], needs = [] } = optionTable[name];
    const needed = needs.slice(0, 1).map((other) => `&${other}=1`);
    for (const value of ["-1", "-1,-1", "-1x-1"]) {
      if (name === "origin" && value === "-1,-1") continue;
      const hash = `${LAW}&count=100&method=${methods[0]}${needed}`;
      const query = new URLSearchParams(hash);
      query.set(name, value);
      await visit(page, `${query}`);
      await expectPageWords(page, `${name}=${value}`);
      await expectWayToControl(page, name);
    }
  }
});

test("settings that do not go together, or that fall short, are spoken of in the page's words", async () => {
  const page = await open(SMALL);
  const phases = "phase=a:0.5:constant:value=1;b:0.5:constant:value=3&count=60";
  for (const hash of [
    LAW,
    "count=100",
    `${LAW}&count=100&box=3x3`,
    `${LAW}&box=0.1x0.1`,
    `${LAW}&box=9000x9000`,
    `${LAW}&count=100&dimension=3&measure=area`,
    `${LAW}&count=100&dimension=3&section=true&measure=volume`,
    `${LAW}&count=100&box=10x10&rescale=true&voxels=4x4x4`,
    `${LAW}&count=100&voxels=4x4`,
    `${LAW}&count=100&method=power&minEdge=90%25`,
    `${LAW}&count=1&method=power&pin=0.1,0.1,0.1`,
    `${LAW}&box=9x9&method=power&pin=50,50,1`,
    `${LAW}&count=100&method=power&gap=0.3&concentration=99%25`,
    `${LAW}&count=100&method=power&gap=0.1&roundCorners=1`,
    `${LAW}&count=100&method=mixture&scales=1e9`,
    `${LAW}&count=100&method=mixture&quadrature=1,2`,
    `${LAW}&count=100&method=none`,
    `${LAW}&count=100&gradient=z`,
    `${LAW}&count=100&orientations=fibre:hkl=0`,
    `${LAW}&count=300&rescale=true&domain=svalbard.geojson&method=power`,
    `${LAW}&count=100&rescale=true&domain=svalbard.geojson&height=3`,
    `${LAW}&count=100&rescale=true&domain=svalbard.geojson&crs=nowhere`,
    `${LAW}&count=100&domain=ice-edge.csv`,
    `${LAW}&box=9x9&concentration=svalbard.geojson`,
    "target=lognormal:mean=1&count=100",
    "target=lognormal:mean=1,sd=-1&count=100",
    "target=nothing&count=100",
    "target=power-law:exponent=2,min=3,max=1&count=100",
    `${phases}&gradient=x`,
    `${phases}&method=voronoi`,
    "phase=a:0.5:constant:value=1;b:0.7:constant:value=3&count=60",
    "phase=a:0.5:constant:value=1;b:0.5:constant:value=3&count=1",
    "phase=a:0.5:absent.csv;b:0.5:constant:value=3&count=60",
    "sizes=budget.csv&oneEach=true&box=1x1",
    "sizes=budget.csv&oneEach=true&disc=1",
    "sizes=budget.csv&oneEach=true&groupBy=nothing",
    "sizes=budget.csv&count=50&column=nothing",
    "sizes=budget.csv&count=50&factor=-1",
    "cdf=budget.csv&count=50",
    "histogram=ice-edge.csv&count=50",
    "sizes=absent.csv&count=50",
  ]) {
    await visit(page, hash);
    await expectPageWords(page, hash);
    // A run that failed shows its own cause alone, and not the remarks on the run before.
    if ((await statusOf(page)) !== "Not run") continue;
    expect.soft(await page.locator(".remarks li").count(), hash).toBe(0);
    await expectWayToControl(page, hash);
  }
});

test("what the readers say of a file is in the page's words", async () => {
  const page = await open(SMALL);
  const tables = [
    ["sizes", "left,right\n1,2\n3,4\n5,7\n"],
    ["sizes", "size\n1,500\n2,500\n"],
    ["sizes", "size\n-1\n-2\n3\n"],
    ["sizes", "volume\n1\n2\n3\n", "&box=9x9"],
    ["sizes", "area\n1\n2\n3\n", "&dimension=3"],
    ["sizes", "area\n1\n2\n3\n", "&measure=diameter"],
    ["sizes", "area\n1\n2\n3\n", "&dimension=3&section=true"],
    ["sizes", "size,count\n1,5\n2,9\n3,14\n4,8\n5,2\n"],
    ["sizes", "name,size\na,1\nb,0\n", "&oneEach=true"],
    ["histogram", "size,cumulative\n1,0.1\n2,0.5\n3,1\n"],
    ["histogram", "size,density\n1,0.1\n2,0.5\n3,0.2\n"],
    ["cdf", "size,share\n1,0.1\n2,0.5\n3,0.2\n"],
    ["cdf", "sieve,passing\n4,100\n10,80\n40,40\n200,0\n"],
    ["orientations", "a,b,c\n1,2,3\n0.5,1,2\n", `&${LAW}`],
    ["domain", "0,0\n9,0\n9,9\n0,9\n", `&${LAW}&rescale=true`],
    ["domain", "0,0\n900,0\n900,900\n", `&${LAW}&coordinates=lonlat`],
  ];
  for (const [k, [slot, text, more = ""]] of tables.entries()) {
    await visit(page, `${slot}=${k}.csv&count=50${more}`);
    await drop(page, `${k}.csv`, text);
    await expectPageWords(page, slot + text + more);
  }
});

test("every control of a share takes a percentage", async () => {
  const modes = "target=constant:value=1%2Bconstant:value=3,share=0.5&count=100&method=power";
  const phases = "phase=a:0.8:constant:value=1;b:0.2:constant:value=3&count=100";
  const page = await open(SMALL);
  for (const [hash, label, percent] of [
    [SMALL.slice(1), "Concentration", 80],
    [SMALL.slice(1), "Shortest edge, as a share of a diameter", 5],
    [SMALL.slice(1), "Tolerance", 2],
    [`${LAW}&count=100&method=power&gap=0.05`, "Round corners", 80],
    [phases, "Share of phase 1", 80],
    [modes, "Share", 80],
  ] as const) {
    await visit(page, hash);
    await page.evaluate(() => {
      for (const fold of document.querySelectorAll("details")) fold.open = true;
    });
    const type = async (text: string): Promise<string> => {
      await field(page, label).last().fill(text);
      await field(page, label).last().press("Enter");
      await settled(page);
      return (await page.locator(".fault").allTextContents()).join();
    };
    const report = () => page.getByRole("region", { name: "Report" }).textContent();
    expect(await type(`${percent / 100}`), label).toBe("");
    const wanted = await report();
    expect(await type(`${percent}`)).toMatch(`write ${percent}% or ${percent / 100}`);
    expect(await type(`${percent}%`), label).toBe("");
    expect(await report()).toBe(wanted);
    expect(await type(`${percent / 100}`.replace(".", ","))).toMatch("without a comma");
    expect(await type(`${percent} %`), label).toBe("");
    expect(await report()).toBe(wanted);
  }
  await visit(page, `${LAW}&count=100&mixing=80%25`);
  expect(await field(page, "Mixing").inputValue()).toBe("0.8");
});

test("an error goes when its cause does", async () => {
  const page = await open(SMALL);
  const errors = () => page.locator(ERRORS).count();

  // Text that was refused goes with the settings that it was typed over, though the value is the same.
  await enter(page, "Mean", "1,5");
  expect(await faultAt(page, "Mean")).toMatch("write 1.5");
  await visit(page, `${LAW}&count=90`);
  expect([await errors(), await field(page, "Mean").inputValue()]).toEqual([0, "1"]);

  await drop(page, "broken.json", '{"format":"voronoi-area","version":1,"cells":');
  expect(await errors()).toBeGreaterThan(0);
  await visit(page, `${LAW}&count=80`);
  expect(await errors()).toBe(0);

  await drop(page, "two.csv", "left,right\n1,2\n3,4\n5,7\n");
  expect(await errors()).toBeGreaterThan(0);
  await press(page, "Use a law");
  expect([await errors(), await statusOf(page)]).toEqual([0, expect.stringMatching(/cells in/)]);

  // A method's fault in the comparison goes even while the chosen method has no result.
  await visit(page, `${LAW}&count=80&method=power&scales=1e9&tab=compare`);
  const mixture = page.getByRole("region", { name: "Mixture" }).locator(".failure");
  expect(await mixture.count()).toBe(1);
  await visit(page, `${LAW}&count=-1&method=power&tab=compare`);
  expect(await mixture.count()).toBe(0);
});
