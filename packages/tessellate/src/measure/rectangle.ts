import { TriangulatedCells } from "../triangulation/triangulated-cells.ts";
import { type CellMaker, cellMaker } from "./cell-maker.ts";

/** Cells in a walled rectangle. */
export const RECTANGLE_CELLS: CellMaker = cellMaker(
  (domain, count, allocate) => new TriangulatedCells(domain, count, allocate),
);
