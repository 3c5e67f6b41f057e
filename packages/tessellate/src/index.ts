export { type Cell, type Cells, cellAt, eachCell, roundness } from "./cells.ts";
