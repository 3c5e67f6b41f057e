import type { Result } from "@va/core";
import { groupColumns } from "../groups.ts";
import { element, polyline } from "../svg/elements.ts";
import type { Placement } from "./shapes.ts";

/** The lines between the groups of one level. */
export interface GroupBorder {
  /** The width that the maps draw them with, in pixels. */
  readonly width: number;
  /** The edges, each as its two ends `[x, y]`, in the coordinates of the cells. */
  readonly edges: readonly number[][][];
}

/** In pixels, for the innermost and the outermost groups. The edge of a cell is at most 0.6 wide. */
const WIDTHS = { inner: 1.6, outer: 4 };

/**
 * The borders between the groups of a result made with `groupBy`, outermost first. Other results
 * have none.
 *
 * @example
 * ```ts
 * import { generate } from "@va/core";
 * import { groupBorders } from "@va/plot";
 *
 * const result = await generate({
 *   sizes: [1, 2, 3, 4],
 *   oneEach: true,
 *   columns: [{ name: "team", values: ["red", "red", "blue", "blue"] }],
 *   groupBy: ["team"],
 * });
 * for (const { width, edges } of groupBorders(result)) console.log(width, edges);
 * ```
 */
export function groupBorders(result: Result): GroupBorder[] {
  const { cells, domain } = result;
  const levels = groupColumns(result);
  if (levels.length === 0 || cells.dimension === 3) return [];
  const { vertices, corners, ringOffsets, cellOffsets, across } = cells;
  const point = (k: number): number[] => [vertices[2 * corners[k]], vertices[2 * corners[k] + 1]];
  const edges = levels.map((): number[][][] => []);
  for (let id = 0; id < cells.count; id++) {
    for (let ring = cellOffsets[id]; ring < cellOffsets[id + 1]; ring++) {
      const [start, end] = [ringOffsets[ring], ringOffsets[ring + 1]];
      for (let k = start; k < end; k++) {
        // Two cells share an edge, unless a periodic side parts their copies of it.
        if (across[k] < (domain.periodic.includes(true) ? 0 : id)) continue;
        const level = levels.findIndex(({ values }) => !Object.is(values[id], values[across[k]]));
        if (level >= 0) edges[level].push([point(k), point(k + 1 < end ? k + 1 : start)]);
      }
    }
  }
  const step = (WIDTHS.outer - WIDTHS.inner) / Math.max(1, levels.length - 1);
  return edges.map((own, level) => ({ width: WIDTHS.outer - level * step, edges: own }));
}

/** Borders as SVG, in the colour of the lines between cells. */
export function borderLayer(
  borders: readonly GroupBorder[],
  place: Placement,
  stroke = "#fff",
): string {
  if (borders.length === 0) return "";
  const paths = borders.map(({ width, edges }) =>
    element("path", {
      "stroke-width": width,
      d: edges.map((ends) => polyline(ends.map(place))).join(""),
    }),
  );
  return element(
    "g",
    { class: "groups", fill: "none", stroke, "stroke-linecap": "round" },
    ...paths,
  );
}
