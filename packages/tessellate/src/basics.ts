// The exports that bring in nothing which a run loads on demand.
export { type Cell, type Cells, cellAt, eachCell, roundness } from "./cells.ts";
export { equivalentDiameter, shortestEdge } from "./edges/shortest-edge.ts";
export { cellFinder } from "./find/cell-finder.ts";
export { type PathContext, renderCell } from "./render-cell.ts";
export { interleave, type Sites } from "./sites.ts";
export { stretchCells } from "./stretch-cells.ts";
export type { Threads } from "./threads.ts";
