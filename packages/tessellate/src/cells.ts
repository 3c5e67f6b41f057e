import { checkId } from "./checks.ts";

/**
 * Cells as flat arrays. It is plain data, so it can be posted to a worker; {@link cellAt} gives a
 * friendly view of one cell.
 *
 * A cell is a list of rings and a ring is a list of corners. In 2D each counter-clockwise ring is a
 * piece of the cell, and the clockwise rings after it are its holes; only an outline or `wrapCells`
 * makes more than one ring. In 3D each ring is a face, counter-clockwise seen from outside.
 */
export interface Cells {
  /** The number of axes. */
  readonly dimension: 2 | 3;
  /** The number of cells. */
  readonly count: number;
  /** The sites, interleaved: `count × dimension`. */
  readonly sites: Float64Array;
  /**
   * A point p belongs to the site with the least |p − site|² − weight. All 0 for Voronoi cells. Where
   * cells were stretched, p − site is first divided by the factors of the stretch.
   */
  readonly weights: Float64Array;
  /** Each cell's area in 2D, its volume in 3D. */
  readonly sizes: Float64Array;
  /** The centroids, interleaved: `count × dimension`. */
  readonly centroids: Float64Array;
  /** Each cell's perimeter in 2D, its surface area in 3D. */
  readonly perimeters: Float64Array;
  /** Points, interleaved. Neighbours each hold their own copy of a point that they share. */
  readonly vertices: Float64Array;
  /** The corners of all rings, as indices of points in `vertices`. Rings are not closed. */
  readonly corners: Uint32Array;
  /** Ring r has the corners from `ringOffsets[r]` up to `ringOffsets[r + 1]`. */
  readonly ringOffsets: Uint32Array;
  /** Cell i has the rings from `cellOffsets[i]` up to `cellOffsets[i + 1]`. */
  readonly cellOffsets: Uint32Array;
  /**
   * The cell on the other side of each facet, or −1 for the boundary of the domain or open water. In 2D
   * there is an entry a corner, for the edge that starts there; in 3D an entry a ring. Across a periodic
   * edge a cell can meet the same neighbour twice, or itself.
   */
  readonly across: Int32Array;
  /**
   * Only in 3D cells that `wrapCells` made: for each ring, the piece of its cell that it bounds. A
   * cell's pieces are numbered from 0, in the order of their rings. Each is closed and convex.
   */
  readonly pieces?: Uint32Array;
}

/** One cell, copied out of {@link Cells}. */
export interface Cell {
  /** The cell's index. */
  readonly id: number;
  /** The site's coordinates. */
  readonly site: number[];
  /** The site's weight; 0 for a Voronoi cell. */
  readonly weight: number;
  /** The area in 2D, the volume in 3D. */
  readonly size: number;
  /** The centre of mass. */
  readonly centroid: number[];
  /** The perimeter in 2D, the surface area in 3D. */
  readonly perimeter: number;
  /** 4π·area/perimeter² in 2D, sphericity in 3D; 1 for a disc or a ball. */
  readonly roundness: number;
  /** The other cells that share an edge (a face in 3D) with this one, each once. */
  readonly neighbours: number[];
  /** In 2D the outline as piece → ring → point → `[x, y]`, outer ring first, unclosed. Empty in 3D. */
  readonly polygons: number[][][][];
  /** In 3D the surface as face → point → `[x, y, z]`. Empty in 2D. */
  readonly faces: number[][][];
  /** Only in wrapped 3D cells: the same faces by piece, as piece → face → point → `[x, y, z]`. */
  readonly polyhedra?: number[][][][];
}

/**
 * The roundness of cell `id`: 4π·area/perimeter² in 2D, sphericity in 3D; 1 for a disc or a ball.
 *
 * @throws InputError when there is no such cell.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { roundness, tessellate } from "@va/tessellate";
 *
 * // A square has the roundness π/4.
 * const cells = tessellate([[1, 1], [3, 1]], box([4, 2]));
 * console.log(roundness(cells, 0)); // 0.785
 * ```
 */
