import { optionTable } from "@va/core/options";
import { test as anyTest, expect } from "vitest";
import { CONTROLS, labelOf } from "../src/settings/controls.ts";
import { NAMES } from "../src/settings/settings.ts";
import { browserPath } from "./browser.ts";
import {
  choose,
  download,
  enter,
  faultAt,
  field,
  press,
  settled,
  statusOf,
  useSite,
} from "./site.ts";

const test = anyTest.runIf(browserPath);
const open = useSite();
const SMALL = "#target=power-law:exponent=1.75,min=0.1,max=2&count=300&method=power";

test("every option that is not left out has a control", async () => {
  const page = await open(SMALL);
  for (const name of NAMES) {
    const { methods = ["power"], dimensions = [2], needs = [], type, reads } = optionTable[name];
    const query = new URLSearchParams({ method: methods[0], dimension: `${dimensions[0]}` });
    // The control is wanted, and not a run: a missing file or a bad count ends that at once.
    query.set("count", "0");
    if (name === "rescale") query.set("disc", "1");
    if (name === "groupBy") query.set("sizes", "x");
    if (name === "groupBy") query.delete("count");
    if (name === "coordinates") query.set("domain", "x");
    const files = type.namesFile ? [name] : (reads ?? []);
    for (const other of [...needs.slice(0, 1), ...files.slice(0, 1)]) query.set(other, "x");
    await page.evaluate((hash) => location.assign(hash), `#${query}`);
    const { placed } = CONTROLS[name] ?? {};
    const label = typeof placed === "string" ? placed : labelOf(name);
    const control = field(page, label)
      .and(page.locator(":not(section)"))
      .or(page.getByRole("group", { name: label, exact: true }));
    await expect.poll(() => control.count(), { message: name, timeout: 5000 }).toBe(1);
  }
});

test("the URL holds the settings: a link gives the same bytes, and Back undoes a change", async () => {
  const page = await open(SMALL);
  await choose(page, "Law", "Lognormal");
  await press(page, "Add a mode");
  await field(page, "x").check();
  await enter(page, "Seed", "77");
  const cells = await download(page, ".csv");
  const linked = await open(new URL(page.url()).hash);
  expect(await field(linked, "Mode 2").inputValue()).toBe("lognormal");
  expect(String(await download(linked, ".csv"))).toBe(String(cells));

  await page.goBack();
  await settled(page);
  expect(await field(page, "Seed").inputValue()).toBe("");
  expect(String(await download(page, ".csv"))).not.toBe(String(cells));
});

test("an error appears at the field that caused it, and goes when it is mended", async () => {
  const page = await open(SMALL);
  const cases = [
    ["Min", "5", "0.1", /min/i],
    ["Exponent", "1,5", "1.5", /not a number/],
    ["Number of cells", "-3", "200", /-3/],
    ["Number of cells", "5000000", "200", /5,000,000 cells.*va command/],
    ["Concentration", "1.4", "0.8", /1\.4/],
    ["Seed", "<b>x</b>", "2", /"<b>x<\/b>" cannot be read/],
  ] as const;
  for (const [label, bad, good, message] of cases) {
    await enter(page, label, bad);
    expect(await faultAt(page, label)).toMatch(message);
    expect(await faultAt(page, "Shape")).toBeUndefined();
    await enter(page, label, good);
    expect(await page.locator("[aria-invalid=true]").count()).toBe(0);
    expect(await statusOf(page)).toMatch(/cells in/);
  }
});

test("an example shows the controls that suit it, and a link those that it sets", async () => {
  const page = await open(`${SMALL}&tolerance=1e-5&scales=1`);
  const shown = async (...labels: string[]): Promise<string[]> => {
    const seen = await Promise.all(labels.map((label) => field(page, label).isVisible()));
    return labels.filter((_, k) => seen[k]);
  };
  expect(await shown("Tolerance", "Thickness")).toEqual(["Tolerance"]);
  expect(await page.locator(".unused").innerText()).toContain("“Scales”");

  await press(page, "Treemap");
  expect(await shown("Group by", "Tolerance", "Thickness")).toEqual(["Group by"]);
  await field(page, "Show all settings").check();
  await page.locator("summary", { hasText: "Gradient and shape" }).click();
  await enter(page, "Tolerance", "1e-4");
  await field(page, "Show all settings").uncheck();
  expect(await shown("Tolerance", "Thickness")).toEqual(["Tolerance"]);
  await enter(page, "Tolerance", "");
  expect(await shown("Tolerance")).toEqual(["Tolerance"]);

  // A changed example is still that example, after a reload too. The link before it was none.
  await page.goBack();
  await page.reload();
  expect(await page.locator(".examples [aria-pressed=true] b").innerText()).toBe("Treemap");
  await page.evaluate(() => history.go(-2));
  await expect.poll(() => shown("Tolerance")).toEqual(["Tolerance"]);
  expect(await page.locator(".examples [aria-pressed=true]").count()).toBe(0);
});
