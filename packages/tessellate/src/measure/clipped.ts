import { ClippedCells } from "../clipping/clipped-cells.ts";
import { type CellMaker, cellMaker } from "./cell-maker.ts";

/** Cells in 3D, or in a periodic box. */
export const CLIPPED_CELLS: CellMaker = cellMaker(
  (domain, count, allocate) => new ClippedCells(domain, count, allocate),
);
