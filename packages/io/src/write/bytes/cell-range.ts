import type { Column, Result } from "@va/core";
import { type Domain, InputError } from "@va/domain";
import type { Cells } from "@va/tessellate";
import { namedColumns } from "../columns.ts";

/** Consecutive cells, with all that `.csv` and `.geojson` need to write their part of a file. It is plain data. */
export interface CellRange extends Pick<Domain, "crs" | "projection"> {
  /** The id of the first cell. The range that starts at 0 opens the file. */
  readonly first: number;
  /** Whether the range closes the file. */
  readonly isLast: boolean;
  /** The cells, counted from 0. */
  readonly cells: Cells;
  /** Their targets, if the result has any. */
  readonly targets?: Float64Array;
  /** Their values, under the names that the file gives them. */
  readonly columns: readonly Column[];
}

/** All the cells of a result as one range. Nothing is copied. */
export function wholeRange(result: Result): CellRange {
  const { cells, targets } = result;
  const { crs, projection } = result.domain;
  return { first: 0, isLast: true, cells, targets, columns: namedColumns(result), crs, projection };
}

/**
 * Copies of a whole range's cells, `count` at a time, each made when it is asked for.
 *
 * @param withRings - Whether the cells keep their outlines, which must be 2D.
 */
export function splitRange(
  whole: CellRange,
  count: number,
  withRings: boolean,
): Iterable<CellRange> {
  if (Number.isInteger(count) && count > 0) return copies(whole, count, withRings);
  throw new InputError(`a range holds a whole number of cells, 1 or more, not ${count}`);
}

function* copies(whole: CellRange, count: number, withRings: boolean): Iterable<CellRange> {
  const { cells, targets, columns } = whole;
  const { dimension } = cells;
  for (let first = 0, isLast = false; !isLast; first += count) {
    const end = Math.min(first + count, cells.count);
    isLast = end === cells.count;
    yield {
      ...whole,
      first,
      isLast,
      cells: {
        dimension,
        count: end - first,
        sites: cells.sites.slice(dimension * first, dimension * end),
        weights: cells.weights.slice(first, end),
        sizes: cells.sizes.slice(first, end),
        centroids: cells.centroids.slice(dimension * first, dimension * end),
        perimeters: cells.perimeters.slice(first, end),
        ...ringsBetween(cells, first, withRings ? end : first),
      },
      targets: targets?.slice(first, end),
      columns: columns.map(({ name, values }) => ({ name, values: values.slice(first, end) })),
    };
  }
}

type Rings = Pick<Cells, "vertices" | "corners" | "ringOffsets" | "cellOffsets" | "across">;

/** The outlines of the 2D cells from `first` up to `end`, with a vertex for each corner. */
function ringsBetween(cells: Cells, first: number, end: number): Rings {
  const cellOffsets = cells.cellOffsets.slice(first, end + 1);
  const ringOffsets = cells.ringOffsets.slice(cellOffsets[0], cellOffsets[end - first] + 1);
  const [from, to] = [ringOffsets[0], ringOffsets[ringOffsets.length - 1]];
  const corners = cells.corners.slice(from, to);
  const vertices = new Float64Array(2 * corners.length);
  for (let k = 0; k < corners.length; k++) {
    vertices[2 * k] = cells.vertices[2 * corners[k]];
    vertices[2 * k + 1] = cells.vertices[2 * corners[k] + 1];
    corners[k] = k;
  }
  for (const offsets of [cellOffsets, ringOffsets]) {
    for (let k = offsets.length - 1; k >= 0; k--) offsets[k] -= offsets[0];
  }
  return { vertices, corners, ringOffsets, cellOffsets, across: cells.across.slice(from, to) };
}
