// The pictures that the pages show, and the commands that make them.
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ROOT } from "../../scripts/workspace.ts";
import { linksOf, PAGES, read } from "./markdown.ts";
import { commandsOf, outputsOf } from "./shell.ts";

/** The folder of all the pictures. */
export const IMAGES = join(ROOT, "docs", "images");

/** A picture in {@link IMAGES} that one or more pages show. */
export interface Picture {
  /** The name of its file. */
  readonly name: string;
  /** The page that has its command, or else the first that shows it. */
  readonly page: string;
  /** The commands that make its inputs, then the one that writes it. None if code draws it. */
  readonly commands: readonly string[][];
}

/** The names of the pictures that a page shows. */
export function shownOn(page: string): string[] {
  return linksOf(read(page))
    .filter((link) => dirname(join(ROOT, dirname(page), link)) === IMAGES)
    .map((link) => basename(link));
}

/** Whether a command writes a file. An ensemble names its files with `{seed}`. */
function writes(args: readonly string[], file: string): boolean {
  const names = [file, file.replace(/\d+(?=\.\w+$)/, "{seed}")];
  return outputsOf(args).some((output) => names.includes(output));
}

/** The last of these commands that writes a file, after those of them whose files it reads. */
function commandsFor(file: string, commands: readonly string[][]): string[][] {
  const last = commands.map((args) => writes(args, file)).lastIndexOf(true);
  if (last < 0) return [];
  const args = commands[last];
  const inputs = args.filter((arg) => !outputsOf(args).includes(arg));
  const earlier = inputs.flatMap((input) => commandsFor(input, commands.slice(0, last)));
  return [...new Set([...earlier, args])];
}

const shown = PAGES.flatMap((page) =>
  shownOn(page).map((name) => ({ name, page, commands: commandsFor(name, commandsOf(page)) })),
);

/** Each picture, once. */
export const PICTURES: readonly Picture[] = shown.filter((picture) => {
  const namesakes = shown.filter(({ name }) => name === picture.name);
  return picture === (namesakes.find(({ commands }) => commands.length > 0) ?? namesakes[0]);
});

/** The files in {@link IMAGES} that no page shows. */
export function orphans(): string[] {
  return readdirSync(IMAGES).filter((file) => !PICTURES.some(({ name }) => name === file));
}
