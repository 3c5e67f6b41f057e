import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { PACKAGES, ROOT } from "../../scripts/workspace.ts";

/** A fenced block of code, with the line of its opening fence. */
export interface Block {
  readonly line: number;
  readonly code: string;
}

const parser = new MarkdownIt({ html: true });

/** Every README and guide, as a path from the root. */
export const PAGES: readonly string[] = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`),
  ...PACKAGES.map(({ id }) => `packages/${id}/README.md`),
  "apps/demo/README.md",
].filter((page) => page.endsWith(".md") && existsSync(join(ROOT, page)));

export function read(path: string): string {
  return readFileSync(join(ROOT, path), "utf8");
}

export function blocksOf(markdown: string, language: string): Block[] {
  return parser
    .parse(markdown, {})
    .filter(({ type, info }) => type === "fence" && info.trim() === language)
    .map(({ map, content }) => ({ line: (map?.[0] ?? 0) + 1, code: content }));
}

/** The addresses of all links and images. */
export function linksOf(markdown: string): string[] {
  return parser
    .parse(markdown, {})
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? [])
    .map((address) => decodeURI(String(address)));
}

/** The anchors that GitHub gives the headings. */
export function anchorsOf(markdown: string): string[] {
  return parser
    .parse(markdown, {})
    .filter((_, k, tokens) => tokens[k - 1]?.type === "heading_open")
    .map(({ content }) => content.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, ""))
    .map((words) => words.replaceAll(" ", "-"));
}
