import { type Domain, InputError } from "@va/domain";
import type { Cells } from "../cells.ts";
import { scanPolygon } from "./scan-polygon.ts";
import { scanPolyhedron } from "./scan-polyhedron.ts";
import { type RunVisitor, shapeOf } from "./shape.ts";

/**
 * The cell at the centre of each voxel of a grid over the domain's bounding box, or −1 where there is
 * none. x runs fastest, then y. It goes by the cells' outlines and not by their sites, so it holds for
 * cells that were reshaped. A centre on a border goes to one of the cells there.
 *
 * @param counts - The number of voxels along each axis.
 * @throws InputError unless there is a positive whole count for each axis.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { rasterise, tessellate } from "@va/tessellate";
 *
 * const domain = box([4, 2]);
 * const cells = tessellate([[1, 1], [3, 1]], domain);
 * console.log(rasterise(cells, domain, [4, 1])); // [0, 0, 1, 1]
 * ```
 */
export function rasterise(cells: Cells, domain: Domain, counts: readonly number[]): Int32Array {
  checkCounts(cells, counts);
  const ids = new Int32Array(counts.reduce((a, b) => a * b)).fill(-1);
  for (let id = 0; id < cells.count; id++) {
    scanCell(cells, id, domain, counts, (start, end) => {
      for (let voxel = start; voxel < end; voxel++) ids[voxel] = id;
      return false;
    });
  }
  return ids;
}

/**
 * Whether {@link rasterise} would give every cell at least `least` voxels. It makes no grid, and leaves
 * each cell as soon as it has found enough, so it is quick however fine the grid is.
 *
 * @throws InputError unless there is a positive whole count for each axis.
 * @group Low-level
 */
export function resolvesCells(
  cells: Cells,
  domain: Domain,
  counts: readonly number[],
  least: number,
): boolean {
  checkCounts(cells, counts);
  const smallestFirst = Array.from(cells.sizes.keys()).sort(
    (a, b) => cells.sizes[a] - cells.sizes[b],
  );
  return smallestFirst.every((id) => {
    const found = new Set<number>();
    scanCell(cells, id, domain, counts, (start, end) => {
      for (let voxel = start; voxel < end && found.size < least; voxel++) found.add(voxel);
      return found.size >= least;
    });
    return found.size >= least;
  });
}

function checkCounts({ dimension }: Cells, counts: readonly number[]): void {
  if (counts.length === dimension && counts.every((n) => Number.isInteger(n) && n > 0)) return;
  throw new InputError(
    `a grid for ${dimension}D cells needs ${dimension} positive whole numbers, not ${counts.join(", ")}`,
  );
}

/** Takes the voxels from `start` up to `end`, and returns true to end the scan. */
type RangeVisitor = (start: number, end: number) => boolean;

function scanCell(
  cells: Cells,
  id: number,
  domain: Domain,
  counts: readonly number[],
  visit: RangeVisitor,
): void {
  const { dimension, cellOffsets, pieces } = cells;
  const scan = dimension === 2 ? scanPolygon : scanPolyhedron;
  const visitRun = intoGrid(domain, counts, visit);
  let start = cellOffsets[id];
  for (let end = start + 1; end <= cellOffsets[id + 1]; end++) {
    if (end < cellOffsets[id + 1] && pieces?.[end] === pieces?.[start]) continue;
    if (scan(shapeOf(cells, [start, end], domain, counts), visitRun)) return;
    start = end;
  }
}

/** Brings runs into the grid: around it along a periodic axis, and cut off at a wall. */
function intoGrid(
  { periodic }: Domain,
  [nx, ny, nz = 1]: readonly number[],
  visit: RangeVisitor,
): RunVisitor {
  const fold = (index: number, n: number): number => index - n * Math.floor(index / n);
  return (first, last, j, k) => {
    const y = periodic[1] ? fold(j, ny) : j;
    const z = periodic[2] ? fold(k, nz) : k;
    if (y < 0 || y >= ny || z < 0 || z >= nz) return false;
    const row = nx * (y + ny * z);
    if (!periodic[0]) return visit(row + Math.max(first, 0), row + Math.min(last + 1, nx));
    const start = fold(first, nx);
    const end = start + Math.min(last + 1 - first, nx);
    return visit(row + start, row + Math.min(end, nx)) || (end > nx && visit(row, row + end - nx));
  };
}
