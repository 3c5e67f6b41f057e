import { Worker } from "node:worker_threads";

/** What a worker is asked to encode. */
export interface Order {
  /** The extension of the format. */
  readonly extension: string;
  /** A range of cells, as the format has split it off. */
  readonly range: unknown;
  /** Shared memory to put the bytes in, if they fit. Using it again spares the main thread much garbage. */
  readonly spare?: ArrayBufferLike;
}

/** A few ranges wait at each worker, so that it is not idle while the main thread is busy. */
const MOST_ORDERS = 4;

/** A worker thread that encodes ranges of cells. One that cannot start simply never has room. */
export class Encoder {
  /** Why it stopped, if it did so with work in hand. */
  failure?: string;
  private readonly worker?: Worker;
  private isRunning = false;
  private readonly awaited: ((bytes: Uint8Array) => void)[] = [];

  /** @param onChange - Hears when a range is done or the worker has stopped. */
  constructor(onChange: () => void) {
    const stop = (cause: string): void => {
      this.isRunning = false;
      if (this.awaited.length > 0) this.failure ??= cause.split("\n")[0];
      onChange();
    };
    try {
      // Flags such as --input-type or --import are meant for the program, not for our worker.
      this.worker = new Worker(new URL("./encoder-worker.js", import.meta.url), { execArgv: [] });
    } catch {
      // The system allows no more threads.
      return;
    }
    this.worker.on("message", (message: "ready" | Uint8Array) => {
      if (message === "ready") this.isRunning = true;
      else this.awaited.shift()?.(message);
      onChange();
    });
    this.worker.on("error", (error) => stop(String(error?.message ?? error)));
    this.worker.on("exit", () => stop("it was ended"));
  }

  /** Whether it can take an order now. */
  get hasRoom(): boolean {
    return this.isRunning && this.awaited.length < MOST_ORDERS;
  }

  /** Hands it a range. `done` gets the bytes, unless the worker fails. */
  order(order: Order, done: (bytes: Uint8Array) => void): void {
    this.awaited.push(done);
    this.worker?.postMessage(order);
  }

  /** Ends the worker, without waiting for it. */
  close(): void {
    void this.worker?.terminate();
  }
}
