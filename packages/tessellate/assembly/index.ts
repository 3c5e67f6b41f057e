// Clips cells, in AssemblyScript. `npm run wasm` compiles this folder to WebAssembly with SIMD, and
// src/clipping/wasm/wasm-clipper.ts calls it. Start reading at `clip` in search.ts.

import { hasOverflowed, radiusSquared, updateBounds } from "./cut";
import { vertexCount } from "./polyhedron";

export { cut } from "./cut";
export { measure } from "./measure";
export {
  corners,
  entries,
  entryOf,
  facets,
  ids,
  known,
  layOut,
  leafOffsets,
  measures,
  nodes,
  points,
} from "./memory";
export { listEdges, listPoints, listRings } from "./outline";
export { clip } from "./search";
export { setAxis } from "./site";

/** The squared distance from the site to the farthest vertex; −1 for an empty cell, and −2 for one given up. */
export function findRadiusSquared(): f64 {
  if (vertexCount === 0) return hasOverflowed ? -2 : -1;
  updateBounds();
  return radiusSquared;
}
