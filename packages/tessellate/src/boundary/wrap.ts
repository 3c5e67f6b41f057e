import { clipRings, type Domain, type LabelledRing } from "@va/domain";
import type { Cells } from "../cells.ts";
import { replaceRings, ringsOf } from "../replace-rings.ts";
import { joinPieces } from "./join-pieces.ts";
import { wrapPolyhedra } from "./wrap-polyhedra.ts";

/** The round-off that clipping leaves in a corner, as a share of its cell's extent. */
const CELL_ROUND_OFF = 1e-12;
/** The round-off from adding the site and the period, as a share of the coordinate. */
const COORDINATE_ROUND_OFF = 8 * Number.EPSILON;

/**
 * Cuts cells at the periodic sides of their box, and moves the pieces inside. A cut cell stays one
 * cell, with itself across each cut. Sites, sizes, centroids and perimeters remain those of the whole
 * cell. In 2D, pieces that come to lie side by side are joined. In 3D each piece is a closed convex
 * surface with its own vertices, and `pieces` tells them apart.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { cellAt, tessellate, wrapCells } from "@va/tessellate";
 *
 * // The first cell reaches from x = -0.5 to 1.5, so the side of the box cuts it in two.
 * const domain = box([4, 2], { periodic: ["x"] });
 * const wrapped = wrapCells(tessellate([[0.5, 1], [2.5, 1]], domain), domain);
 * console.log(cellAt(wrapped, 0).polygons.length); // 2
 * ```
 */
export function wrapCells(cells: Cells, domain: Domain): Cells {
  if (cells.dimension === 3) return wrapPolyhedra(cells, domain);
  const { vertices, corners, ringOffsets, cellOffsets } = cells;
  const axes = [0, 1].filter((axis) => domain.periodic[axis]);
  const isOutside = (point: number): boolean =>
    axes.some((axis) => {
      const value = vertices[2 * point + axis];
      return value < domain.min[axis] || value > domain.max[axis];
    });

  const changes = new Map<number, LabelledRing[]>();
  const spanning: number[] = [];
  for (let id = 0; id < cells.count; id++) {
    const own = corners.subarray(ringOffsets[cellOffsets[id]], ringOffsets[cellOffsets[id + 1]]);
    if (!own.some(isOutside)) continue;
    let pieces = ringsOf(cells, id);
    if (pieces.some(({ labels }) => Array.from(labels).includes(id))) spanning.push(id);
    for (const axis of axes) pieces = pieces.flatMap((ring) => fold(ring, axis, domain, id));
    changes.set(id, pieces);
  }
  return joinPieces(replaceRings(cells, changes), spanning, domain);
}

/** The parts of a ring in each period along an axis, all moved into the box. */
function fold(ring: LabelledRing, axis: number, domain: Domain, label: number): LabelledRing[] {
  const low = domain.min[axis];
  const high = domain.max[axis];
  const period = high - low;
  const values = Array.from(ring.points).filter((_, k) => k % 2 === axis);
  const least = Math.min(...values);
  const most = Math.max(...values);
  // A corner beyond the edge by round-off alone is put on it, and makes no sliver.
  const slack = CELL_ROUND_OFF * (most - least) + COORDINATE_ROUND_OFF * Math.max(-low, high);
  const onEdge = (value: number): number =>
    Math.abs(value - low) <= slack ? low : Math.abs(value - high) <= slack ? high : value;

  const pieces: LabelledRing[] = [];
  const [normalX, normalY] = [1 - axis, axis];
  for (let turn = Math.floor((least - low) / period); low + turn * period < most; turn++) {
    const onEdges = (piece: LabelledRing, shift: number): LabelledRing => ({
      points: Array.from(piece.points, (value, k) =>
        k % 2 === axis ? onEdge(value - shift) : value,
      ),
      labels: piece.labels,
    });
    let kept = [onEdges(ring, turn * period)];
    // An edge that lies along the box's own is not a cut, and keeps its neighbour.
    if (most - turn * period > high + slack) {
      kept = clipRings(kept, { normalX, normalY, offset: high, label });
    }
    if (least - turn * period < low - slack) {
      kept = clipRings(kept, { normalX: -normalX, normalY: -normalY, offset: -low, label });
    }
    pieces.push(...kept.map((piece) => onEdges(piece, 0)));
  }
  return pieces;
}
