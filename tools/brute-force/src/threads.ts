import { lcg } from "./random.ts";

/**
 * Stands in for threads: blocks run in a random order, each on one of three pretended threads. As real ones
 * do, two of those see copies of the arguments, so what is not in shared memory never reaches the caller.
 */
export function shuffledThreads(seed: number): {
  calls: number;
  memory(bytes: number): ArrayBufferLike;
  run<A extends unknown[]>(
    blocks: number,
    kernel: (block: number, ...rest: A) => void,
    ...rest: A
  ): void;
} {
  const random = lcg(seed);
  const copies = [new Map<unknown, unknown>(), new Map<unknown, unknown>()];
  return {
    calls: 0,
    memory: (bytes) => new SharedArrayBuffer(bytes),
    run(blocks, kernel, ...rest) {
      const keys = Array.from({ length: blocks }, random);
      for (const block of [...keys.keys()].sort((a, b) => keys[a] - keys[b])) {
        const seen = blocks > 1 ? copies[Math.floor(3 * random())] : undefined;
        const copy = (value: unknown): unknown => {
          if (!seen || typeof value === "number") return value;
          if (!seen.has(value)) seen.set(value, structuredClone(value));
          return seen.get(value);
        };
        if (seen) this.calls++;
        kernel(block, ...(rest.map(copy) as typeof rest));
      }
    },
  };
}
