import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGES, packagesIn, ROOT, siblingsOf } from "../../scripts/workspace.ts";
import { read } from "../docs/markdown.ts";
import { Project, tool } from "./project.ts";

const FOLDERS = [
  ".",
  ...["packages", "apps", "tools"].flatMap((parent) =>
    packagesIn(join(ROOT, parent)).map(({ id }) => `${parent}/${id}`),
  ),
];
const MANIFESTS = FOLDERS.map((folder) => `${folder}/package.json`);
const SCRIPTS = ["workspace", "manifests", "write-manifests"].map((name) => `scripts/${name}.ts`);

/** The version that follows another. */
function raised(version: string, bump: string): string {
  const [major, minor, patch] = version.split(".").map(Number);
  const next = {
    major: [major + 1, 0, 0],
    minor: [major, minor + 1, 0],
    patch: [major, minor, patch + 1],
  };
  return next[bump].join(".");
}

/**
 * Releases one change in a copy of the workspace's manifests, as `npm run release` does, and gives the
 * versions that moved.
 */
async function release(name: string, bump: string): Promise<Record<string, string>> {
  const project = new Project();
  try {
    for (const path of [
      ...MANIFESTS,
      ...SCRIPTS,
      "pnpm-workspace.yaml",
      ".changeset/config.json",
    ]) {
      project.write(path, read(path));
    }
    project.write(".changeset/trial.md", `---\n"${name}": ${bump}\n---\n\nA change.\n`);
    await project.run("git", "init", "--quiet");
    await project.run(tool("changeset"), "version");
    await project.run(tool("tsx"), "scripts/write-manifests.ts");

    const pairs = MANIFESTS.map((path) => [JSON.parse(read(path)), JSON.parse(project.read(path))]);
    const moved = pairs.filter(([before, after]) => before.version !== after.version);
    return Object.fromEntries(moved.map(([, after]) => [after.name, after.version]));
  } finally {
    project.remove();
  }
}

// Before its 1.0.0, any change to a new package leaves the range of its dependents.
const RELEASED = PACKAGES.filter(({ manifest }) => !manifest.version.startsWith("0."));
/** The smaller bumps are tried at the bottom of the graph, in its middle and at its top. */
const bumpsOf = (id: string): string[] =>
  ["domain", "core", "cli"].includes(id) ? ["patch", "minor", "major"] : ["major"];
const CHANGES = RELEASED.flatMap((item) =>
  bumpsOf(item.id).map((bump) => ({ ...item, item, bump })),
);

test.concurrent.for(CHANGES)(
  "a $bump change to $id bumps it, and only a major one what depends on it",
  async ({ item, manifest, bump }) => {
    const expected = { [manifest.name]: raised(manifest.version, bump) };
    const dependents = PACKAGES.filter((other) => siblingsOf(other).includes(item));
    for (const { manifest: other } of bump === "major" ? dependents : []) {
      expected[other.name] = raised(other.version, "patch");
    }
    // The package that installs from git has the version of `va`.
    if (expected["@va/cli"]) expected["voronoi-area"] = expected["@va/cli"];
    expect(await release(manifest.name, bump)).toEqual(expected);
  },
);
