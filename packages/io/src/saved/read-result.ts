import type { Result } from "@va/core";
import { InputError } from "@va/domain";
import { isRecord } from "./json-values.ts";
import { parseLargeJson } from "./large-json.ts";
import { restoreResult } from "./restore-result.ts";
import { FORMAT, LATEST_VERSION } from "./version.ts";

/** Input is decoded a mebibyte at a time, so that a huge chunk never becomes one string. */
const SLICE = 1 << 20;
const OPENING = new RegExp(
  `^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"\\s*,\\s*"version"\\s*:\\s*(\\d+)`,
);
const FOREIGN = "the file is not a saved result; give a .json that voronoi-area wrote";

/**
 * Reopens what {@link writeJson} wrote, also after another tool has reformatted it. Give a stream of
 * chunks for a large file: there is no limit on its size.
 *
 * @throws RangeError for another kind of file, a newer format version, or a damaged file.
 *
 * @example
 * ```ts
 * import { createReadStream } from "node:fs";
 * import { writeFile } from "node:fs/promises";
 * import { readResult, writeCsv } from "@va/io";
 *
 * const result = await readResult(createReadStream("result.json"));
 * await writeFile("cells.csv", writeCsv(result));
 * ```
 */
export async function readResult(
  input: string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>,
): Promise<Result> {
  let opening = "";
  async function* watched(): AsyncIterable<string> {
    for await (const text of texts(input)) {
      if (opening.length < 200) {
        opening += text.slice(0, 200);
        // Refuse early what would take long to read, or might no longer be JSON at all.
        if (/^\s*[^\s{]/.test(opening)) throw new InputError(FOREIGN);
        checkVersion(Number(OPENING.exec(opening)?.[1]));
      }
      yield text;
    }
  }
  const json = await parseLargeJson(watched()).catch((error: unknown) => {
    if (!(error instanceof SyntaxError)) throw error;
    if (!OPENING.test(opening)) throw new InputError(FOREIGN);
    throw new InputError("the saved result is cut short or damaged; copy or generate it again");
  });
  if (!isRecord(json) || json.format !== FORMAT) throw new InputError(FOREIGN);
  checkVersion(Number(json.version));
  return restoreResult(json);
}

/** Whether a file's opening is that of a saved result, even one whose keys another tool has sorted. */
export function looksSaved(opening: string): boolean {
  return /"format"\s*:\s*"voronoi-area"|"cells"\s*:\s*\{\s*"across"/.test(opening);
}

function checkVersion(version: number): void {
  if (version > LATEST_VERSION) {
    throw new InputError(
      `the result has format version ${version} and this release reads up to ${LATEST_VERSION}; update voronoi-area`,
    );
  }
}

async function* texts(input: Parameters<typeof readResult>[0]): AsyncIterable<string> {
  const chunks = typeof input === "string" || input instanceof Uint8Array ? [input] : input;
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE) {
      if (typeof chunk === "string") {
        yield chunk.slice(at, at + SLICE).replace(/^\ufeff/, "");
        continue;
      }
      // PowerShell's `>` turns a file into UTF-16.
      decoder ??= new TextDecoder({ 255: "utf-16le", 254: "utf-16be" }[chunk[0]] ?? "utf-8");
      yield decoder.decode(chunk.subarray(at, at + SLICE), { stream: true });
    }
  }
}
