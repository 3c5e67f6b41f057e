import { ANY_CELLS } from "./measure/any-cells.ts";
import { CLIPPED_CELLS } from "./measure/clipped.ts";
import { RECTANGLE_CELLS } from "./measure/rectangle.ts";
import { findCentres } from "./triangulation/centres.ts";
import { markIllegal, markInverted } from "./triangulation/scans.ts";

/**
 * Every kernel that a `Diagram` hands to {@link Threads.run}, so that threads can name one by its place
 * here. The list is opaque, and changes between releases.
 *
 * @group Low-level
 */
export const cellKernels: readonly ((block: number, ...rest: never[]) => void)[] = [
  ...[ANY_CELLS, CLIPPED_CELLS, RECTANGLE_CELLS].flatMap(({ measure, outline }) => [
    measure,
    outline,
  ]),
  markInverted,
  markIllegal,
  findCentres,
];
