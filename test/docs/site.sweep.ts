// Builds the guides and the API reference as `npm run docs` does, and reads the pages.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { run } from "@va/cli";
import { optionTable } from "@va/core/options";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../../scripts/workspace.ts";

const site = mkdtempSync(join(tmpdir(), "va-site-"));
afterAll(() => rmSync(site, { recursive: true }));
beforeAll(() => {
  const args = [
    "node_modules/typedoc/bin/typedoc",
    "--out",
    site,
    "--json",
    join(site, "api.json"),
  ];
  execFileSync(process.execPath, args, { cwd: ROOT, env: { ...process.env, NODE_OPTIONS: "" } });
});
const text = (path) => readFileSync(join(site, path), "utf8");

/** The `[heading, name]` of each member of an interface of @va/core, in the order of its page. */
function membersOf(name) {
  const core = JSON.parse(text("api.json")).children.find((child) => child.name === "@va/core");
  const { groups, children } = core.children.find((child) => child.name === name);
  const nameOf = (id) => children.find((child) => child.id === id).name;
  return groups.flatMap((group) => group.children.map((id) => [group.title, nameOf(id)]));
}

/** The `[heading, name]` of each flag on a page of `va generate --help`, in the order of that page. */
async function flagsOf(...topic) {
  let help = "";
  const stdout = { write: (chunk) => (help += chunk) };
  await run(["generate", "--help", ...topic], { stdout, stderr: stdout });
  return help
    .split("\n\n")
    .flatMap((section) =>
      Array.from(section.matchAll(/^ {2}--([\w-]+)/gm), ([, flag]) => [
        section.split(":")[0],
        flag.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()),
      ]),
    );
}

test.for(["GenerateOptions", "SitesOptions"])(
  "%s is grouped as the help is, the common options first",
  async (name) => {
    const members = membersOf(name);
    const common = (await flagsOf()).filter(([, flag]) => flag in optionTable);
    const rest = (await flagsOf("all")).filter(
      ([, flag]) => !common.some(([, other]) => other === flag),
    );
    const flags = [...common.map(([, flag]) => ["Common options", flag]), ...rest];
    const isIn =
      (list) =>
      ([, key]) =>
        list.some(([, other]) => other === key);

    expect(members.filter(isIn(flags))).toEqual(flags.filter(isIn(members)));
    expect(members.filter((member) => !isIn(flags)(member)).map(([, key]) => key)).toEqual(
      name === "SitesOptions"
        ? ["sites", "weights", "onProgress", "signal"]
        : ["columns", "onProgress", "signal"],
    );
  },
);

test("the guides' pictures are in the site, and their links to the demo lead to the site's own", () => {
  const pages = [
    "index.html",
    ...readdirSync(join(site, "documents")).map((name) => `documents/${name}`),
  ];
  const targets = (pattern) =>
    pages.flatMap((page) =>
      Array.from(text(page).matchAll(pattern), ([, path]) => join(dirname(page), path)),
    );

  const pictures = targets(/<img [^>]*src="([^"]*)"/g);
  expect(pictures).not.toHaveLength(0);
  expect(pictures.filter((path) => !existsSync(join(site, path)))).toEqual([]);
  expect(targets(/href="(http:\/\/localhost[^"]*)"/g)).toEqual([]);
  expect(new Set(targets(/href="([^"#]*demo\/index\.html)#/g))).toEqual(
    new Set(["demo/index.html"]),
  );
});
