// Threads outline batches of cells in shared memory, round after round, and the calling thread appends
// them. So the cells end in ordinary arrays, which can be transferred, and little memory is shared.
import type { Domain } from "@va/domain";
import { allocateOn, BLOCK } from "../allocate.ts";
import type { Cells } from "../cells.ts";
import type { SharedSource } from "../measure/shared-source.ts";
import type { CellSource } from "../shape.ts";
import type { Threads } from "../threads.ts";
import {
  assembleCells,
  type CellRows,
  describeCells,
  roomForRows,
  type Selection,
} from "./collect-cells.ts";
import { copyShifted, type OutlineArrays, Outlines, roomForOutlines } from "./outlines.ts";

/** The batches in a round: enough for eight threads to share evenly. */
const BATCHES = 16;
/** A batch has room for the outlines of this many average cells, so that it seldom overflows. */
const ROOM = 1.25 * BLOCK;
const NAMES = ["vertices", "corners", "ringOffsets", "across"] as const;

interface Batch {
  readonly rows: CellRows;
  readonly room: OutlineArrays;
  /** The length that each array of the outlines came to, or −1 if it outgrew its room. */
  readonly lengths: Int32Array;
}

/** The cells to outline, and where to put them. */
export interface Round {
  readonly domain: Domain;
  readonly sites: Float64Array;
  readonly ids: Int32Array;
  readonly batches: readonly Batch[];
}

/** A kernel that does what {@link outlineBatch} does. */
export type Outliner = (
  block: number,
  shared: SharedSource,
  round: Round,
  first: number,
) => OutlineArrays;

/** As `collectCells`, for a selection whose sites are in the threads' memory. */
export function collectOnThreads(
  outline: Outliner,
  shared: SharedSource,
  selection: Selection,
  threads: Threads,
): Cells {
  const { domain, sites } = selection;
  const { dimension } = domain;
  const allocate = allocateOn(threads);
  const ids = allocate(Int32Array, selection.ids?.length ?? shared.count);
  for (let cell = 0; cell < ids.length; cell++) ids[cell] = selection.ids?.[cell] ?? cell;
  const batches = Array.from({ length: BATCHES }, () => ({
    rows: roomForRows(dimension, BLOCK, allocate),
    room: roomForOutlines(dimension, ROOM, allocate),
    lengths: allocate(Int32Array, NAMES.length),
  }));

  const round = { domain, sites, ids, batches };
  return assembleCells(selection, (rows, outlines) => {
    for (let first = 0; first < ids.length; first += BATCHES * BLOCK) {
      const count = Math.min(BATCHES, Math.ceil((ids.length - first) / BLOCK));
      threads.run(count, outline, shared, round, first);
      for (let k = 0; k < count; k++) {
        const arrays = written(batches[k]) ?? outline(k, shared, round, first);
        appendRows(batches[k].rows, rows, first + k * BLOCK, outlines.ringCount);
        outlines.append(arrays);
      }
    }
  });
}

/** Describes one batch of the cells from `first` on. It gives their outlines, even if they overflow. */
export function outlineBatch(
  block: number,
  source: CellSource,
  { domain, sites, ids, batches }: Round,
  first: number,
): OutlineArrays {
  const { rows, room, lengths } = batches[block];
  const start = first + block * BLOCK;
  const selection = { domain, sites, ids: ids.subarray(start, start + BLOCK) };
  const outlines = new Outlines(domain.dimension, room);
  describeCells(source, selection, rows, outlines);
  const arrays = outlines.finish();
  lengths.set(
    NAMES.map((name) => (arrays[name].buffer === room[name].buffer ? arrays[name].length : -1)),
  );
  return arrays;
}

/** The outlines in a batch, unless they overflowed. */
function written({ room, lengths }: Batch): OutlineArrays | undefined {
  if (lengths.includes(-1)) return undefined;
  const entries = NAMES.map((name, k) => [name, room[name].subarray(0, lengths[k])]);
  return Object.fromEntries(entries);
}

/** Copies a batch's rows to their place from `start` on, after cells with `ringCount` rings in all. */
function appendRows(batch: CellRows, rows: CellRows, start: number, ringCount: number): void {
  const count = Math.min(BLOCK, rows.sizes.length - start);
  for (const name of ["sites", "sizes", "centroids", "perimeters"] as const) {
    const width = batch[name].length / BLOCK;
    rows[name].set(batch[name].subarray(0, width * count), width * start);
  }
  copyShifted(batch.cellOffsets.subarray(0, count + 1), ringCount, rows.cellOffsets, start);
}
