import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { Result } from "@va/core";
import { InputError } from "@va/domain";
import type { OutputFormat } from "@va/io";
import { Encoder } from "./encoder.ts";

/** With more, the threads would only wait for the one that writes to the disk. */
const MOST_THREADS = 8;

/**
 * The work that pays for a thread, in rows of `.csv`. A worker loads and compiles the writers anew, and its
 * ranges must be copied, so with less two threads are slower than one.
 */
const ROWS_A_THREAD = 1_250_000;

/** A feature of `.geojson` takes about this many times as long as a row, and so do degrees against a plane. */
const COST_FACTOR = 2.5;

/** A range is then a megabyte of GeoJSON: much more work than posting it, and little memory. */
const CELLS_A_RANGE = 2048;

/** How many ranges a thread may be ahead of the file. It bounds the memory where the disk is slow. */
const RANGES_AHEAD = 8;

/** The work of encoding a result that threads can share, in rows of `.csv`. */
export function rowsOf(formats: readonly (OutputFormat | undefined)[], result: Result): number {
  let rows = 0;
  for (const format of formats) {
    if (format?.ranges)
      rows += result.cells.count * (format.extension === ".csv" ? 1 : COST_FACTOR);
  }
  return result.domain.projection ? COST_FACTOR * rows : rows;
}

/** The threads that encode the files of one result. The main thread is one, and does all that no worker takes. */
export class Encoders {
  private readonly workers: Encoder[] = [];
  private readonly spares: ArrayBufferLike[] = [];
  private wake = (): void => {};

  /**
   * Starts as many workers as pay, which for a small job is none.
   *
   * @param rows - The work, as `rowsOf` gives it.
   * @param threads - The most threads to use. Default: the machine's cores.
   */
  constructor(rows: number, threads: number = availableParallelism()) {
    const count = Math.min(threads, MOST_THREADS, Math.floor(rows / ROWS_A_THREAD));
    for (let k = 1; k < count; k++) this.workers.push(new Encoder(() => this.wake()));
  }

  /**
   * The bytes of a file, the same for any number of threads. A chunk holds until the next is asked for.
   * It throws the format's refusal when called.
   */
  encode(
    format: OutputFormat,
    result: Result,
    path: string,
  ): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
    const { extension, ranges } = format;
    if (!ranges || this.workers.length === 0) return format.encode(result);
    return this.inOrder(ranges.split(result, CELLS_A_RANGE), ranges.encode, { extension, path });
  }

  /** Ends the workers. */
  close(): void {
    for (const worker of this.workers) worker.close();
  }

  private async *inOrder(
    ranges: Iterable<unknown>,
    encodeHere: (range: unknown) => Iterable<Uint8Array>,
    { extension, path }: { extension: string; path: string },
  ): AsyncIterable<Uint8Array> {
    // The ranges that were begun and are not yet written, in the order of the file.
    const begun: { chunks?: Uint8Array[]; spare?: ArrayBufferLike }[] = [];
    const left = ranges[Symbol.iterator]();
    let next = left.next();
    while (!next.done || begun.length > 0) {
      this.checkWorkers(path);
      const mayBegin = !next.done && begun.length < RANGES_AHEAD * (this.workers.length + 1);
      const worker = mayBegin && this.workers.find(({ hasRoom }) => hasRoom);
      if (worker) {
        const place: (typeof begun)[0] = {};
        worker.order({ extension, range: next.value, spare: this.spares.pop() }, (bytes) => {
          place.chunks = [bytes];
          place.spare = bytes.buffer;
        });
        begun.push(place);
        next = left.next();
      } else if (begun[0]?.chunks) {
        yield* begun[0].chunks;
        const spare = begun.shift()?.spare;
        if (spare) this.spares.push(spare);
      } else if (mayBegin) {
        begun.push({ chunks: [...encodeHere(next.value)] });
        next = left.next();
        // The workers' answers, and signals, come in between turns of the event loop.
        await setImmediate();
      } else {
        await new Promise<void>((resolve) => {
          this.wake = resolve;
        });
      }
    }
  }

  private checkWorkers(path: string): void {
    const failure = this.workers.find((worker) => worker.failure !== undefined)?.failure;
    if (failure === undefined) return;
    throw new InputError(`cannot write ${path}: a thread stopped (${failure}); try --threads 1`);
  }
}
