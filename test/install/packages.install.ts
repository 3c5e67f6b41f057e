import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PACKAGES, ROOT, siblingsOf } from "../../scripts/workspace.ts";
import { blocksOf, read } from "../docs/markdown.ts";
import { linesOf, Project, tarballOf, tool } from "./project.ts";

describe.for(PACKAGES)("the tarball of $id, installed as its README says,", (item) => {
  const installed = `node_modules/${item.manifest.name}`;
  let project: Project;
  beforeAll(async () => {
    // routes.install.ts runs meanwhile, and two npm processes can race in one cache.
    project = new Project({ npm_config_cache: join(ROOT, "out/npm-cache") });
    const lines = linesOf(read(`packages/${item.id}/README.md`));
    const installs = lines.filter((line) => line.startsWith("npm install"));
    expect(installs).toHaveLength(1);
    await project.type(installs[0]);
  });
  afterAll(() => project.remove());

  test("holds its licence, README and changelog, and no sources or tests", () => {
    expect(project.read(`${installed}/LICENSE`)).toBe(read("LICENSE"));
    expect(project.read(`${installed}/README.md`)).toContain(item.manifest.name);
    expect(project.read(`${installed}/CHANGELOG.md`)).toContain(`## ${item.manifest.version}\n`);
    expect(project.read(`${installed}/package.json`)).not.toContain("./src/");
    const names = readdirSync(join(project.folder, installed));
    expect(names.filter((name) => /^(src|test|scripts|tsconfig)/.test(name))).toEqual([]);
  });

  test.runIf(siblingsOf(item).length > 0)(
    "takes any later version of a sibling, short of a major one",
    () => {
      const { dependencies } = JSON.parse(project.read(`${installed}/package.json`));
      for (const { manifest } of siblingsOf(item)) {
        expect(dependencies[manifest.name]).toBe(`^${manifest.version}`);
      }
    },
  );

  test("compiles and runs its README's examples", async () => {
    const examples = blocksOf(project.read(`${installed}/README.md`), "ts").map(({ code }) => code);
    expect(examples.join()).toMatch(new RegExp(`(from |import\\()"${item.manifest.name}"`));
    await project.runTypeScript(...examples);
  });

  test("passes publint and arethetypeswrong", async () => {
    await project.run(tool("publint"), "run", tarballOf(item), "--strict");
    await project.run(tool("attw"), tarballOf(item), "--profile=esm-only", "--no-definitely-typed");
  });
});
