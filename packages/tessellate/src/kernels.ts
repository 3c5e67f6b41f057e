import { outlineBatch } from "./collect/collect-on-threads.ts";
import { measureBlock } from "./measure/measure-block.ts";

/**
 * Every kernel that a `Diagram` hands to {@link Threads.run}, so that threads can name one by its place
 * here. The list is opaque, and changes between releases.
 */
export const cellKernels: readonly ((block: number, ...rest: never[]) => void)[] = [
  measureBlock,
  outlineBatch,
];
