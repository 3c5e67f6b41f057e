// The shared memory in which the calling thread posts one task at a time, and from which workers take it.
import { solverKernels } from "@va/optimize";
import { cellKernels } from "@va/tessellate";

/** A loop's body, which `cellKernels` describes. */
interface Kernel {
  (block: number, ...rest: unknown[]): void;
  readonly prepare?: (...rest: unknown[]) => void;
}

/** The kernels, which every thread numbers alike. */
export const KERNELS = [...cellKernels, ...solverKernels] as Kernel[];

/** The counters of a {@link Board}. They lie a cache line apart, so that one's traffic does not slow another. */
export const SLOT = {
  /** The number of the task that workers may join, or 0. */
  task: 0,
  /** The workers that are inside a task. The task stays as it is until there are none. */
  busy: 16,
  /** The blocks that have been claimed. */
  claimed: 32,
  /** Those that workers have claimed. They go from the last, so each thread tends to keep its part in its cache. */
  claimedByWorkers: 48,
  /** The length of the text in `failure`, or 0. */
  failed: 64,
} as const;

/** The fields of a task. Each argument follows as two numbers: 0 and its value, or 1 and the index of an object. */
export const FIELD = { kernel: 0, blocks: 1, objects: 2, count: 3, arguments: 4 } as const;

/** What the threads of a team share, apart from the arrays that they work on. */
export interface Board {
  readonly counters: Int32Array;
  readonly task: Float64Array;
  /** Why a worker failed, in UTF-8. */
  readonly failure: Uint8Array;
}

/** A board with no task. */
export function makeBoard(): Board {
  return {
    counters: new Int32Array(new SharedArrayBuffer(4 * (SLOT.failed + 1))),
    task: new Float64Array(new SharedArrayBuffer(8 * 32)),
    failure: new Uint8Array(new SharedArrayBuffer(256)),
  };
}

/** Reads of a counter before a thread sleeps, a fraction of a millisecond. Tasks follow each other faster than a thread wakes. */
const SPINS = 30_000;

/**
 * Waits until a counter no longer has a value, or for about `milliseconds`. A page's own thread may not
 * sleep, and so only spins.
 */
export function waitWhile(board: Board, slot: number, value: number, milliseconds: number): void {
  const { counters } = board;
  const start = performance.now();
  do {
    for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(counters, slot) !== value) return;
  } while ("document" in globalThis && performance.now() - start < milliseconds);
  if (!("document" in globalThis)) Atomics.wait(counters, slot, value, milliseconds);
}
