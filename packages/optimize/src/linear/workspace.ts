import { ONE_THREAD, type Threads } from "../threads.ts";

/**
 * A solver's threads, and arrays that they all see, cut from memory that is used again after each `reset`.
 * Every step builds a new multigrid, and fresh pages from the system would cost as much as the work on them.
 */
export class Workspace {
  readonly threads: Threads;
  private readonly buffers: ArrayBufferLike[] = [];
  private readonly bufferBytes: number;
  private buffer = 0;
  private offset = 0;

  /** @param count - The length of a typical array. */
  constructor(count: number, threads = ONE_THREAD) {
    this.threads = threads;
    this.bufferBytes = 64 * count + 4096;
  }

  /** A zeroed vector that outlasts `reset`. */
  vector(length: number): Float64Array {
    return new Float64Array(this.threads.memory(8 * length));
  }

  /** Takes back every array that `take` has handed out. */
  reset(): void {
    this.buffer = 0;
    this.offset = 0;
  }

  /** An array with any values in it, which is valid until the next `reset`. */
  take<T extends Float64Array | Float32Array | Int32Array | Uint8Array>(
    kind: {
      new (buffer: ArrayBuffer, offset: number, length: number): T;
      readonly BYTES_PER_ELEMENT: number;
    },
    length: number,
  ): T {
    const bytes = 8 * Math.ceil((kind.BYTES_PER_ELEMENT * length) / 8);
    for (; ; this.buffer++, this.offset = 0) {
      this.buffers[this.buffer] ??= this.threads.memory(Math.max(bytes, this.bufferBytes));
      if (this.offset + bytes <= this.buffers[this.buffer].byteLength) break;
    }
    const array = new kind(this.buffers[this.buffer] as ArrayBuffer, this.offset, length);
    this.offset += bytes;
    return array;
  }
}
