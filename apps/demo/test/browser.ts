import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];

/**
 * Starts the browser that `CHROMIUM_PATH` names, else one on the PATH, else the one that npm brought.
 * `CHROMIUM_PATH=bundled` asks for the last.
 */
export async function launchBrowser(scratch: string): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    existsSync,
  );
  const executablePath = process.env.CHROMIUM_PATH || onPath;
  if (executablePath && executablePath !== "bundled")
    return chromium.launch({ executablePath, args });
  if (process.platform === "linux" && process.arch === "x64") return launchBundled(scratch);
  return chromium
    .launch({ channel: "chrome", args })
    .catch(() => chromium.launch({ channel: "msedge", args }))
    .catch((cause) => {
      throw new Error("found no browser; install Chrome or Chromium, or set CHROMIUM_PATH", {
        cause,
      });
    });
}

async function launchBundled(scratch: string): Promise<Browser> {
  // Test files run side by side, so each unpacks a copy of its own.
  process.env.TMPDIR = scratch;
  // With this setting the package also unpacks the system libraries that a bare machine lacks.
  process.env.AWS_LAMBDA_JS_RUNTIME = "nodejs20.x";
  // The package looks for its fonts in /tmp itself, and without any font a page has no text.
  const folders = `<dir>${scratch}/fonts</dir><cachedir>${scratch}/cache</cachedir>`;
  process.env.FONTCONFIG_FILE = join(scratch, "fonts.conf");
  writeFileSync(process.env.FONTCONFIG_FILE, `<fontconfig>${folders}</fontconfig>`);
  const { default: bundled } = await import("@sparticuz/chromium");
  return chromium.launch({ executablePath: await bundled.executablePath(), args });
}
