// How the cores and the memory are shared among members.
import { availableParallelism, totalmem } from "node:os";
import { type GenerateOptions, MAX_CELLS } from "@va/core";
import { dimensionOf } from "@va/core/options";

/** One run gains nothing from more threads than this. */
const MOST_THREADS_A_MEMBER = 8;

/** The share of the memory that members may fill. The rest is for the system and other programs. */
const MEMORY_SHARE = 0.7;

/** Upper bounds in bytes, from the peaks in docs/performance.md: for a process, a cell and a voxel. */
const BYTES = { process: 150e6, cell: { 2: 1500, 3: 3000 }, voxel: 10 } as const;

/** What an ensemble may use. */
export interface Resources {
  readonly threads: number;
  /** In bytes. */
  readonly memory: number;
}

/** The resources of this machine or its container, with no more threads than the user allows. */
export function machineResources(threads = Infinity): Resources {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return { threads: Math.min(threads, availableParallelism()), memory: MEMORY_SHARE * memory };
}

/**
 * The bytes to allow a member until one has been measured. Where the count follows from the region, it
 * is known only to the run, and may be the largest there is.
 */
export function memoryBound(options: GenerateOptions): number {
  const { count, oneEach, sizes, concentration, voxels } = options;
  const stated = (oneEach ? sizes?.length : count) ?? MAX_CELLS;
  // Open water is made of cells too.
  const cover = typeof concentration === "number" ? concentration : 1;
  const cells = Math.min(stated / cover, MAX_CELLS);
  const grid = voxels?.reduce((product, side) => product * side, 1) ?? 0;
  const bytes = cells * BYTES.cell[dimensionOf(options)] + grid * BYTES.voxel;
  // The first member refuses options that make no sense.
  return BYTES.process + Math.max(bytes || 0, 0);
}

/** How many of the unfinished members run at once, and the threads that each of them gets. */
export function share(
  { threads, memory }: Resources,
  memberMemory: number,
  unfinished: number,
): { members: number; threads: number } {
  const members = Math.max(1, Math.min(threads, unfinished, Math.floor(memory / memberMemory)));
  return { members, threads: Math.min(Math.floor(threads / members), MOST_THREADS_A_MEMBER) };
}
