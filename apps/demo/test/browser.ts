import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
/** Where the installers of macOS and Windows put a browser, which is not on the PATH there. */
const PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];
const MISSING = "Found no browser: install Chromium or Chrome, or set CHROMIUM_PATH.";

const folders = (process.env.PATH ?? "").split(delimiter);
const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));

/** The browser that `CHROMIUM_PATH` names, else an installed one, if there is any. */
export const browserPath: string | undefined =
  process.env.CHROMIUM_PATH || [...onPath, ...PLACES].find(existsSync);
if (!browserPath) process.stderr.write(`${MISSING}\n`);

export async function launchBrowser(): Promise<Browser> {
  if (!browserPath) throw new Error(MISSING);
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];
  return chromium.launch({ executablePath: browserPath, args });
}
