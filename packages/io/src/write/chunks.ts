/** The size of a pipe's buffer on Linux: large enough for few writes, small enough to cost no memory. */
export const CHUNK_LENGTH = 1 << 16;

/** Joins small pieces of text into chunks of about 64 kB, so that a sink makes few writes. */
export function* chunked(pieces: Iterable<string>): Iterable<string> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = "";
    }
  }
  if (chunk !== "") yield chunk;
}

/** Chunks of UTF-8 as text. Each must end with a whole character. */
export function* decoded(chunks: Iterable<Uint8Array>): Iterable<string> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  for (const chunk of chunks) yield decoder.decode(chunk);
}

/** Chunks of text as UTF-8. */
export function* utf8(chunks: Iterable<string>): Iterable<Uint8Array> {
  const encoder = new TextEncoder();
  for (const chunk of chunks) yield encoder.encode(chunk);
}
