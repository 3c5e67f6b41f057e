import { beforeStretch, type Domain, stretchFactors } from "@va/domain";
import type { Cells } from "../cells.ts";
import { OutlinePieces } from "./outline-pieces.ts";

/**
 * The least ratio of an edge's length to the equivalent diameter of the smallest cell on it, or `null`
 * if no edge counts. The outline's own edges do not count, nor does a piece of one that runs from its
 * corner over a third of its length or more. In a prism that holds for the edges on its sides.
 *
 * @param stretch - The ratios by which the cells were stretched. Edges are measured before that.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { shortestEdge, tessellate } from "@va/tessellate";
 *
 * // The edge between two squares of area 4 is 2 long, and their equivalent diameter is 2.257.
 * const domain = box([4, 2]);
 * console.log(shortestEdge(tessellate([[1, 1], [3, 1]], domain), domain)); // 0.886
 * ```
 */
export function shortestEdge(
  cells: Cells,
  domain: Domain,
  stretch?: readonly number[],
): number | null {
  const { dimension, count, sizes, vertices, corners, ringOffsets, cellOffsets, across } = cells;
  const factors = stretch ? stretchFactors(stretch, dimension) : [1, 1, 1];
  let outline: OutlinePieces | undefined;
  const isOutlinesOwn = (from: number, to: number, length: number): boolean => {
    outline ??= new OutlinePieces(beforeStretch(domain, factors));
    const [ax, ay] = [vertices[from] / factors[0], vertices[from + 1] / factors[1]];
    const [bx, by] = [vertices[to] / factors[0], vertices[to + 1] / factors[1]];
    return length >= outline.mostAsked(ax, ay, bx, by);
  };

  let least = Infinity;
  for (let id = 0; id < count; id++) {
    const own = equivalentDiameter(sizes[id], dimension);
    for (let ring = cellOffsets[id]; ring < cellOffsets[id + 1]; ring++) {
      const start = ringOffsets[ring];
      for (let k = ringOffsets[ring + 1] - 1, next = start; k >= start; next = k--) {
        const from = dimension * corners[k];
        const to = dimension * corners[next];
        let squared = 0;
        for (let axis = 0; axis < dimension; axis++) {
          squared += ((vertices[to + axis] - vertices[from + axis]) / factors[axis]) ** 2;
        }
        // The other cells on the edge can only raise its ratio, so most edges end here.
        if (squared >= (least * own) ** 2) continue;
        const length = Math.sqrt(squared);
        const others =
          dimension === 2
            ? [across[k]]
            : [across[ring], acrossTwin(cells, id, corners[next], corners[k])];
        if (domain.polygons && Math.min(...others) < 0 && isOutlinesOwn(from, to, length)) continue;
        const smallest = Math.min(sizes[id], ...others.map((other) => sizes[other] ?? Infinity));
        least = Math.min(least, length / equivalentDiameter(smallest, dimension));
      }
    }
  }
  return least < Infinity ? least : null;
}

/**
 * The diameter of the disc or the ball of a size.
 *
 * @example
 * ```ts
 * import { equivalentDiameter } from "@va/tessellate";
 *
 * console.log(equivalentDiameter(Math.PI, 2), equivalentDiameter(Math.PI / 6, 3)); // 2 1
 * ```
 */
export function equivalentDiameter(size: number, dimension: 2 | 3): number {
  return dimension === 2 ? Math.sqrt((4 / Math.PI) * size) : Math.cbrt((6 / Math.PI) * size);
}

/** The cell beyond that face of a 3D cell which runs from one vertex to another. */
function acrossTwin(
  { corners, ringOffsets, cellOffsets, across }: Cells,
  id: number,
  from: number,
  to: number,
): number {
  for (let ring = cellOffsets[id]; ring < cellOffsets[id + 1]; ring++) {
    const start = ringOffsets[ring];
    for (let k = ringOffsets[ring + 1] - 1, next = start; k >= start; next = k--) {
      if (corners[k] === from && corners[next] === to) return across[ring];
    }
  }
  return -1;
}
