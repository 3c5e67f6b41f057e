import { InputError, type LabelledRing } from "@va/domain";
import type { Cells } from "../cells.ts";
import { replaceRings } from "../replace-rings.ts";
import { brokenCells } from "./broken-cells.ts";
import { CellMesh } from "./cell-mesh.ts";
import { placeFragments } from "./fragments.ts";
import { measure } from "./measure.ts";
import { restoreSizes } from "./restore-sizes.ts";

/** The most cuts for each ring of a broken cell. It is far above need, and ends a hopeless case. */
const CUTS_PER_RING = 500;
/** A relative change of size above this is no round-off, and earns a second try. */
const MISSED = 1e-8;

/** How to reshape cells. */
export interface ReshapeOptions {
  /** A point `[x, y]` for each of the leading cells, which the cell keeps if it contains it. */
  readonly pins?: readonly (readonly number[])[];
  /** The size to reach, for each cell that is not open water. Default: the size that it has. */
  readonly sizes?: ArrayLike<number>;
  /** The number of trailing cells that are open water. They give and take area, and are left out. */
  readonly openWater?: number;
}

/**
 * Makes every 2D cell one simple polygon without holes, at the size that it has. Unlike
 * {@link connectCells} it adds no cell. Sites and weights stay, but no longer give a changed outline.
 *
 * Each cell keeps one piece, and its others go to neighbours or to open water. The area then returns
 * along chains of neighbours, each pair of which gets a new, straight border. Some sizes cannot be
 * kept, as when a cell spans two lakes, and a piece that no cell can take is left out: compare `sizes`.
 *
 * @throws InputError for 3D cells, or `sizes` or an `openWater` that do not fit the cells.
 *
 * @example
 * ```ts
 * import { cellAt, reshapeCells, tessellate } from "@va/tessellate";
 *
 * // The upper cell has the tips of both arms of a U. It gives one up, and grows in the other arm.
 * const u = [[0, 0], [3, 0], [3, 3], [2, 3], [2, 1], [1, 1], [1, 3], [0, 3]];
 * const cells = reshapeCells(tessellate([[0.5, 2.25], [0.5, 2.75]], u));
 * console.log(cells.sizes, cellAt(cells, 1).polygons.length); // [6, 1] 1
 * ```
 */
export function reshapeCells(cells: Cells, options: ReshapeOptions = {}): Cells {
  const { pins = [], openWater = 0 } = options;
  if (cells.dimension !== 2) throw new InputError("only 2D cells need reshaping");
  if (!(Number.isInteger(openWater) && openWater >= 0 && openWater <= cells.count)) {
    throw new InputError(
      `\`openWater\` must be a whole number from 0 to ${cells.count}, not ${openWater}`,
    );
  }
  const firstWater = cells.count - openWater;
  const sizes = Float64Array.from(options.sizes ?? cells.sizes.subarray(0, firstWater));
  if (
    sizes.length !== firstWater ||
    (options.sizes && !sizes.every((size) => size >= 0 && size < Infinity))
  ) {
    throw new InputError(`\`sizes\` must be ${firstWater} finite numbers, none of them negative`);
  }
  const inPieces = brokenCells(cells);
  const broken = [...sizes.keys()].filter(
    (id) => inPieces.has(id) || sizes[id] !== cells.sizes[id],
  );
  if (broken.length === 0) return leading(cells, firstWater);

  const { cellOffsets } = cells;
  const rings = broken.reduce((total, id) => total + cellOffsets[id + 1] - cellOffsets[id], 0);
  const attempt = (keeps: "largest" | "site"): { result: Cells; error: number } => {
    const mesh = new CellMesh(cells, { pins, sizes, firstWater, keeps }, CUTS_PER_RING * rings);
    for (const id of broken) mesh.load(id);
    placeFragments(mesh);
    restoreSizes(mesh);
    const result = leading(written(mesh, cells), firstWater);
    const change = (id: number): number => Math.abs(result.sizes[id] / sizes[id] - 1);
    return { result, error: result.sizes.reduce((most, _, id) => Math.max(most, change(id)), 0) };
  };
  // The largest piece changes the least, but may lie in a lake that has no room for the cell.
  const first = attempt("largest");
  const second = first.error > MISSED ? attempt("site") : first;
  return (second.error < first.error ? second : first).result;
}

/** The cells with the outlines that they have in the mesh. */
function written(mesh: CellMesh, cells: Cells): Cells {
  const { xy, goals } = mesh;
  const changed = [...goals.keys()].filter((piece) => piece.changed);
  const changes = new Map<number, LabelledRing[]>();
  // A neighbour keeps its shape, but may have a new point, or another cell across an edge.
  const around = [...changed, ...[...mesh.pieces].filter((piece) => !goals.has(piece))];
  for (const piece of new Set([...changed, ...around.flatMap((one) => mesh.neighbours(one))])) {
    const { loop } = piece;
    const goal = goals.get(piece);
    if (!goal) continue;
    const points = loop.flatMap((point) => [xy[2 * point], xy[2 * point + 1]]);
    const labels = loop.map((_, k) => {
      const other = mesh.across(loop, k);
      return (other && goals.get(other)?.id) ?? -1;
    });
    changes.set(goal.id, [{ points, labels }]);
  }
  const result = replaceRings(cells, changes);
  for (const [{ loop, area, changed }, { id }] of goals) {
    if (changed && changes.has(id)) measure(result, id, xy, loop, area, false);
  }
  return result;
}

/** The first `count` cells, with −1 across from the rest. */
function leading(cells: Cells, count: number): Cells {
  if (count === cells.count) return cells;
  const rings = cells.cellOffsets[count];
  const corners = cells.corners.slice(0, cells.ringOffsets[rings]);
  const points = corners.reduce((most, point) => Math.max(most, point + 1), 0);
  return {
    dimension: 2,
    count,
    sites: cells.sites.slice(0, 2 * count),
    weights: cells.weights.slice(0, count),
    sizes: cells.sizes.slice(0, count),
    centroids: cells.centroids.slice(0, 2 * count),
    perimeters: cells.perimeters.slice(0, count),
    vertices: cells.vertices.slice(0, 2 * points),
    corners,
    ringOffsets: cells.ringOffsets.slice(0, rings + 1),
    cellOffsets: cells.cellOffsets.slice(0, count + 1),
    across: cells.across.slice(0, corners.length).map((other) => (other < count ? other : -1)),
  };
}
