import { mkdir, writeFile } from "node:fs/promises";
import { toPng } from "@va/cli/png";

/** Writes a file into `out/`, and says so. */
export async function save(
  name: string,
  content: string | Uint8Array | Iterable<string>,
): Promise<void> {
  await mkdir("out", { recursive: true });
  await writeFile(`out/${name}`, content);
  console.log(`  out/${name}`);
}

/** Writes a picture as both SVG and PNG. */
export async function savePicture(name: string, svg: string): Promise<void> {
  await save(`${name}.svg`, svg);
  await save(`${name}.png`, toPng(svg));
}
