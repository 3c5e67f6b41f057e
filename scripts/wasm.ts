// Compiles a package's assembly/ folder, which holds AssemblyScript, to WebAssembly.
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import asc from "assemblyscript/asc";
import { ROOT } from "./workspace.ts";

/** For each package that has such a folder, the module that embeds the bytes. */
export const BYTES_FILES: Readonly<Record<string, string>> = {
  optimize: join(ROOT, "packages/optimize/src/products/bytes.ts"),
  tessellate: join(ROOT, "packages/tessellate/src/clipping/wasm/bytes.ts"),
};

const FLAGS = [
  ...["-O3", "--noAssert", "--enable", "simd", "--runtime", "stub", "--use", "abort="],
  // Warning 112 is about passing vectors to JavaScript, but it is given for calls between files too.
  ...["--disableWarning", "112"],
];

/** A file's text. A module of src/ that is also compiled takes its array types from assembly/ there. */
function sourceOf(file: string): string | null {
  if (!existsSync(file)) return null;
  const types = /^import type (.*) from "\.\/arrays\.ts"/m;
  return readFileSync(file, "utf8").replace(types, 'import $1 from "../../assembly/arrays"');
}

/** The text that a package's file in `BYTES_FILES` should have. Further flags go in its asconfig.json. */
export async function bytesModule(id: string): Promise<string> {
  const baseDir = join(ROOT, "packages", id);
  let bytes = "";
  const { error, stderr } = await asc.main(
    ["assembly/index.ts", "--baseDir", baseDir, "--outFile", `${id}.wasm`, ...FLAGS],
    {
      readFile: (name, folder) => sourceOf(resolve(folder, name)),
      writeFile(_, contents) {
        bytes = Buffer.from(contents).toString("base64");
      },
    },
  );
  if (error || stderr.toString()) {
    throw new Error(`packages/${id}/assembly has faults:\n${stderr.toString()}`);
  }
  return `// Written by \`npm run wasm\` from the source in packages/${id}/assembly. Do not edit it.

/** The WebAssembly, in base 64. */
export const BYTES: string =
  "${bytes}";
`;
}
