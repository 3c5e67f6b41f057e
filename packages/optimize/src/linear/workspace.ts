import { extend, startEngine } from "../products/compiled.ts";
import type { Engine } from "../products/engine.ts";
import { ONE_THREAD, type Threads } from "../threads.ts";

/** Below this many unknowns, the compiled loops gain less in a run than it costs to set them up. */
const WORTH_COMPILED = 4000;

/**
 * A solver's threads, and arrays that they all see, cut from memory that is used again after each `reset`.
 * Every step builds a new multigrid, and fresh pages from the system would cost as much as the work on them.
 */
export class Workspace {
  readonly threads: Threads;
  /** Which loops can run on the arrays. Read it afresh after taking more of them. */
  engine: Engine;
  private readonly buffers: Uint8Array[] = [];
  private readonly bufferBytes: number;
  private buffer = 0;
  private offset = 0;

  /** @param count - The length of a typical array. */
  constructor(count: number, threads = ONE_THREAD) {
    this.threads = threads;
    this.engine = count < WORTH_COMPILED ? {} : startEngine();
    this.bufferBytes = 64 * count + 4096;
  }

  /** A zeroed vector that outlasts `reset`. */
  vector(length: number): Float64Array {
    const { buffer, byteOffset } = this.reserve(8 * length);
    return new Float64Array(buffer, byteOffset, length);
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
      this.buffers[this.buffer] ??= this.reserve(Math.max(bytes, this.bufferBytes));
      if (this.offset + bytes <= this.buffers[this.buffer].byteLength) break;
    }
    const { buffer, byteOffset } = this.buffers[this.buffer];
    const array = new kind(buffer as ArrayBuffer, byteOffset + this.offset, length);
    this.offset += bytes;
    return array;
  }

  private reserve(bytes: number): Uint8Array {
    const within = extend(this.engine, bytes);
    if (within) return within;
    // Once one array lies outside the engine's memory, only the loops in JavaScript reach them all.
    if (this.engine.memory) this.engine = {};
    return new Uint8Array(this.threads.memory(bytes));
  }
}
