// The TypeScript examples of the docs and the doc comments, as modules to check and to run.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, vi } from "vitest";
import { PACKAGES, ROOT } from "../../scripts/workspace.ts";
import { blocksOf, read } from "./markdown.ts";
import { enterSandbox } from "./sandbox.ts";
import { agrees } from "./stated-values.ts";

export interface Example {
  /** The file and line that it stands at. */
  readonly place: string;
  /** Its module. */
  readonly file: string;
  readonly code: string;
}

/** Every source file of the packages, as a path from the root. */
export const SOURCES: readonly string[] = PACKAGES.flatMap(({ id, folder }) =>
  readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `packages/${id}/src/${name}`),
);

/** In a package, the comment at the end of a `console.log` line is what it prints. */
const STATED = /console\.log\((.*)\); \/\/ (.*)/g;

/** The doc comments of a source file, line for line, as the Markdown that they are. */
const comments = (source: string): string =>
  source
    .split("\n")
    .map((line) => /^\s*\* (.*)/.exec(line)?.[1] ?? "")
    .join("\n");

/** Writes the examples of some pages or source files as modules, which last until the tests end. */
export function examplesOf(paths: readonly string[]): Example[] {
  // The modules lie inside the checkout, where their imports resolve.
  mkdirSync(join(ROOT, "out"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, "out", "examples-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  return paths.flatMap((path) =>
    blocksOf(path.endsWith(".ts") ? comments(read(path)) : read(path), "ts").map((block) => {
      const file = join(folder, `${path.replace(/\W/g, "-")}-${block.line}.ts`);
      // The package that installs from git holds the same modules under other names.
      const code = block.code
        .replaceAll('"voronoi-area"', '"@va/core"')
        .replaceAll('"voronoi-area/', '"@va/');
      // A line that states its output prints to `console.info`, with the statement first.
      const marked = code.replace(
        STATED,
        (_, values, stated) => `console.info(${JSON.stringify(stated)}, ${values});`,
      );
      writeFileSync(file, path.startsWith("packages/") ? marked : code);
      return { place: `${path}:${block.line}`, file, code };
    }),
  );
}

/** Runs an example among the docs' input files, and compares what it prints with what it states. */
export async function expectToRun({ place, file, code }: Example): Promise<void> {
  enterSandbox();
  vi.spyOn(console, "log").mockImplementation(() => {});
  const info = vi.spyOn(console, "info").mockImplementation(() => {});
  await expect(import(file)).resolves.toBeDefined();
  if (!place.startsWith("packages/")) return;
  const { calls } = info.mock;
  expect(calls.filter(([stated, ...values]) => !agrees(stated, values))).toEqual([]);
  // A statement in a branch that is not taken would go unchecked.
  expect(calls).toHaveLength([...code.matchAll(STATED)].length);
}
