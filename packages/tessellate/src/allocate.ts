import type { Threads } from "./threads.ts";

/** Cells are handed to threads in blocks of this many ids, whatever the number of threads. */
export const BLOCK = 1024;

type Numbers = Float64Array | Float32Array | Int32Array | Uint32Array | Uint8Array;

/** The constructor of a typed array. */
export interface ArrayKind<T extends Numbers> {
  new (length: number): T;
  new (buffer: ArrayBuffer): T;
  readonly BYTES_PER_ELEMENT: number;
}

/**
 * Gives a zeroed array that all threads see. Each thread runs the same constructors, and the n-th call
 * gives each of them the same array, so only constructors may call it.
 */
export type Allocate = <T extends Numbers>(kind: ArrayKind<T>, length: number) => T;

/** Arrays for one thread alone. */
export const allocateLocally: Allocate = (kind, length) => new kind(length);

/** Arrays in the memory of some threads. */
export function allocateOn(threads: Threads): Allocate {
  return (kind, length) => new kind(threads.memory(kind.BYTES_PER_ELEMENT * length) as ArrayBuffer);
}
