import type { Threads } from "@va/optimize";
import { OptionError } from "../options/option-error.ts";
import { type Board, FIELD, KERNELS, makeBoard, SLOT, waitWhile } from "./board.ts";
import { startWorker, type WorkerHandle } from "./host.ts";

/**
 * A worker that is killed within a block can leave no word, and the calling thread cannot hear of its exit
 * while it waits. A block takes milliseconds, so one that is not done after these waits never will be.
 * Waits are counted, and not the time, so that a process may be suspended.
 */
const PATIENCE = { waits: 200, milliseconds: 100 };

/**
 * The calling thread and some workers. The caller takes blocks too, and waits only for blocks that a worker
 * has begun. So a run need not wait for its workers to start, and one that cannot start costs only speed.
 */
export class Team implements Threads {
  private readonly size: number;
  private workers: WorkerHandle[] = [];
  private board: Board = makeBoard();
  /** The index of each object that the workers have been sent. */
  private indices = new WeakMap<object, number>();
  private sent = 0;
  private tasks = 0;
  private failure: string | undefined;

  /** @param size - The number of threads, the calling one included. */
  constructor(size: number) {
    this.size = size;
    this.renew();
  }

  memory(bytes: number): SharedArrayBuffer {
    return new SharedArrayBuffer(bytes);
  }

  run<Arguments extends unknown[]>(
    blocks: number,
    kernel: (block: number, ...rest: Arguments) => void,
    ...rest: Arguments
  ): void {
    if (blocks < 2 || this.workers.length === 0) {
      for (let block = 0; block < blocks; block++) kernel(block, ...rest);
      return;
    }
    const { counters } = this.board;
    this.post(blocks, kernel, rest);
    try {
      for (let block = 0; Atomics.add(counters, SLOT.claimed, 1) < blocks; block++) {
        kernel(block, ...rest);
      }
    } finally {
      Atomics.store(counters, SLOT.task, 0);
    }
    this.waitForWorkers();
  }

  /** Replaces the workers, which hold on to every array that they have seen. */
  renew(): void {
    this.stop();
    this.board = makeBoard();
    this.indices = new WeakMap();
    this.sent = 0;
    try {
      while (this.workers.length < this.size - 1) this.addWorker();
    } catch {
      // The system allows no more threads, or none at all.
    }
  }

  /** Ends the workers. Later tasks run on the calling thread. */
  stop(): void {
    for (const worker of this.workers.splice(0)) worker.terminate();
  }

  private addWorker(): void {
    let isReady = false;
    const worker = startWorker(
      () => {
        isReady = true;
      },
      (why) => {
        if (!this.workers.includes(worker)) return;
        if (isReady) this.failure ??= why;
        else this.workers = this.workers.filter((other) => other !== worker);
      },
    );
    this.workers.push(worker);
    worker.postMessage(this.board);
  }

  /** Writes a task on the board, and opens it. */
  private post(blocks: number, kernel: unknown, rest: readonly unknown[]): void {
    const { counters, task } = this.board;
    task[FIELD.kernel] = (KERNELS as unknown[]).indexOf(kernel);
    if (task[FIELD.kernel] < 0) throw new Error("a kernel is missing from its package's list");
    task[FIELD.blocks] = blocks;
    task[FIELD.count] = rest.length;
    for (let k = 0, at = FIELD.arguments; k < rest.length; k++, at += 2) {
      const value = rest[k];
      task[at] = +(typeof value !== "number");
      task[at + 1] = typeof value === "number" ? value : this.indexOf(value as object);
    }
    task[FIELD.objects] = this.sent;
    counters[SLOT.claimed] = counters[SLOT.claimedByWorkers] = 0;
    Atomics.store(counters, SLOT.task, ++this.tasks);
    Atomics.notify(counters, SLOT.task);
  }

  /** An object goes to the workers once, and is then named by its index. */
  private indexOf(value: object): number {
    let index = this.indices.get(value);
    if (index === undefined) {
      index = this.sent++;
      this.indices.set(value, index);
      for (const worker of this.workers) worker.postMessage(value);
    }
    return index;
  }

  private waitForWorkers(): void {
    const { board } = this;
    for (let waits = 0; ; waits++) {
      const busy = Atomics.load(board.counters, SLOT.busy);
      const length = Atomics.load(board.counters, SLOT.failed);
      if (length > 0) this.failure = new TextDecoder().decode(board.failure.slice(0, length));
      if (waits > PATIENCE.waits + this.size) this.failure ??= "it no longer answers";
      if (this.failure !== undefined) {
        const text = `a worker thread failed (${this.failure}); run again, or set \`threads\` to 1`;
        throw new OptionError("threads", text);
      }
      if (busy === 0) return;
      waitWhile(board, SLOT.busy, busy, PATIENCE.milliseconds);
    }
  }
}
