import { rmSync } from "node:fs";
import { onTestFinished, vi } from "vitest";
import { INPUTS } from "./inputs.ts";
import { folderWith } from "./shell.ts";

/**
 * Moves the running test to a new folder that holds the files that the docs suppose a reader has.
 * Runs without a seed draw the same one every time, so that an example cannot pass by luck.
 */
export function enterSandbox(ownFiles: Record<string, string> = {}): void {
  const home = process.cwd();
  const folder = folderWith({ ...INPUTS, ...ownFiles });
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
