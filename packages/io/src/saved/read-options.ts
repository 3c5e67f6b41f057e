import { checkOptions, type SavedOptions } from "@va/core";
import { InputError } from "@va/domain";
import { checkNesting } from "../read/json.ts";
import { decodeText, MAX_INPUT_BYTES, OPENING_BYTES, openingText } from "../read/text.ts";
import { looksSaved, readResult } from "./read-result.ts";

/**
 * The checked options in a config file or a saved result. Give a stream of chunks for a large result.
 *
 * @throws RangeError for malformed JSON, a damaged result, or an option that is not valid.
 *
 * @example
 * ```ts
 * import { createReadStream } from "node:fs";
 * import { generate } from "@va/core";
 * import { readOptions } from "@va/io";
 *
 * // The same law and region as a saved result, with another seed.
 * const options = await readOptions(createReadStream("result.json"));
 * const { report } = await generate({ ...options, seed: 2 });
 * console.log(report.seed); // 2
 * ```
 */
export async function readOptions(
  input: Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<SavedOptions> {
  const rest = (async function* (): AsyncGenerator<Uint8Array> {
    yield* input instanceof Uint8Array ? [input] : input;
  })();
  const held: Uint8Array[] = [];
  let length = 0;
  async function readPast(limit: number): Promise<Uint8Array> {
    while (length <= limit) {
      const { done, value } = await rest.next();
      if (done) break;
      held.push(value);
      length += value.length;
    }
    return concatenate(held, length);
  }
  async function* whole(): AsyncIterable<Uint8Array> {
    yield* held;
    yield* rest;
  }

  if (looksSaved(openingText(await readPast(OPENING_BYTES)))) {
    return checkOptions((await readResult(whole())).options);
  }
  return checkOptions(parseJson(decodeText(await readPast(MAX_INPUT_BYTES))));
}

function concatenate(chunks: readonly Uint8Array[], length: number): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

function parseJson(text: string): unknown {
  checkNesting(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? `line ${text.slice(0, Number(position)).split("\n").length}: ` : "";
    throw new InputError(`${line}the JSON is malformed (${message.replace(/\s+/g, " ")})`);
  }
}
