import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

/** Writes a file that lasts as long as the running test, and gives its path. */
export function save(name: string, chunks: Iterable<string>): string {
  const folder = mkdtempSync(join(tmpdir(), "va-interop-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), [...chunks].join(""));
  return join(folder, name);
}

/** The output of another program, which must succeed without an error. */
export function run(program: string, args: string[], input?: string): string {
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28, timeout: 100_000 } as const;
  const { error, status, stdout, stderr } = spawnSync(program, args, options);
  if (error) throw new Error(`${program} did not run; .ci/run installs it`, { cause: error });
  if (status !== 0 || /^error/im.test(stderr)) throw new Error(`${program}: ${stderr}`);
  return stdout;
}

/** What a script in this folder prints as JSON. Debian's own Python is the one that has meshio. */
export function python<T>(script: string, ...args: string[]): T {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(run("/usr/bin/python3", [path, ...args]));
}

/** The largest relative difference between two lists; infinite when their lengths differ. */
export function worstError(found: ArrayLike<number>, truth: ArrayLike<number>): number {
  if (found.length !== truth.length) return Infinity;
  return Math.max(...Array.from(truth, (value, k) => Math.abs(found[k] / value - 1)));
}
