import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MANIFESTS } from "../../scripts/manifests.ts";
import { PACKAGES, ROOT, readManifest } from "../../scripts/workspace.ts";

test("the manifests are as `npm run manifests` writes them", () => {
  for (const [folder, manifest] of MANIFESTS) expect(readManifest(folder)).toEqual(manifest);
});

// A new package is 0.0.0, and has no changelog, until its first release.
test.for(PACKAGES.filter(({ manifest }) => manifest.version !== "0.0.0"))(
  "the changelog of $id begins with its version",
  ({ folder, manifest }) => {
    const headings = readFileSync(join(folder, "CHANGELOG.md"), "utf8").match(/^#.*/gm);
    expect(headings?.slice(0, 2)).toEqual([`# ${manifest.name}`, `## ${manifest.version}`]);
  },
);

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
});

test("the lockfile names no registry, so it installs from any", () => {
  expect(readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8")).not.toMatch(/tarball: *http/);
});
