import type { LabelledRing } from "@va/domain";
import type { Cells } from "./cells.ts";

/** The rings of a 2D cell, each edge labelled with the cell across it. */
export function ringsOf(cells: Cells, id: number): LabelledRing[] {
  const { vertices, corners, ringOffsets, cellOffsets, across } = cells;
  const rings: LabelledRing[] = [];
  for (let r = cellOffsets[id]; r < cellOffsets[id + 1]; r++) {
    const points: number[] = [];
    for (let k = ringOffsets[r]; k < ringOffsets[r + 1]; k++) {
      points.push(vertices[2 * corners[k]], vertices[2 * corners[k] + 1]);
    }
    rings.push({ points, labels: across.subarray(ringOffsets[r], ringOffsets[r + 1]) });
  }
  return rings;
}

/**
 * A copy of 2D cells in which some have new rings; ids from `cells.count` on add cells. Sites and
 * measures are copied as they are, and are 0 for an added cell.
 */
export function replaceRings(cells: Cells, changes: ReadonlyMap<number, LabelledRing[]>): Cells {
  let count = cells.count;
  let ringRoom = cells.ringOffsets.length;
  let cornerRoom = cells.corners.length;
  for (const [id, rings] of changes) {
    count = Math.max(count, id + 1);
    ringRoom += rings.length;
    for (const ring of rings) cornerRoom += ring.labels.length;
  }

  const vertices = new Float64Array(2 * cornerRoom);
  const corners = new Uint32Array(cornerRoom);
  const across = new Int32Array(cornerRoom);
  const ringOffsets = new Uint32Array(ringRoom);
  const cellOffsets = new Uint32Array(count + 1);
  let end = 0;
  let rings = 0;
  const add = (points: ArrayLike<number>, point: number, label: number): void => {
    vertices[2 * end] = points[2 * point];
    vertices[2 * end + 1] = points[2 * point + 1];
    corners[end] = end;
    across[end++] = label;
  };
  for (let id = 0; id < count; id++) {
    const changed = changes.get(id);
    if (changed) {
      for (const { points, labels } of changed) {
        for (let k = 0; k < labels.length; k++) add(points, k, labels[k]);
        ringOffsets[++rings] = end;
      }
    } else {
      for (let r = cells.cellOffsets[id]; r < cells.cellOffsets[id + 1]; r++) {
        for (let k = cells.ringOffsets[r]; k < cells.ringOffsets[r + 1]; k++) {
          add(cells.vertices, cells.corners[k], cells.across[k]);
        }
        ringOffsets[++rings] = end;
      }
    }
    cellOffsets[id + 1] = rings;
  }

  const grown = (values: Float64Array, width: number): Float64Array => {
    const copy = new Float64Array(width * count);
    copy.set(values);
    return copy;
  };
  return {
    dimension: 2,
    count,
    sites: grown(cells.sites, 2),
    weights: grown(cells.weights, 1),
    sizes: grown(cells.sizes, 1),
    centroids: grown(cells.centroids, 2),
    perimeters: grown(cells.perimeters, 1),
    vertices: vertices.subarray(0, 2 * end),
    corners: corners.subarray(0, end),
    ringOffsets: ringOffsets.subarray(0, rings + 1),
    cellOffsets,
    across: across.subarray(0, end),
  };
}
