/**
 * Threads that share memory. Blocks depend on the problem alone, so the result does not depend on the
 * number of threads. `@va/core` has an implementation, and `@va/optimize` takes the same form.
 *
 * @group Low-level
 */
export interface Threads {
  /** Zeroed memory that all threads see. */
  memory(bytes: number): ArrayBufferLike;
  /**
   * Calls a kernel for each block from 0, in any order and on any thread, and returns when all are done.
   * The arguments are numbers, arrays in shared memory, and objects that can be posted and never change.
   */
  run<Arguments extends unknown[]>(
    blocks: number,
    kernel: (block: number, ...rest: Arguments) => void,
    ...rest: Arguments
  ): void;
}

/** The calling thread alone. */
export const ONE_THREAD: Threads = {
  memory: (bytes) => new ArrayBuffer(bytes),
  run(blocks, kernel, ...rest) {
    for (let block = 0; block < blocks; block++) kernel(block, ...rest);
  },
};
