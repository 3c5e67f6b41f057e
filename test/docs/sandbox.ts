import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { INPUTS } from "./inputs.ts";

/**
 * Moves the running test to a new folder that holds the files that the docs suppose a reader has.
 * Runs without a seed draw the same one every time, so that an example cannot pass by luck.
 */
export function enterSandbox(): void {
  const home = process.cwd();
  const folder = mkdtempSync(join(tmpdir(), "va-docs-"));
  for (const [name, text] of Object.entries(INPUTS)) writeFileSync(join(folder, name), text);
  process.chdir(folder);
  vi.spyOn(crypto, "getRandomValues").mockImplementation((array) => {
    (array as Uint32Array).fill(1);
    return array;
  });
  onTestFinished(() => {
    vi.restoreAllMocks();
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
}
