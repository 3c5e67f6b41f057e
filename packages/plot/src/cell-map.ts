import type { Result } from "@va/core";
import { box } from "@va/domain";
import { boxMap } from "./box-map.ts";
import { colourBar } from "./colour-bar.ts";
import { type ColourScale, colourScale } from "./colours.ts";
import { flatMap, type MapPanel, type MapStyle, type Scene } from "./flat-map.ts";
import { quantityOf } from "./quantity.ts";
import { cellShapes, echoShapes, sectionShapes } from "./shapes.ts";
import { AXES, axesAcross, type Plane, slice } from "./slice.ts";
import { checkLength, type Panel, type PictureOptions, svgDocument, translate } from "./svg.ts";

/** The options of {@link cellMap}. */
export interface MapOptions extends PictureOptions {
  /** The width in pixels; the height follows from the domain. Default: 520. */
  readonly width?: number;
  /** In 3D, the plane to show in place of the box's faces. */
  readonly slice?: Plane;
  /** The unit of length, such as `"µm"`, for the labels. Default: that of a projected domain. */
  readonly unit?: string;
  /** The sizes at the two ends of the colour scale, to share it between pictures. */
  readonly colourRange?: readonly [number, number];
  /** Draws the cells alone, with no axes, margin or colour bar. */
  readonly bare?: boolean;
  /** Embeds the cells as an image; the text stays text. Default: past 100,000 cells in view. */
  readonly raster?: boolean;
}

/**
 * The cells coloured by size, as SVG. A 3D result shows three faces of its box, or a slice.
 *
 * @throws RangeError for a width out of range, or a slice that misses the box.
 */
export function cellMap(result: Result, options: MapOptions = {}): string {
  const colours = colourScale(options.colourRange ?? result.cells.sizes);
  const description = `A map of ${result.cells.count} cells, coloured by size`;
  return svgDocument(mapPanel(result, colours, options), description, options);
}

export function mapPanel(result: Result, colours: ColourScale, options: MapOptions): Panel {
  const { bare = false, raster, unit = result.domain.projection?.unit } = options;
  const width = checkLength("width", options.width ?? 520);
  const map = drawMap(result, { width, colours, bare, raster, unit }, options.slice);
  if (bare) return map;

  const length = Math.min(width - 60, 440, Math.max(map.span, 260));
  const bar = colourBar(colours, quantityOf(result.domain, "size", unit), length);
  const left = Math.min(map.left + (map.span - length) / 2, width - length - 18);
  return {
    width,
    height: map.height + 8 + bar.height + 4,
    body: map.body + translate(left, map.height + 8, bar.body),
  };
}

function drawMap(result: Result, style: MapStyle, plane?: Plane): MapPanel {
  if (plane) return flatMap(sliceScene(result, plane), style);
  return result.cells.dimension === 3 ? boxMap(result, style) : flatMap(planeScene(result), style);
}

function planeScene({ cells, domain, report }: Result): Scene {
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
    echoes: echoShapes(cells, domain),
    domain,
    min: min.map((low) => low - margin),
    max: max.map((high) => high + margin),
    axisNames: AXES,
    openWater: report.cover < 1 - 1e-6,
  };
}

function sliceScene(result: Result, plane: Plane): Scene {
  const shapes = sectionShapes(slice(result, plane), result.cells);
  const kept = axesAcross(AXES.indexOf(plane.axis));
  const min = kept.map((axis) => result.domain.min[axis]);
  const max = kept.map((axis) => result.domain.max[axis]);
  return {
    shapes,
    domain: box([max[0] - min[0], max[1] - min[1]], { origin: min }),
    min,
    max,
    axisNames: kept.map((axis) => AXES[axis]),
    openWater: result.report.cover < 1 - 1e-6,
  };
}
