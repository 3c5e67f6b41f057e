import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { PACKAGES, type Package, ROOT, readManifest } from "../scripts/workspace.ts";

const LIBRARY = ["distributions", "domain", "optimize", "layout", "tessellate"];
const MAY_IMPORT: Readonly<Record<string, readonly string[]>> = {
  distributions: [],
  domain: [],
  optimize: ["distributions"],
  layout: ["domain"],
  tessellate: ["domain"],
  core: LIBRARY,
  io: [...LIBRARY, "core"],
  plot: [...LIBRARY, "core"],
  cli: [...LIBRARY, "core", "io", "plot"],
};

/** The packages and Node modules that a package's source imports. */
function importsOf({ folder }: Package): string[] {
  const names = readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => readFileSync(join(folder, "src", name), "utf8"))
    .flatMap((source) => ts.preProcessFile(source).importedFiles)
    .flatMap(({ fileName }) => /^(@[^/]+\/)?[^./][^/]*/.exec(fileName)?.[0] ?? []);
  return [...new Set(names)];
}

describe.for(PACKAGES)("$id", (item) => {
  const imports = importsOf(item);

  test("declares all that it imports, and only the command line imports from Node", () => {
    const declared = Object.keys(item.manifest.dependencies ?? {});
    const allowed = (name: string): boolean =>
      isBuiltin(name) ? item.id === "cli" : declared.includes(name);
    expect(imports.filter((name) => !allowed(name))).toEqual([]);
  });

  test("imports only the siblings below it", () => {
    const siblings = imports.flatMap((name) => /^@va\/(.*)/.exec(name)?.[1] ?? []);
    expect(siblings.filter((id) => !MAY_IMPORT[item.id].includes(id))).toEqual([]);
  });
});

describe("the root, as the package that installs from git,", () => {
  const root = readManifest(ROOT);

  test("depends on what the packages depend on, at the same versions", () => {
    const workspace = readFileSync(join(ROOT, "pnpm-workspace.yaml"), "utf8");
    const entries = [...workspace.matchAll(/^ {2}["']?([^\s"':]+)["']?: (\S+)$/gm)];
    const catalog = new Map(entries.map(([, name, range]) => [name, range]));
    const needed = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
      .filter(([name]) => !name.startsWith("@va/"))
      .map(([name, range]) => `${name}@${range === "catalog:" ? catalog.get(name) : range}`);
    const declared = Object.entries(root.dependencies ?? {}).map((entry) => entry.join("@"));
    expect(new Set(declared)).toEqual(new Set(needed));
  });

  test("uses no version that only pnpm can read", () => {
    expect(JSON.stringify(root)).not.toMatch(/"(catalog|workspace):/);
  });

  test("exports every package", () => {
    for (const { id } of PACKAGES) expect(root.exports).toHaveProperty([`./${id}`]);
  });
});

test("the lockfile names no registry, so it installs from any", () => {
  expect(readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8")).not.toMatch(/tarball: *http/);
});
