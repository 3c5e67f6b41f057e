export { type Cell, type Cells, cellAt, eachCell, roundness } from "./cells.ts";
export { type ConnectOptions, connectCells } from "./connect.ts";
export { Diagram } from "./diagram.ts";
export { type TessellateOptions, tessellate } from "./tessellate.ts";
export { type WeldedCells, type WeldOptions, weld } from "./weld.ts";
export { wrapCells } from "./wrap.ts";
