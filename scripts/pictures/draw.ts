// npm run pictures [-- PAGE or PICTURE…]: draws the pictures of the docs from the commands beside them.
// Without names it draws them all, and removes those that no page shows. The meshes need Gmsh.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { INPUTS } from "../../test/docs/inputs.ts";
import { IMAGES, orphans, PICTURES, type Picture } from "../../test/docs/pictures.ts";
import { folderWith, ownFilesOf, va } from "../../test/docs/shell.ts";
import { ROOT } from "../workspace.ts";
import { BY_CODE } from "./by-code.ts";
import { shrink } from "./shrink.ts";

/** Draws a picture at twice its size, in the current folder. */
async function draw({ name, page, commands }: Picture): Promise<Uint8Array> {
  if (commands.length === 0) {
    if (name in BY_CODE) return BY_CODE[name]();
    throw new Error(`no va command in an sh block of ${page} has --out ${name}`);
  }
  for (const args of commands) {
    const { code, output } = await va(args);
    if (code !== 0) throw new Error(`va ${args.join(" ")} exits with ${code}\n${output}`);
  }
  return readFileSync(name);
}

/** Draws a picture among the docs' input files, and says what became of its file. */
async function renew(picture: Picture): Promise<string> {
  const folder = folderWith({ ...INPUTS, ...(await ownFilesOf(picture.page)) });
  process.chdir(folder);
  try {
    const png = shrink(await draw(picture));
    const path = join(IMAGES, picture.name);
    const isSame = existsSync(path) && readFileSync(path).equals(png);
    if (!isSame) writeFileSync(path, png);
    return `${Math.round(png.length / 1000)} kB, ${isSame ? "unchanged" : "written"}`;
  } finally {
    process.chdir(ROOT);
    rmSync(folder, { recursive: true });
  }
}

/** The pictures that a word stands for: `docs/grains.md`, `grains` or `rve.png`. */
function picturesNamed(word: string): Picture[] {
  const named = PICTURES.filter(
    ({ name, page }) => word === name || [word, `${word}.md`, `docs/${word}.md`].includes(page),
  );
  if (named.length > 0) return named;
  console.error(`error: ${word} is neither a page with pictures nor a picture that a page shows`);
  process.exit(2);
}

const words = process.argv.slice(2);
for (const picture of words.length > 0 ? new Set(words.flatMap(picturesNamed)) : PICTURES) {
  try {
    console.log(`docs/images/${picture.name}: ${await renew(picture)}`);
  } catch (error) {
    console.error(`error: ${picture.name}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
for (const name of orphans()) {
  if (words.length === 0) rmSync(join(IMAGES, name));
  console.log(`docs/images/${name}: no page shows it${words.length === 0 ? ", removed" : ""}`);
}
