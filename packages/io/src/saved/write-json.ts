import type { Result } from "@va/core";
import { ByteWriter } from "../write/bytes/byte-writer.ts";
import { decoded } from "../write/chunks.ts";
import { checkedColumns } from "../write/columns.ts";
import { FORMAT, versionOf } from "./version.ts";

/** Lines of about 20 kB add little to the size, and editors can still open them. */
const NUMBERS_A_LINE = 1000;

/**
 * The whole result as JSON, with a format version. {@link readResult} gives it back bit for bit.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { writeJson } from "@va/io";
 *
 * const result = await generate({ target: "lognormal:mean=1,sd=0.5", count: 100, seed: 1 });
 * await writeFile("result.json", writeJson(result));
 * ```
 */
export function writeJson(result: Result): Iterable<string> {
  return decoded(encodeJson(result));
}

/** The same as UTF-8. */
export function encodeJson(result: Result): Iterable<Uint8Array> {
  const { options, report, mixture, domain, cells, targets } = result;
  const columns = checkedColumns(result).map(({ name, values }) => ({ name, values }));
  function* chunks(): Iterable<Uint8Array> {
    const out = new ByteWriter();
    out.text(`{\n  "format": "${FORMAT}",\n  "version": ${versionOf(result)}`);
    for (const [key, part] of Object.entries({
      options,
      report,
      mixture,
      domain,
      cells,
      targets,
      columns: columns.length > 0 ? columns : undefined,
    })) {
      if (part === undefined) continue;
      out.text(`,\n  "${key}": `);
      yield* value(out, part, "  ");
    }
    yield out.text("\n}\n").take();
  }
  return chunks();
}

/** `JSON.stringify` in chunks, with keys sorted so that equal results give equal bytes. */
function* value(out: ByteWriter, item: unknown, indent: string): Iterable<Uint8Array> {
  const inner = `${indent}  `;
  if (typeof item === "number") addNumber(out, item);
  else if (typeof item !== "object" || item === null) out.text(JSON.stringify(item) ?? "null");
  else if (isNumbers(item)) yield* numbers(out, item, inner);
  else {
    const list = Array.isArray(item);
    const entries = Object.entries(item).filter(([, member]) => member !== undefined);
    if (!list) entries.sort(([a], [b]) => (a < b ? -1 : 1));
    out.mark(list ? "[" : "{");
    for (const [index, [key, member]] of entries.entries()) {
      out.text(`${index > 0 ? "," : ""}\n${inner}${list ? "" : `${JSON.stringify(key)}: `}`);
      yield* value(out, member, inner);
    }
    out.text(`\n${indent}${list ? "]" : "}"}`);
  }
  if (out.isFull) yield out.take();
}

function isNumbers(item: object): item is ArrayLike<number> {
  if (Array.isArray(item)) return item.every((member) => typeof member === "number");
  return ArrayBuffer.isView(item);
}

function* numbers(out: ByteWriter, list: ArrayLike<number>, indent: string): Iterable<Uint8Array> {
  out.mark("[");
  yield* out.rows(list.length, (k) => {
    if (k > 0) out.mark(",");
    if (k > 0 && k % NUMBERS_A_LINE === 0) out.text(`\n${indent}`);
    addNumber(out, list[k]);
  });
  out.mark("]");
}

function addNumber(out: ByteWriter, x: number): void {
  if (Object.is(x, -0)) out.text("-0.0");
  else if (Number.isFinite(x)) out.number(x);
  else out.text("null");
}
