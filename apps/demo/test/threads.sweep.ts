import { expect, test } from "vitest";
import { download, enter, useSite } from "./site.ts";

const openIsolated = useSite();
const openPlain = useSite({ headers: { "Cross-Origin-Opener-Policy": "unsafe-none" } });

test("a page with shared memory starts workers, and gives the file of a page without", async () => {
  const runs = [];
  for (const open of [openIsolated, openPlain]) {
    const page = await open("#target=lognormal:mean=1,sd=0.5&count=300&method=power&seed=1");
    let workers = 0;
    page.on("worker", (worker) => {
      if (/\/kernel-worker-[^/]*$/.test(worker.url())) workers++;
    });
    await enter(page, "Number of cells", "100000");
    const file = await download(page, ".csv");
    const hasThreads = await page.evaluate(
      () => crossOriginIsolated && navigator.hardwareConcurrency > 1,
    );
    expect(workers > 0).toBe(hasThreads);
    runs.push({ file, isIsolated: await page.evaluate(() => crossOriginIsolated) });
  }
  expect(runs.map(({ isIsolated }) => isIsolated)).toEqual([true, false]);
  expect(runs[0].file.equals(runs[1].file)).toBe(true);
  expect(String(runs[0].file).trim().split("\n")).toHaveLength(100_001);
});
