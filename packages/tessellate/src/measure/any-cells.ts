import { cellSource } from "../cell-source.ts";
import { type CellMaker, cellMaker } from "./cell-maker.ts";

/** Cells in any domain. */
export const ANY_CELLS: CellMaker = cellMaker((domain, count, allocate) =>
  cellSource(domain, count, { allocate }),
);
