import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/workspace.ts";
import { anchorsOf, linksOf, PAGES, read } from "./markdown.ts";

function leadsSomewhere(page: string, link: string): boolean {
  const [path, anchor] = link.split("#");
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(join(ROOT, target))) return false;
  return !anchor || anchorsOf(read(target)).includes(anchor);
}

test.for(PAGES)("the relative links of %s lead to files and headings", (page) => {
  const relative = linksOf(read(page)).filter((link) => !/^[a-z]+:/.test(link));
  expect(relative.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test("the README links to every guide", () => {
  const guides = PAGES.filter((page) => page.startsWith("docs/"));
  const links = linksOf(read("README.md"));
  expect(guides.filter((guide) => !links.includes(guide))).toEqual([]);
});
