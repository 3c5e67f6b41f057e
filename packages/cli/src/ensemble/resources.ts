// How the cores and the memory are shared among members.
import { availableParallelism, totalmem } from "node:os";
import { type GenerateOptions, isInputError, MAX_CELLS, targetLaw } from "@va/core";
import { dimensionOf } from "@va/core/options";
import { outline } from "@va/domain";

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

/** The bytes to allow a member until one has been measured. */
export function memoryBound(options: GenerateOptions): number {
  const cells = Math.min(roughCount(options) ?? MAX_CELLS, MAX_CELLS);
  const voxels = options.voxels?.reduce((product, side) => product * side, 1) ?? 0;
  const bytes = cells * BYTES.cell[dimensionOf(options)] + voxels * BYTES.voxel;
  // The first member refuses options that make no sense.
  return BYTES.process + Math.max(bytes || 0, 0);
}

/** About how many cells a member makes, those of open water included, if that can be told beforehand. */
function roughCount(options: GenerateOptions): number | undefined {
  const { count, oneEach, sizes, concentration, box, disc = 0, domain, height = 1 } = options;
  const stated = oneEach ? sizes?.length : count;
  if (stated !== undefined) return stated / (typeof concentration === "number" ? concentration : 1);
  try {
    const { mean } = targetLaw(options, dimensionOf(options));
    if (box) return box.reduce((product, side) => product * side, 1) / mean;
    const { coordinates, crs, unit } = options;
    const area = domain
      ? outline(domain, { coordinates, crs, unit, cellSize: mean }).size
      : Math.PI * disc ** 2;
    return (area * height) / mean;
  } catch (error) {
    // The sizes of a section have no law yet, and bad input is for the members to refuse.
    if (isInputError(error)) return undefined;
    throw error;
  }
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
