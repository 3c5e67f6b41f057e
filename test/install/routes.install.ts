// The ways of installing that the README gives, each typed as it stands there.
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { entriesOf, PACKAGES, ROOT, readManifest } from "../../scripts/workspace.ts";
import { blocksOf, read } from "../docs/markdown.ts";
import { checkBundles } from "./checks/bundles.ts";
import { checkReaders } from "./checks/readers.ts";
import { checkThreads } from "./checks/threads.ts";
import { linesOf, Project, tool } from "./project.ts";

const README = read("README.md");
const VERSION = readManifest(join(ROOT, "packages/cli")).version;

/** The kinds of command in the README. Those for a clone are the root's scripts, which .ci/run runs. */
const KINDS = {
  inClone: /^(npm (start|test|run)|git clone|cd) ?/,
  tarballs: /^npm install \/\S+\*\.tgz/,
  git: /^npm install git\+/,
  global: /^npm (pack|install --global) /,
  inProject: /^(va|npx va|printf) /,
};

function commands(kind: keyof typeof KINDS): string[] {
  const lines = linesOf(README).filter((line) => KINDS[kind].test(line));
  expect(lines, kind).not.toHaveLength(0);
  return lines;
}

test("each of the README's commands is of a kind that is run", () => {
  const kinds = Object.values(KINDS);
  expect(linesOf(README).filter((line) => !kinds.some((kind) => kind.test(line)))).toEqual([]);
});

describe.for([
  { route: "tarballs", prefix: "@va", holder: "@va/cli" },
  { route: "git", prefix: "voronoi-area", holder: "voronoi-area" },
] as const)("installed from $route,", ({ route, prefix, holder }) => {
  const project = new Project();
  beforeAll(() => project.type(commands(route)[0]).then(() => {}));
  afterAll(() => project.remove());

  test("va and npm say the same version", async () => {
    expect(await project.type("va --version")).toBe(`${VERSION}\n`);
    const { dependencies } = JSON.parse(await project.type("npm ls --json"));
    expect(dependencies[holder].version).toBe(VERSION);
  });

  test("the README's commands succeed, and write the files that they name", async () => {
    for (const line of commands("inProject")) {
      await project.type(line);
      const outputs = /--out((?: +[\w.][\w./-]*)+)/.exec(line)?.[1].trim().split(/ +/) ?? [];
      for (const path of outputs) expect(project.bytes(path).length, path).toBeGreaterThan(0);
    }
  });

  test("the README's examples compile and run", async () => {
    const examples = blocksOf(README, "ts").map(({ code }) =>
      code.replaceAll('"@va/', `"${prefix}/`),
    );
    expect(examples.join()).toContain(`"${prefix}/core"`);
    await project.runTypeScript(...examples);
  });

  test("the library imports, with its types", async () => {
    const output = await project.runTypeScript(`
      import { generate, type Result } from "${prefix}/core";
      import { lognormal } from "${prefix}/distributions";
      import { writeCsv } from "${prefix}/io";
      ${PACKAGES.flatMap(entriesOf)
        .map(({ name }, k) => `export * as module${k} from "${prefix}/${name}";`)
        .join("\n")}

      const result: Result = await generate({ target: lognormal(1, 0.5), count: 200, seed: 1 });
      // @ts-expect-error: this would compile if the types of a sibling had been lost.
      const lost: string = result.cells.count;
      console.log([...writeCsv(result)].join("").trim().split("\\n").length);
    `);
    expect(output).toBe("201\n");
  });

  checkThreads(project);
  checkReaders(project);
  checkBundles(project, prefix);

  if (route === "git") {
    test("the package holds the changelogs, and passes publint and arethetypeswrong", async () => {
      const changelog = project.read(`node_modules/${holder}/dist/cli/CHANGELOG.md`);
      expect(changelog).toBe(read("packages/cli/CHANGELOG.md"));
      await project.run("tar", "-czf", "all.tgz", "-C", "node_modules", holder);
      await project.run(tool("publint"), "run", "all.tgz", "--strict");
      await project.run(tool("attw"), "all.tgz", "--profile=esm-only", "--no-definitely-typed");
    });
  }
});

test("packed from git, va installs globally", async () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  for (const line of commands("global")) await project.type(line);
  expect(await project.type("command -v va")).toBe(`${join(project.folder, "global/bin/va")}\n`);
  await project.type("va generate --target lognormal:mean=1,sd=0.5 --count 100 --out a.csv a.png");
  expect(project.read("a.csv").trim().split("\n")).toHaveLength(101);
});
