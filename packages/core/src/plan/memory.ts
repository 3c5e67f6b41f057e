import { isInputError, OptionError } from "../options/option-error.ts";
import { MAX_CELLS, type Method } from "../options/types.ts";
import type { Steps } from "../steps.ts";
import { say } from "./limits.ts";

/** The growth of peak resident memory with each cell, in bytes, as measured in boxes by dimension. */
const BYTES_A_CELL: Record<Method, Record<2 | 3, number>> = {
  voronoi: { 2: 690, 3: 2400 },
  power: { 2: 680, 3: 1800 },
  nested: { 2: 570, 3: 1700 },
  mixture: { 2: 390, 3: 1800 },
};

/** How V8, SpiderMonkey and JavaScriptCore say that an array cannot be allocated. */
export const ALLOCATION_FAILED = /allocation failed|out of memory/i;

/** What decides the memory of a run. */
export interface Load {
  /** About how many cells are made, those of open water included. */
  readonly count: number;
  /** The number of axes. */
  readonly dimension: 2 | 3;
  /** The method that makes the cells. */
  readonly method: Method;
}

/** What Node.js tells of its machine. A browser has none of it. */
interface Host {
  constrainedMemory?(): number | undefined;
  getBuiltinModule?(name: "node:os"): { totalmem(): number };
}

/**
 * Runs steps, and blames the count if memory runs out. A load beyond the machine or its container is
 * refused at once, since the system would end such a run without a word.
 */
export function* withinMemory<T>(steps: Steps<T>, load: Load): Steps<T> {
  const bytes = load.count * BYTES_A_CELL[load.method][load.dimension];
  const need = `${say(Math.round(load.count))} cells need about ${sayBytes(bytes)} of memory`;
  const limit = memoryLimit();
  // A count beyond the limit on cells has its own refusal, which points to a slip in the units.
  if (bytes > limit && load.count <= MAX_CELLS) {
    throw new OptionError("count", `${need}, and there is ${sayBytes(limit)}; make fewer cells`);
  }
  try {
    return yield* steps;
  } catch (error) {
    if (isInputError(error) || !ALLOCATION_FAILED.test(String(error))) throw error;
    throw new OptionError("count", `${need}, and that much is not free; make fewer cells`);
  }
}

/** The bytes of memory that the machine or its container has; infinite where that is unknown. */
export function memoryLimit(): number {
  const host = (globalThis as { process?: Host }).process;
  const machine = host?.getBuiltinModule?.("node:os").totalmem();
  return Math.min(machine || Infinity, host?.constrainedMemory?.() || Infinity);
}

/** An amount of memory in words, to two figures. */
export function sayBytes(bytes: number): string {
  const [value, unit] = bytes < 1e9 ? [bytes / 1e6, "MB"] : [bytes / 1e9, "GB"];
  return `${Number(value.toPrecision(2))} ${unit}`;
}
