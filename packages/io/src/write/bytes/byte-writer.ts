import { CHUNK_LENGTH } from "../chunks.ts";
import { NUMBER_LENGTH, putNumber } from "./decimal.ts";

/** Gathers text and numbers as UTF-8. For the bulk of a file that is several times quicker than strings. */
export class ByteWriter {
  private bytes = new Uint8Array(2 * CHUNK_LENGTH);
  private view = new DataView(this.bytes.buffer);
  private length = 0;

  /** Whether there is enough for a chunk. */
  get isFull(): boolean {
    return this.length >= CHUNK_LENGTH;
  }

  /** Adds any text. */
  text(text: string): this {
    // No UTF-16 unit takes more than three bytes.
    this.reserve(3 * text.length);
    const { bytes, length } = this;
    let codes = 0;
    for (let k = 0; k < text.length; k++) {
      const code = text.charCodeAt(k);
      bytes[length + k] = code;
      codes |= code;
    }
    this.length +=
      codes < 0x80
        ? text.length
        : new TextEncoder().encodeInto(text, bytes.subarray(length)).written;
    return this;
  }

  /** Adds one ASCII character. */
  mark(character: string): this {
    this.reserve(1);
    this.bytes[this.length++] = character.charCodeAt(0);
    return this;
  }

  /** Adds a number, as `String` writes it. */
  number(x: number): this {
    this.reserve(NUMBER_LENGTH);
    this.length = putNumber(this.view, this.length, x);
    return this;
  }

  /** Adds numbers with a space between them. */
  spaced(numbers: readonly number[]): this {
    for (let k = 0; k < numbers.length; k++) (k > 0 ? this.mark(" ") : this).number(numbers[k]);
    return this;
  }

  /** Hands over what was added, in an array of its own, and starts again. */
  take(): Uint8Array {
    const chunk = this.bytes.slice(0, this.length);
    this.length = 0;
    return chunk;
  }

  /** Adds `count` rows, and gives a chunk whenever there is one. What is left stays for the next. */
  *rows(count: number, addRow: (row: number) => void): Iterable<Uint8Array> {
    for (let row = 0; row < count; ) {
      row = this.fill(row, count, addRow);
      if (this.isFull) yield this.take();
    }
  }

  /** Gives what is left, if anything. */
  *rest(): Iterable<Uint8Array> {
    if (this.length > 0) yield this.take();
  }

  private fill(first: number, count: number, addRow: (row: number) => void): number {
    let row = first;
    while (row < count && !this.isFull) addRow(row++);
    return row;
  }

  private reserve(more: number): void {
    if (this.length + more > this.bytes.length) this.grow(2 * (this.length + more));
  }

  private grow(capacity: number): void {
    const bytes = new Uint8Array(capacity);
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}
