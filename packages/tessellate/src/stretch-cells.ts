import type { Domain } from "@va/domain";
import type { Cells } from "./cells.ts";

/**
 * Stretches whole cells along with their domain. The two domains have one size, as `beforeStretch`
 * makes them, so the cells keep their sizes and weights. Their perimeters are measured anew.
 *
 * @group Low-level
 */
export function stretchCells(cells: Cells, from: Domain, to: Domain): Cells {
  const { dimension } = cells;
  const factors = to.max.map(
    (high, axis) => (high - to.min[axis]) / (from.max[axis] - from.min[axis]),
  );
  const move = (value: number, k: number): number => {
    const axis = k % dimension;
    const moved = to.min[axis] + (value - from.min[axis]) * factors[axis];
    // Round-off must take no point off a wall, nor through one.
    if (value === from.max[axis]) return to.max[axis];
    return value < from.max[axis] ? Math.min(moved, to.max[axis]) : moved;
  };
  const stretched = {
    ...cells,
    sites: cells.sites.map(move),
    centroids: cells.centroids.map(move),
    vertices: cells.vertices.map(move),
  };
  const extentOf = dimension === 2 ? ringLength : faceArea;
  const perimeters = cells.perimeters.map((_, id) => {
    let total = 0;
    for (let ring = cells.cellOffsets[id]; ring < cells.cellOffsets[id + 1]; ring++) {
      total += extentOf(stretched, ring);
    }
    return total;
  });
  return { ...stretched, perimeters };
}

function ringLength({ vertices, corners, ringOffsets }: Cells, ring: number): number {
  let length = 0;
  const start = ringOffsets[ring];
  for (let k = ringOffsets[ring + 1] - 1, next = start; k >= start; next = k--) {
    const [a, b] = [2 * corners[k], 2 * corners[next]];
    length += Math.hypot(vertices[b] - vertices[a], vertices[b + 1] - vertices[a + 1]);
  }
  return length;
}

/** The area of a flat face, as a fan of triangles from its first corner. */
function faceArea({ vertices, corners, ringOffsets }: Cells, ring: number): number {
  const apex = 3 * corners[ringOffsets[ring]];
  const spoke = (k: number, axis: number): number =>
    vertices[3 * corners[k] + axis] - vertices[apex + axis];
  let [x, y, z] = [0, 0, 0];
  for (let k = ringOffsets[ring] + 2; k < ringOffsets[ring + 1]; k++) {
    x += spoke(k - 1, 1) * spoke(k, 2) - spoke(k - 1, 2) * spoke(k, 1);
    y += spoke(k - 1, 2) * spoke(k, 0) - spoke(k - 1, 0) * spoke(k, 2);
    z += spoke(k - 1, 0) * spoke(k, 1) - spoke(k - 1, 1) * spoke(k, 0);
  }
  return Math.hypot(x, y, z) / 2;
}
