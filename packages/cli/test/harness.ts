import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { run } from "@va/cli";
import { afterEach, beforeEach } from "vitest";

export const LAW = "--target lognormal:mean=1,sd=0.5";

let folder = "";

/** Gives each test of a file a folder of its own. */
export function useFolders(): void {
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), "va-"));
  });
  afterEach(() => rmSync(folder, { recursive: true }));
}

export const path = (name: string): string => join(folder, name);
export const read = (name: string): string => readFileSync(path(name), "utf8");
export const write = (name: string, text: string): void => writeFileSync(path(name), text);
export const files = (): string[] => readdirSync(folder).sort();

/** The words of a command. `@name` is a file in the test's own folder. */
export function words(command: string): string[] {
  const all = command.split(" ").filter((word) => word !== "");
  return all.map((word) => (word.startsWith("@") ? path(word.slice(1)) : word));
}

/** Runs `va` in this process. */
export async function va(command: string, isTTY = false) {
  const printed = { stdout: "", stderr: "" };
  const sink = (name: keyof typeof printed) => ({
    isTTY,
    write(text: string): void {
      printed[name] += text;
    },
  });
  const code = await run(words(command), { stdout: sink("stdout"), stderr: sink("stderr") });
  return { code, ...printed };
}

/** What a command that must succeed prints with `--json`. */
export async function report(command: string) {
  const { code, stdout, stderr } = await va(`${command} --json`);
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Starts `va` as a real process, after a shell command that sets its limits. */
export function start(command: string, setUp = ":", detached = false): ChildProcess {
  const node = [process.execPath, "--import", "tsx", "packages/cli/src/bin.ts", ...words(command)];
  const cwd = fileURLToPath(new URL("../../..", import.meta.url));
  return spawn("sh", ["-c", `${setUp}; exec "$@"`, "sh", ...node], { cwd, detached });
}

/** How a process ends, and what it has printed by then. */
export async function ending(child: ChildProcess) {
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name]?.on("data", (chunk) => {
      printed[name] += chunk;
    });
  }
  const [code, signal] = await once(child, "close");
  return { code, signal, ...printed };
}
