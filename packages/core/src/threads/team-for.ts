import { memoryLimit } from "../plan/memory.ts";
import { Team } from "./team.ts";

/** The default is no more, since the steps that stay on one thread then take most of the time. */
const MOST_THREADS = 8;
/** Peak resident memory with a worker, in bytes a cell. Workers keep arrays that one thread would let go. */
const BYTES_A_CELL = { 2: 950, 3: 4400 } as const;

/** What tells of the cores: `navigator` in a browser and from Node.js 21 on, and `process` before. */
interface Host {
  readonly navigator?: { readonly hardwareConcurrency?: number };
  readonly process?: { getBuiltinModule?(name: "node:os"): { availableParallelism(): number } };
}

/**
 * A team for a run, unless the machine has no second core, no shared memory, or too little memory.
 *
 * @param useful - The most threads that the run can keep busy.
 * @param allowed - The most that the user allows.
 */
export function teamFor(
  count: number,
  dimension: 2 | 3,
  useful: number,
  allowed: number = Math.min(cores(), MOST_THREADS),
): Team | undefined {
  const size = Math.min(useful, allowed);
  if (size < 2 || typeof SharedArrayBuffer === "undefined") return undefined;
  return count * BYTES_A_CELL[dimension] <= memoryLimit() ? new Team(size) : undefined;
}

function cores(): number {
  const { navigator, process } = globalThis as Host;
  const os = process?.getBuiltinModule?.("node:os");
  return os?.availableParallelism() ?? navigator?.hardwareConcurrency ?? 1;
}
