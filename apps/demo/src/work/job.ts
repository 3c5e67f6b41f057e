import { batch, signal } from "@preact/signals";
import type { Progress } from "@va/core";
import { Channel } from "./channel.ts";
import type { Library } from "./library.worker.ts";

/** Why a job failed, and the option to blame if there is one. */
export interface Fault {
  readonly message: string;
  readonly option?: string;
}

type Work<T> = (library: Channel<Library>, report: (progress: Progress) => void) => Promise<T>;

function openLibrary(): Channel<Library> {
  return new Channel(
    new Worker(new URL("./library.worker.ts", import.meta.url), { type: "module" }),
  );
}

/** Does one piece of work in a worker of its own. */
export async function inWorker<T>(work: (library: Channel<Library>) => Promise<T>): Promise<T> {
  const library = openLibrary();
  try {
    return await work(library);
  } finally {
    library.close();
  }
}

/** Work whose latest order replaces the one before. The last good output stays until the next. */
export class Job<T> {
  readonly status = signal<"running" | "done" | "failed" | "cancelled">("running");
  readonly progress = signal<Progress | undefined>();
  readonly output = signal<T | undefined>();
  readonly fault = signal<Fault | undefined>();

  #library?: Channel<Library>;
  #order?: { readonly key: string; readonly work: Work<T> };

  /** Starts the work, unless the order with this key is the latest already. */
  order(key: string, work: Work<T>): void {
    if (key !== this.#order?.key) this.replace(key, work);
  }

  /** Starts the work in any case. */
  replace(key: string, work: Work<T>): void {
    this.#order = { key, work };
    void this.restart();
  }

  async restart(): Promise<void> {
    if (!this.#order) return;
    if (this.status.peek() === "running") this.#library?.close();
    // An idle worker is kept: its code is compiled and warm.
    if (!this.#library || this.#library.closed) this.#library = openLibrary();
    const library = this.#library;
    batch(() => {
      this.status.value = "running";
      this.progress.value = undefined;
      this.fault.value = undefined;
    });
    try {
      const output = await this.#order.work(library, (progress) => {
        this.progress.value = progress;
      });
      batch(() => {
        this.output.value = output;
        this.status.value = "done";
      });
    } catch (error) {
      if (library !== this.#library || this.status.peek() === "cancelled") return;
      batch(() => {
        this.fault.value = error as Fault;
        this.status.value = "failed";
      });
    }
  }

  cancel(): void {
    if (this.status.peek() !== "running") return;
    this.status.value = "cancelled";
    this.#library?.close();
  }

  /** Stops work that is no longer on show, and drops its fault, so that the same order would start it afresh. */
  withdraw(): void {
    const status = this.status.peek();
    if (status !== "running" && status !== "failed") return;
    this.cancel();
    this.fault.value = undefined;
    this.#order = undefined;
  }
}
