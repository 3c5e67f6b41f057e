import { InputError } from "@va/domain";
import type { Cells } from "../cells.ts";
import { grow } from "../grow.ts";
import { assignFloes } from "./assign.ts";
import { centroidOf, type Points, perimeterOf } from "./polygon.ts";
import { Room } from "./room.ts";
import { totalArea } from "./shrink.ts";

/** What {@link insetCells} is to make. */
export interface InsetOptions {
  /** The area of the floe that is meant for each cell, or 0 for a cell that may stay empty. */
  readonly sizes: Float64Array;
  /** Numbers from 0 up to 1, which choose where in its cell a floe lies. */
  readonly random: () => number;
  /** The least distance between two floes. Each keeps half of it from its cell's border. Default: 0. */
  readonly gap?: number;
  /** From 0 for sharp corners to 1 for worn ones. A floe with too little room gets less. Default: 0. */
  readonly roundCorners?: number;
  /** For each cell a point towards which its floe shrinks, interleaved, or NaN where any will do. */
  readonly anchors?: Float64Array;
  /** The number of floes, from the first on, that stay in their cells and about their anchors. Default: 0. */
  readonly pinned?: number;
  /** Whether every floe must be one polygon without holes, as it always is with a gap. Default: false. */
  readonly connected?: boolean;
  /** The share of its area that a floe may lack and still count as fitting. Default: 0. */
  readonly tolerance?: number;
}

/** The floes that {@link insetCells} has made. */
export interface InsetCells {
  /** The floes, in the order of their cells and with those cells' sites and weights. None has a neighbour. */
  readonly cells: Cells;
  /** The area that each was to have. One that fits no cell is smaller. */
  readonly targets: Float64Array;
  /** For each of the given cells, the area by which its floe could grow; negative where that does not fit. */
  readonly leeways: Float64Array;
  /** The areas of the floes that found no room at all, and are left out. */
  readonly lost: readonly number[];
  /** The number of floes whose corners got less than half of `roundCorners`. */
  readonly sharp: number;
}

/**
 * Makes a floe of an exact area inside each 2D cell. A floe that does not fit its cell changes places with a
 * smaller one. Floes are convex wherever a convex part of the cell is large enough.
 *
 * @throws InputError for 3D cells, or for sizes that are not one a cell.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { insetCells, tessellate } from "@va/tessellate";
 *
 * const cells = tessellate([[1, 1], [3, 1]], box([4, 2]));
 * const floes = insetCells(cells, { sizes: Float64Array.of(2, 3), gap: 0.1, random: Math.random });
 * console.log(floes.cells.sizes); // [2, 3]
 * ```
 */
export function insetCells(cells: Cells, options: InsetOptions): InsetCells {
  const { sizes, random, anchors, gap = 0, roundCorners = 0, pinned = 0, tolerance = 0 } = options;
  if (cells.dimension !== 2 || sizes.length !== cells.count) {
    throw new InputError("an inset needs 2D cells, and a size for each");
  }
  const costly = new Map<number, Room>();
  const roomOf = (id: number): Room =>
    costly.get(id) ?? new Room(cells, id, gap / 2, gap === 0 && !options.connected);
  const capacities = sizes.map((_, id) => {
    if (gap === 0 && !options.connected) return Infinity;
    const room = roomOf(id);
    if (room.isCostly) costly.set(id, room);
    return room.capacity * (1 + tolerance);
  });
  const floeIn = assignFloes(sizes, capacities, pinned);
  const ids = Uint32Array.from(floeIn.keys()).filter((id) => floeIn[id] >= 0 && capacities[id] > 0);
  const targets = Float64Array.from(ids, (id) => sizes[floeIn[id]]);

  const lost = Array.from(
    floeIn.filter((floe, id) => floe >= 0 && capacities[id] <= 0),
    (floe) => sizes[floe],
  );

  const leeways = capacities.map((capacity, id) => capacity - (sizes[floeIn[id]] ?? 0));

  let sharp = 0;
  const floes = gather(cells, ids, (id, k) => {
    const anchor =
      anchors && !Number.isNaN(anchors[2 * id])
        ? [0, 1].map((axis) => anchors[2 * id + axis] - cells.centroids[2 * id + axis])
        : undefined;
    const wish = { size: targets[k], wear: roundCorners, anchor, isPinned: id < pinned };
    const { rings, wear } = roomOf(id).floe(wish, random);
    sharp += +(wear < roundCorners / 2);
    return rings;
  });
  return { cells: floes, targets, leeways, lost, sharp };
}

/** Measures the floes of some cells, whose rings are relative to the cell's centroid, into flat arrays. */
function gather(
  cells: Cells,
  ids: Uint32Array,
  ringsIn: (id: number, k: number) => readonly Points[],
): Cells {
  const count = ids.length;
  const [sites, centroids, weights, sizes, perimeters] = [2, 2, 1, 1, 1].map(
    (width) => new Float64Array(width * count),
  );
  const cellOffsets = new Uint32Array(count + 1);
  const ringOffsets = [0];
  let vertices = new Float64Array(12 * count);
  let end = 0;
  ids.forEach((id, k) => {
    const rings = ringsIn(id, k);
    const centroid = centroidOf(rings);
    for (let axis = 0; axis < 2; axis++) {
      sites[2 * k + axis] = cells.sites[2 * id + axis];
      centroids[2 * k + axis] = cells.centroids[2 * id + axis] + centroid[axis];
    }
    weights[k] = cells.weights[id];
    sizes[k] = totalArea(rings);
    for (const ring of rings) {
      perimeters[k] += perimeterOf(ring);
      vertices = grow(vertices, end + ring.length);
      for (let at = 0; at < ring.length; at++)
        vertices[end++] = cells.centroids[2 * id + (at & 1)] + ring[at];
      ringOffsets.push(end / 2);
    }
    cellOffsets[k + 1] = ringOffsets.length - 1;
  });
  return {
    ...{ dimension: 2, count, sites, weights, sizes, centroids, perimeters, cellOffsets },
    vertices: vertices.slice(0, end),
    corners: new Uint32Array(end / 2).map((_, k) => k),
    ringOffsets: Uint32Array.from(ringOffsets),
    across: new Int32Array(end / 2).fill(-1),
  };
}