export function roundness(cells: Cells, id: number): number {
  checkId(id, cells.count);
  const size = cells.sizes[id];
  const perimeter = cells.perimeters[id];
  if (cells.dimension === 2) return (4 * Math.PI * (size / perimeter)) / perimeter;
  return (Math.cbrt(36 * Math.PI) * Math.cbrt(size) ** 2) / perimeter;
}

/**
 * Copies one cell out of the flat arrays.
 *
 * @throws InputError when there is no such cell.
 *
 * @example
 * ```ts
 * import { cellAt, fromSites } from "@va/core";
 *
 * const { cells } = await fromSites({ sites: [[1, 1], [3, 1]], box: [4, 2] });
 * const { size, centroid, neighbours } = cellAt(cells, 0);
 * console.log(size, centroid, neighbours); // 4 [1, 1] [1]
 * ```
 */
export function cellAt(cells: Cells, id: number): Cell {
  const { dimension, corners, ringOffsets, cellOffsets } = cells;
  checkId(id, cells.count);
  const point = (array: Float64Array, index: number): number[] =>
    dimension === 2
      ? [array[2 * index], array[2 * index + 1]]
      : [array[3 * index], array[3 * index + 1], array[3 * index + 2]];

  const first = cellOffsets[id];
  const end = cellOffsets[id + 1];
  const rings: number[][][] = [];
  for (let r = first; r < end; r++) {
    const ring: number[][] = [];
    for (let k = ringOffsets[r]; k < ringOffsets[r + 1]; k++) {
      ring.push(point(cells.vertices, corners[k]));
    }
    rings.push(ring);
  }
  const across =
    dimension === 2
      ? cells.across.subarray(ringOffsets[first], ringOffsets[end])
      : cells.across.subarray(first, end);

  return {
    id,
    site: point(cells.sites, id),
    weight: cells.weights[id],
    size: cells.sizes[id],
    centroid: point(cells.centroids, id),
    perimeter: cells.perimeters[id],
    roundness: roundness(cells, id),
    neighbours: [...new Set(across)].filter((other) => other >= 0 && other !== id),
    polygons: dimension === 2 ? groupRings(rings) : [],
    faces: dimension === 3 ? rings : [],
    ...(cells.pieces && { polyhedra: groupFaces(rings, cells.pieces.subarray(first, end)) }),
  };
}

/**
 * Every cell in turn, as {@link cellAt} gives it.
 *
 * @example
 * ```ts
 * import { eachCell, generate } from "@va/core";
 *
 * const { cells } = await generate({ target: "lognormal:mean=1,sd=0.5", count: 10, seed: 1 });
 * for (const { id, size, neighbours } of eachCell(cells)) console.log(id, size, neighbours);
 * ```
 */
export function* eachCell(cells: Cells): Generator<Cell, void, undefined> {
  for (let id = 0; id < cells.count; id++) yield cellAt(cells, id);
}

/** Groups faces into polyhedra, given the piece of each. */
function groupFaces(faces: number[][][], pieces: Uint32Array): number[][][][] {
  const polyhedra: number[][][][] = [];
  for (const [k, face] of faces.entries()) {
    polyhedra[pieces[k]] ??= [];
    polyhedra[pieces[k]].push(face);
  }
  return polyhedra;
}

/** Groups rings into polygons: each counter-clockwise ring with the clockwise ones after it. */
function groupRings(rings: number[][][]): number[][][][] {
  const polygons: number[][][][] = [];
  for (const ring of rings) {
    if (polygons.length > 0 && isClockwise(ring)) polygons[polygons.length - 1].push(ring);
    else polygons.push([ring]);
  }
  return polygons;
}

function isClockwise(ring: number[][]): boolean {
  const [x, y] = ring[0];
  let twiceArea = 0;
  for (let k = 2; k < ring.length; k++) {
    twiceArea += (ring[k - 1][0] - x) * (ring[k][1] - y) - (ring[k - 1][1] - y) * (ring[k][0] - x);
  }
  return twiceArea < 0;
}
