import type { Result } from "@va/core";
import { InputError } from "@va/domain";
import {
  type CellColours,
  type ColourOptions,
  cellColours,
  shownBy,
} from "../colour/cell-colours.ts";
import { keyPanel } from "../colour/key.ts";
import { cellLabels } from "../label/cell-labels.ts";
import {
  checkLength,
  type Panel,
  type PictureOptions,
  svgDocument,
  translate,
} from "../svg/elements.ts";
import { boxMap } from "./box-map.ts";
import { hasOpenWater } from "./domain-layers.ts";
import { flatMap, type MapPanel, type MapStyle, type Scene } from "./flat-map.ts";
import { groupBorders } from "./group-borders.ts";
import { cellShapes, periodicCopies, sectionShapes } from "./shapes.ts";
import { AXES, axesAcross, type Plane, slice, sliceDomain } from "./slice.ts";

/** The options of {@link cellMap}. */
export interface MapOptions extends PictureOptions, ColourOptions {
  /** The width in pixels; the height follows from the domain. Default: 520. */
  readonly width?: number;
  /** In 3D, the plane to show in place of the box's faces. */
  readonly slice?: Plane;
  /** Labels each cell, where the text fits: the name of a column, `"id"` or `"size"`. In 3D it needs a `slice`. */
  readonly labelBy?: string;
  /** Draws the cells alone, with no axes, margin or colour bar. */
  readonly bare?: boolean;
  /** Embeds the cells as an image; the text stays text. Default: past 100,000 cells in view. */
  readonly raster?: boolean;
}

/**
 * The cells coloured by size or by another value, as SVG. A 3D result shows the outside of its box or prism, or a slice.
 *
 * @throws RangeError for a width out of range, an unknown `colourBy` or `labelBy`, or a slice that misses the box.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { cellMap } from "@va/plot";
 *
 * const target = "power-law:exponent=1.75,min=0.1,max=2";
 * const floes = await generate({ target, count: 200, method: "nested", seed: 1 });
 * await writeFile("floes.svg", cellMap(floes, { look: "ice" }));
 * ```
 */
export function cellMap(result: Result, options: MapOptions = {}): string {
  const colours = cellColours(result, options);
  const shown = shownBy(result, options);
  const description = `A map of ${result.cells.count} cells, ${shown ? `coloured by ${shown}` : "drawn as ice"}`;
  return svgDocument(mapPanel(result, colours, options), description, options);
}

/** A map with its key below it. */
export function mapPanel(result: Result, colours: CellColours, options: MapOptions): Panel {
  const { bare = false, raster, unit = result.domain.projection?.unit } = options;
  const width = checkLength("width", options.width ?? 520);
  const labelOf = options.labelBy === undefined ? undefined : cellLabels(result, options.labelBy);
  const map = drawMap(
    result,
    { width, colourOf: colours.colour, labelOf, sea: colours.sea, bare, raster, unit },
    options.slice,
  );
  if (bare || !shownBy(result, options)) return map;

  // The key is as long as the map, within lengths at which its labels read well.
  const length = Math.min(width - 60, 440, Math.max(map.span, 260));
  const key = keyPanel(colours.key, length);
  const left = Math.min(map.left + (map.span - length) / 2, width - length - 18);
  return {
    width,
    height: map.height + 8 + key.height + 4,
    body: map.body + translate(left, map.height + 8, key.body),
  };
}

function drawMap(result: Result, style: MapStyle, plane?: Plane): MapPanel {
  if (plane) return flatMap(sliceScene(result, plane), style);
  if (result.cells.dimension === 2) return flatMap(planeScene(result), style);
  if (style.labelOf) throw new InputError("in 3D, `labelBy` labels a plane; add a `slice`");
  return boxMap(result, style);
}

function planeScene(result: Result): Scene {
  const { cells, domain } = result;
  const [min, max] = [[...domain.min], [...domain.max]];
  for (const corner of cells.corners) {
    for (let axis = 0; axis < 2; axis++) {
      if (!domain.periodic[axis]) continue;
      min[axis] = Math.min(min[axis], cells.vertices[2 * corner + axis]);
      max[axis] = Math.max(max[axis], cells.vertices[2 * corner + axis]);
    }
  }
  const margin = domain.polygons ? 0.02 * Math.min(max[0] - min[0], max[1] - min[1]) : 0;
  return {
    shapes: cellShapes(cells),
    copies: periodicCopies(cells, domain),
    borders: groupBorders(result),
    domain,
    min: min.map((low) => low - margin),
    max: max.map((high) => high + margin),
    axisNames: AXES,
    openWater: hasOpenWater(result),
  };
}

function sliceScene(result: Result, plane: Plane): Scene {
  const shapes = sectionShapes(slice(result, plane));
  const kept = axesAcross(AXES.indexOf(plane.axis));
  const min = kept.map((axis) => result.domain.min[axis]);
  const max = kept.map((axis) => result.domain.max[axis]);
  return {
    shapes,
    domain: sliceDomain(result.domain, plane),
    min,
    max,
    axisNames: kept.map((axis) => AXES[axis]),
    openWater: hasOpenWater(result),
  };
}
