import { InputError } from "@va/domain";
import type { Cells } from "./cells.ts";
import { checkId } from "./checks.ts";

/** What a cell is drawn to: a canvas's 2D context, a `Path2D`, or a path of d3-path. */
export interface PathContext {
  /** Starts a ring at a point. */
  moveTo(x: number, y: number): void;
  /** Adds an edge to a point. */
  lineTo(x: number, y: number): void;
  /** Closes the ring. */
  closePath(): void;
}

/**
 * A 2D cell as the `d` attribute of an SVG path, with all its pieces and holes. Either fill rule suits it.
 *
 * @throws InputError when there is no such cell, or the cells are 3D.
 *
 * @example
 * ```ts
 * import { fromSites, renderCell } from "@va/core";
 *
 * const { cells } = await fromSites({ sites: [[1, 1], [3, 1]], box: [4, 2] });
 * const path = renderCell(cells, 0);
 * console.log(`<svg viewBox="0 0 4 2"><path d="${path}"/></svg>`);
 * ```
 */
export function renderCell(cells: Cells, id: number): string;
/**
 * Adds a 2D cell to a context's current path. As in d3, the caller begins the path, and fills or strokes it.
 *
 * @throws InputError when there is no such cell, or the cells are 3D.
 */
export function renderCell(cells: Cells, id: number, context: PathContext): void;
export function renderCell(cells: Cells, id: number, context?: PathContext): string | undefined {
  if (cells.dimension !== 2)
    throw new InputError("only a 2D cell has a path; draw the `faces` of a 3D one");
  checkId(id, cells.count);
  let path = "";
  const pen: PathContext = context ?? {
    moveTo: (x, y) => (path += `M${x},${y}`),
    lineTo: (x, y) => (path += `L${x},${y}`),
    closePath: () => (path += "Z"),
  };
  const { vertices, corners, ringOffsets, cellOffsets } = cells;
  for (let ring = cellOffsets[id]; ring < cellOffsets[id + 1]; ring++) {
    for (let k = ringOffsets[ring]; k < ringOffsets[ring + 1]; k++) {
      const at = 2 * corners[k];
      pen[k === ringOffsets[ring] ? "moveTo" : "lineTo"](vertices[at], vertices[at + 1]);
    }
    pen.closePath();
  }
  return context ? undefined : path;
}
