import { ANY_CELLS } from "./measure/any-cells.ts";
import type { CellMaker } from "./measure/cell-maker.ts";
import { CLIPPED_CELLS } from "./measure/clipped.ts";
import { RECTANGLE_CELLS } from "./measure/rectangle.ts";
import { type SharedSource, sourceOf } from "./measure/shared-source.ts";
import { findCentres } from "./triangulation/centres.ts";
import { markIllegal, markInverted } from "./triangulation/scans.ts";

/**
 * Every kernel that a `Diagram` hands to {@link Threads.run}, so that threads can name one by its place
 * here. The list is opaque, and changes between releases.
 *
 * A kernel may have a method `prepare`, which takes its arguments but for the block. If that throws in a
 * worker, the worker must leave the blocks to the other threads.
 *
 * @group Low-level
 */
export const cellKernels: readonly ((block: number, ...rest: never[]) => void)[] = [
  ...[ANY_CELLS, CLIPPED_CELLS, RECTANGLE_CELLS].flatMap(kernelsOf),
  markInverted,
  markIllegal,
  findCentres,
];

function kernelsOf({ source, measure, outline }: CellMaker): typeof cellKernels {
  const prepare = (shared: SharedSource): void => void sourceOf(source, shared);
  return [measure, outline].map((kernel) => Object.assign(kernel, { prepare }));
}
