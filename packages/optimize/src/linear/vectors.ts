import type { Kernel, Threads } from "../threads.ts";

/** The entries in a block of a vector. Sums are taken block by block, and so in one fixed order. */
export const SPAN = 8192;

/** The number of blocks in a vector. */
export function spans(length: number): number {
  return Math.ceil(length / SPAN);
}

/** Runs a kernel that writes a sum for each block to `sums`, and adds those up. */
export function total<Arguments extends unknown[]>(
  threads: Threads,
  kernel: Kernel<[Float64Array, ...Arguments]>,
  sums: Float64Array,
  ...rest: Arguments
): number {
  threads.run(sums.length, kernel, sums, ...rest);
  let sum = 0;
  for (let block = 0; block < sums.length; block++) sum += sums[block];
  return sum;
}

/** A kernel: the scalar product. */
export function dot(block: number, sums: Float64Array, a: Float64Array, b: Float64Array): void {
  sums[block] = sumOfProducts(a, b, block * SPAN);
}

// The engine compiles a long loop while it runs, and falls back at any code after it that it has not yet
// seen. So here, and wherever a first run's speed matters, such a loop has a function to itself.
function sumOfProducts(a: Float64Array, b: Float64Array, start: number): number {
  let sum = 0;
  for (let i = start, end = Math.min(start + SPAN, a.length); i < end; i++) sum += a[i] * b[i];
  return sum;
}

/** A kernel: x = keep · x + share · y */
export function combine(
  block: number,
  keep: number,
  x: Float64Array,
  share: number,
  y: Float64Array,
): void {
  for (let i = block * SPAN, end = Math.min(i + SPAN, x.length); i < end; i++) {
    x[i] = keep * x[i] + share * y[i];
  }
}

/** result = base + factor · change */
export function addScaled(
  base: Float64Array,
  factor: number,
  change: Float64Array,
  result: Float64Array,
): void {
  for (let i = 0; i < base.length; i++) result[i] = base[i] + factor * change[i];
}
