import { InputError } from "@va/domain";
import { chunked } from "../write/chunks.ts";

/** The largest table or outline that is read: 256 MiB. Saved results are streamed and have no limit. */
export const MAX_INPUT_BYTES: number = 256 * 2 ** 20;

/**
 * Refuses an input beyond {@link MAX_INPUT_BYTES}. Call it with a file's size before reading it.
 *
 * @example
 * ```ts
 * import { readFile, stat } from "node:fs/promises";
 * import { checkInputSize, readSizes } from "@va/io";
 *
 * checkInputSize((await stat("measured.csv")).size);
 * const { sizes } = await readSizes(await readFile("measured.csv"));
 * ```
 */
export function checkInputSize(bytes: number): void {
  if (bytes <= MAX_INPUT_BYTES) return;
  const mebibytes = (count: number): number => Math.ceil(count / 2 ** 20);
  throw new InputError(
    `the file has ${mebibytes(bytes)} MiB and the limit is ${mebibytes(MAX_INPUT_BYTES)} MiB; keep only the columns that you need, or a sample of the rows`,
  );
}

/**
 * The text of a file in UTF-8, UTF-16, UTF-32 or a Windows code page, without its byte-order mark and
 * with `\n` for every line end.
 *
 * @throws RangeError when the file is too large or is not text.
 *
 * @example
 * ```ts
 * import { decodeText } from "@va/io";
 *
 * // Excel on Windows saves µ as the single byte B5.
 * console.log(decodeText(Uint8Array.of(0x35, 0x20, 0xb5, 0x6d))); // 5 µm
 * ```
 */
export function decodeText(input: Uint8Array | string): string {
  return [...textPieces(input)()].join("");
}

/** Pieces this long stay in the young generation of the heap, where they are freed at no cost. */
const PIECE = 1 << 16;

/** The text of {@link decodeText}, to go through any number of times without ever holding it whole. */
export function textPieces(input: Uint8Array | string): () => Iterable<string> {
  checkInputSize(input.length);
  const encoding = typeof input === "string" ? "" : encodingOf(input);
  return function* pieces() {
    let opening: string | undefined;
    let [held, padded] = ["", false];
    for (const piece of decode(input, encoding)) {
      let text = opening === undefined ? piece.replace(/^\ufeff+/, "") : held + piece;
      opening ??= text.slice(0, 2);
      // DOS tools end a file with Ctrl-Z, and some instruments pad it with zeros.
      let end = text.length;
      while (end > 0 && (text[end - 1] === "\x1a" || text[end - 1] === "\0")) end--;
      if ((padded && end > 0) || text.slice(0, end).includes("\0")) {
        throw new InputError(
          `the file is not text${kindOf(opening)}; unpack it, or save it as CSV`,
        );
      }
      padded ||= text.includes("\0", end);
      // A line end may be cut in two, so its first half waits for the next piece.
      held = /\r*$/.exec(text.slice(Math.max(end - 2, 0), end))?.[0] ?? "";
      text = text.slice(0, end - held.length);
      yield text.includes("\r") ? text.replace(/\r+\n|\r/g, "\n") : text;
    }
    if (held) yield "\n".repeat(held.length);
  };
}

/** How much of a file is looked at to tell its kind: enough for a title, a header and some rows. */
export const OPENING_BYTES: number = 1 << 13;

/**
 * The start of a file, for matching ASCII patterns. Unlike {@link decodeText} it takes any bytes, cut
 * anywhere: it drops a byte-order mark and the zeros of UTF-16 and UTF-32, and garbles other letters.
 */
export function openingText(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, OPENING_BYTES))
    .replaceAll("\0", "")
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)+/, "")
    .replace(/\r+\n|\r/g, "\n");
}

function encodingOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe && c === 0 && d === 0) return "utf-32le";
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return "utf-32be";
  if ((a === 0xff && b === 0xfe) || mostlyZero(bytes, 1)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || mostlyZero(bytes, 0)) return "utf-16be";
  try {
    const strict = new TextDecoder("utf-8", { fatal: true });
    for (let at = 0; at < bytes.length; at += PIECE) {
      strict.decode(bytes.subarray(at, at + PIECE), { stream: at + PIECE < bytes.length });
    }
    return "utf-8";
  } catch {
    // Digits and separators are the same in every code page, so a wrong guess only garbles names.
    return "windows-1252";
  }
}

function* decode(input: Uint8Array | string, encoding: string): Generator<string> {
  const decoder = /^(?:utf-32|$)/.test(encoding) ? undefined : new TextDecoder(encoding);
  for (let at = 0; at < input.length; at += PIECE) {
    if (typeof input === "string") yield input.slice(at, at + PIECE);
    else {
      const bytes = input.subarray(at, at + PIECE);
      yield decoder?.decode(bytes, { stream: at + PIECE < input.length }) ??
        decodeUtf32(bytes, encoding === "utf-32le");
    }
  }
}

/** UTF-16 without a mark shows as zeros in every other byte, from `first` on. */
function mostlyZero(bytes: Uint8Array, first: 0 | 1): boolean {
  const pairs = Math.min(bytes.length >> 1, 512);
  let count = 0;
  for (let k = 0; k < pairs; k++) {
    if (bytes[2 * k + first] === 0 && bytes[2 * k + 1 - first] !== 0) count++;
  }
  return count > pairs / 2;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  function* characters(): Iterable<string> {
    for (let at = 0; at + 4 <= bytes.length; at += 4) {
      const point = view.getUint32(at, littleEndian);
      yield String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd);
    }
  }
  return [...chunked(characters())].join("");
}

function kindOf(text: string): string {
  if (text.startsWith("PK")) return " but a zip archive";
  if (text.startsWith("\x1f")) return " but a gzip archive";
  if (text.startsWith("\xd0\xcf")) return " but an old or locked Excel workbook";
  return "";
}
