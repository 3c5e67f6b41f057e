import type { Domain } from "@va/domain";
import { type Allocate, allocateLocally } from "../allocate.ts";
import type { Cells } from "../cells.ts";
import { type CellSource, Shape } from "../shape.ts";
import { Outlines, roomForOutlines } from "./outlines.ts";
import { dropOneSided, stitch } from "./stitch.ts";

/** The sites that a source was last given, and which of their cells to keep. */
export interface Selection {
  readonly domain: Domain;
  readonly sites: Float64Array;
  readonly weights: Float64Array | undefined;
  /** The sites whose cells are wanted, in the order wanted. Default: all. */
  readonly ids?: ArrayLike<number>;
}

/** The arrays of `Cells` that have a fixed number of entries for each cell. */
export type CellRows = Pick<Cells, "sites" | "sizes" | "centroids" | "perimeters" | "cellOffsets">;

/** Rows for `count` cells. */
export function roomForRows(
  dimension: 2 | 3,
  count: number,
  allocate: Allocate = allocateLocally,
): CellRows {
  return {
    sites: allocate(Float64Array, dimension * count),
    sizes: allocate(Float64Array, count),
    centroids: allocate(Float64Array, dimension * count),
    perimeters: allocate(Float64Array, count),
    cellOffsets: allocate(Uint32Array, count + 1),
  };
}

/** Gathers cells into flat arrays. An empty cell has the size 0 and no ring. */
export function collectCells(source: CellSource, selection: Selection): Cells {
  return assembleCells(selection, (rows, outlines) =>
    describeCells(source, selection, rows, outlines),
  );
}

/** The cells whose rows and outlines `fill` writes, once they agree with their neighbours. */
export function assembleCells(
  { domain, sites, weights, ids }: Selection,
  fill: (rows: CellRows, outlines: Outlines) => void,
): Cells {
  const { dimension } = domain;
  const total = sites.length / dimension;
  const count = ids?.length ?? total;
  const rows = roomForRows(dimension, count);
  const outlines = new Outlines(dimension, roomForOutlines(dimension, count));
  fill(rows, outlines);

  const kept = new Float64Array(count);
  for (let cell = 0; weights && cell < count; cell++) kept[cell] = weights[ids ? ids[cell] : cell];
  const arrays = outlines.finish();
  if (ids) renumber(arrays.across, ids, total);
  const { sites: points, ...measures } = rows;
  const cells = { dimension, count, sites: points, weights: kept, ...measures, ...arrays };
  if (dimension === 2 && domain.polygons) dropOneSided(cells);
  if (dimension === 2) stitch(cells);
  return cells;
}

/** Writes the selected cells to the first rows, and adds their outlines. */
export function describeCells(
  source: CellSource,
  { domain: { dimension }, sites, ids }: Omit<Selection, "weights">,
  rows: CellRows,
  outlines: Outlines,
): void {
  const shape = new Shape();
  for (let cell = 0, count = ids?.length ?? sites.length / dimension; cell < count; cell++) {
    const id = ids ? ids[cell] : cell;
    source.describe(id, shape, true);
    const isEmpty = !(shape.size > 0);
    for (let axis = 0; axis < dimension; axis++) {
      const site = sites[dimension * id + axis];
      rows.sites[dimension * cell + axis] = site;
      rows.centroids[dimension * cell + axis] = isEmpty ? site : site + shape.centroid[axis];
    }
    rows.sizes[cell] = isEmpty ? 0 : shape.size;
    rows.perimeters[cell] = isEmpty ? 0 : shape.perimeter;
    if (!isEmpty) outlines.add(shape, sites, dimension * id);
    rows.cellOffsets[cell + 1] = outlines.ringCount;
  }
}

/** Turns indices of sites into positions in `ids`, and into −1 for a site that is not kept. */
function renumber(across: Int32Array, ids: ArrayLike<number>, total: number): void {
  const cellOf = new Int32Array(total).fill(-1);
  for (let cell = 0; cell < ids.length; cell++) cellOf[ids[cell]] = cell;
  for (let k = 0; k < across.length; k++) if (across[k] >= 0) across[k] = cellOf[across[k]];
}
