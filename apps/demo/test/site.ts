import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { build, type PreviewOptions, type PreviewServer, preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "./browser.ts";

const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Builds the site and serves it below a path, for the tests of one file. The function that it returns
 * opens a page, which fails its test by throwing, logging an error, or reaching for another origin.
 */
export function useSite(
  serving: PreviewOptions = {},
): (hash?: string, options?: BrowserContextOptions) => Promise<Page> {
  let scratch: string;
  let server: PreviewServer;
  let browser: Browser;

  beforeAll(async () => {
    scratch = await mkdtemp(join(tmpdir(), "va-demo-"));
    const config = { root, logLevel: "error", build: { outDir: join(scratch, "site") } } as const;
    await build(config);
    server = await preview({
      ...config,
      base: "/any/path/",
      preview: { host: "127.0.0.1", port: 0, ...serving },
    });
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
    await rm(scratch, { recursive: true, force: true });
  });

  return async (hash = "", options = {}) => {
    const home = server.resolvedUrls?.local[0] ?? "";
    const context = await browser.newContext({
      viewport: { width: 1400, height: 900 },
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    context.setDefaultTimeout(60_000);
    const faults: string[] = [];
    context.on("request", (request) => {
      if (
        !request
          .url()
          .replace(/^blob:/, "")
          .startsWith(new URL(home).origin)
      )
        faults.push(request.url());
    });
    context.on("weberror", (error) => faults.push(error.error().message));
    // What the content security policy blocks is reported here, and makes no request.
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(home + hash);
    await settled(page);
    return page;
  };
}

/** Waits until nothing is being solved or drawn. */
export async function settled(page: Page): Promise<void> {
  await page.evaluate(async () => {
    // One piece of work starts the next a frame later, so a single quiet frame proves nothing.
    for (let quiet = 0; quiet < 3; ) {
      await new Promise(requestAnimationFrame);
      quiet = document.querySelector("[data-status=running], [aria-busy=true]") ? 0 : quiet + 1;
    }
  });
}

export const field = (page: Page, label: string): Locator =>
  page.getByLabel(label, { exact: true });
export const statusOf = (page: Page): Promise<string> =>
  page.getByRole("status").first().innerText();

export async function enter(page: Page, label: string, text: string): Promise<void> {
  await field(page, label).fill(text);
  await field(page, label).press("Enter");
  await settled(page);
}

export async function choose(page: Page, label: string, option: string): Promise<void> {
  await field(page, label).selectOption({ label: option });
  await settled(page);
}

export async function press(page: Page, name: string): Promise<void> {
  await page.getByRole("button", { name }).first().click();
  await settled(page);
}

/** The message that a screen reader gives with a field, if the field is marked as wrong. */
export function faultAt(page: Page, label: string): Promise<string | undefined> {
  return field(page, label).evaluate((control) =>
    control.ariaInvalid === "true"
      ? document.getElementById(control.getAttribute("aria-describedby") ?? "")?.textContent
      : undefined,
  );
}

/** Opens the list of formats, unless it is open. */
export async function openDownloads(page: Page): Promise<Locator> {
  const list = page.getByRole("dialog", { name: "Download" });
  if (!(await list.isVisible()))
    await page.getByRole("button", { name: "Download", exact: true }).click();
  return list;
}

/** Presses a button that saves a file, such as that of the format ".csv", and gives the file. */
export async function download(page: Page, name: string): Promise<Buffer> {
  const button = page.getByRole("button").filter({ has: page.getByText(name, { exact: true }) });
  if (name.startsWith(".")) await openDownloads(page);
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  await page.keyboard.press("Escape");
  return readFile(await file.path());
}

/** Drops a file on the page. */
export async function drop(page: Page, name: string, content: string | Uint8Array): Promise<void> {
  const before = await page.locator("body").textContent();
  const dataTransfer = await page.evaluateHandle(
    ([fileName, contents]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(contents)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(content)]] as const,
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await page.waitForFunction((old) => document.body.textContent !== old, before);
  await settled(page);
}

/** The numbers in one column of a .csv. */
export function column(csv: Buffer | string, name: string): number[] {
  const [header, ...rows] = String(csv).trim().split("\n");
  const index = header.split(",").indexOf(name);
  return rows.map((row) => Number(row.split(",")[index]));
}

/** The number of colours along the middle row of the map. */
export const colours = (page: Page): Promise<number> =>
  page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => {
    const row = canvas.getContext("2d")?.getImageData(0, canvas.height / 2, canvas.width, 1);
    return new Set(new Uint32Array(row?.data.buffer ?? new ArrayBuffer(0))).size;
  });
