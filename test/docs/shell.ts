// The `va` commands that a page shows, and a folder in which they can run.
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "@va/cli";
import { parse } from "shell-quote";
import { importFromDemo } from "./demo.ts";
import { blocksOf, read } from "./markdown.ts";

/** The arguments of each `va` command in some shell code, up to any pipe, redirect or comment. */
export function commandsIn(code: string): string[][] {
  return code
    .replaceAll("\\\n", " ")
    .split("\n")
    .flatMap((line) => /^(?:(?:npx )?va|npm run (?:-s )?va --) (.*)/.exec(line)?.[1] ?? [])
    .map((line) => {
      const words = parse(line);
      const end = words.findIndex((word) => typeof word !== "string");
      return words.slice(0, end < 0 ? undefined : end) as string[];
    });
}

/** The arguments of each `va` command in a page's `sh` blocks. */
export function commandsOf(page: string): string[][] {
  return blocksOf(read(page), "sh").flatMap(({ code }) => commandsIn(code));
}

/** The files that a command names after `--out`. */
export function outputsOf(args: readonly string[]): string[] {
  let flag = "";
  return args.filter((arg) => {
    if (arg.startsWith("--")) flag = arg;
    return flag === "--out" && arg !== flag;
  });
}

/** The files that a page makes with `printf 'TEXT' > FILE`, and the demo's samples if it offers them. */
export async function ownFilesOf(page: string): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  if (read(page).includes("http://localhost:5173/samples/")) {
    const { sampleNamed } = await importFromDemo("for-docs");
    for (const name of new Set(commandsOf(page).flat())) {
      const sample = sampleNamed(name);
      if (sample) files[name] = sample;
    }
  }
  for (const [, text, name] of read(page).matchAll(/^printf '([^']*)' > (\S+)$/gm)) {
    files[name] = text.replaceAll("\\n", "\n");
  }
  return files;
}

/** Makes a temporary folder that holds these files. */
export function folderWith(files: Readonly<Record<string, string | Uint8Array>>): string {
  const folder = mkdtempSync(join(tmpdir(), "va-docs-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Runs a command in the current folder, and gives its exit code and all that it printed. */
export async function va(args: string[]): Promise<{ code: number; output: string }> {
  let output = "";
  const stream = { write: (text: string) => (output += text) };
  const code = await run(args, { stdout: stream, stderr: stream });
  return { code, output };
}
