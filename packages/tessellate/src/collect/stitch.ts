import type { Cells } from "../cells.ts";

/**
 * Copies of a corner may differ by this share of the cell's size/perimeter. It is a tenth of
 * `NEGLIGIBLE_EDGE`, so that the two ends of an edge that was kept are not taken for one corner.
 */
const CELL_ROUND_OFF = 1e-11;
/** They may also differ in the last few bits of their coordinates, from adding different sites. */
const COORDINATE_ROUND_OFF = 1e-15;

/**
 * Makes 2D neighbours agree on their shared corners to the last bit. Each cell is worked out on its
 * own, and programs that overlay polygons stumble over borders that differ by round-off.
 */
export function stitch(cells: Cells): void {
  for (let cell = 0; cell < cells.count; cell++) stitchCell(cells, cell);
}

/** Where a border runs exactly along the boundary, the cell beyond it is outside the domain there, and is no neighbour. */
export function dropOneSided({ count, across, cellOffsets, ringOffsets }: Cells): void {
  const start = (cell: number): number => ringOffsets[cellOffsets[cell]];
  for (let cell = 0; cell < count; cell++) {
    for (let k = start(cell); k < start(cell + 1); k++) {
      if (across[k] < 0) continue;
      const end = start(across[k] + 1);
      let back = start(across[k]);
      while (back < end && across[back] !== cell) back++;
      if (back === end) across[k] = -1;
    }
  }
}

/** Takes the two ends of each edge from the earlier neighbour's edge that runs the other way. */
function stitchCell(cells: Cells, cell: number): void {
  const { across, cellOffsets, ringOffsets, vertices } = cells;
  const slack = CELL_ROUND_OFF * (cells.sizes[cell] / cells.perimeters[cell]);
  for (let ring = cellOffsets[cell]; ring < cellOffsets[cell + 1]; ring++) {
    const start = ringOffsets[ring];
    for (let from = ringOffsets[ring + 1] - 1, to = start; from >= start; to = from--) {
      const other = across[from];
      if (other < 0 || other >= cell) continue;
      for (let theirs = cellOffsets[other]; theirs < cellOffsets[other + 1]; theirs++) {
        const first = ringOffsets[theirs];
        const end = ringOffsets[theirs + 1];
        for (let k = first; k < end; k++) {
          if (across[k] !== cell) continue;
          copyIfSame(vertices, to, k, slack);
          copyIfSame(vertices, from, k + 1 < end ? k + 1 : first, slack);
        }
      }
    }
  }
}

/** Overwrites a cell's own vertex with its neighbour's, if only round-off parts them. */
function copyIfSame(vertices: Float64Array, own: number, theirs: number, slack: number): void {
  const x = vertices[2 * theirs];
  const y = vertices[2 * theirs + 1];
  const roundOff = slack + COORDINATE_ROUND_OFF * (Math.abs(x) + Math.abs(y));
  if (Math.abs(vertices[2 * own] - x) + Math.abs(vertices[2 * own + 1] - y) > roundOff) return;
  vertices[2 * own] = x;
  vertices[2 * own + 1] = y;
}
