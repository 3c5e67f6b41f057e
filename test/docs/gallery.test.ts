import { optionTable } from "@va/core/options";
import { expect, test } from "vitest";
import { importFromDemo } from "./demo.ts";
import { blocksOf, linksOf, read } from "./markdown.ts";
import { commandsIn, outputsOf } from "./shell.ts";

const { commandOfLink } = await importFromDemo("for-docs");

/** Each flag that bears on the cells, with its value. The demo draws them in its own way. */
function flagsOf(args) {
  const flags = args.join(" ").split(" --").slice(1);
  const optionOf = (flag) => flag.split(" ")[0].replace(/-(.)/g, (_, one) => one.toUpperCase());
  return flags
    .filter((flag) => optionOf(flag) !== "out" && optionTable[optionOf(flag)].group !== "pictures")
    .sort();
}

const entries = read("docs/gallery.md")
  .split(/^### /m)
  .slice(1)
  .map((text) => [text.split("\n")[0], text.split(/^## /m)[0]]);

test("the gallery has a dozen results", () => {
  expect(entries.length).toBeGreaterThanOrEqual(12);
});

test.for(entries)("%s: the picture and the link are those of the command", ([, text]) => {
  const [args] = commandsIn(blocksOf(text, "sh")[0].code);
  const links = linksOf(text);
  expect(links).toContain(`images/${outputsOf(args)[0]}`);
  const demoLinks = links.filter((link) => link.startsWith("http://localhost:5173/#"));
  const opened = demoLinks.flatMap((link) => commandsIn(commandOfLink(link)));
  expect(opened.map(flagsOf)).toEqual([flagsOf(args)]);
});
