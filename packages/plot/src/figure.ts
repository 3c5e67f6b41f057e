import type { Result } from "@va/core";
import { type DistributionOptions, distributionPanel } from "./chart/distribution-plot.ts";
import { cellColours, shownBy } from "./colour/cell-colours.ts";
import { type MapOptions, mapPanel } from "./map/cell-map.ts";
import { checkLength, svgDocument, translate } from "./svg/elements.ts";

/** The options of {@link figure}. */
export interface FigureOptions
  extends Omit<MapOptions, "width" | "bare">,
    Pick<DistributionOptions, "kind" | "measure"> {
  /** The width of the whole figure in pixels, 400 or more. Default: 1040. */
  readonly width?: number;
}

/**
 * The map of the cells beside their size distribution, as SVG.
 *
 * @throws RangeError for a width out of range, an unknown `colourBy` or `labelBy`, or a slice that misses the box.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { figure } from "@va/plot";
 *
 * const result = await generate({ target: "lognormal:mean=1,sd=0.5", count: 100, seed: 1 });
 * await writeFile("cells.svg", figure(result, { title: "Grains", unit: "µm" }));
 * ```
 */
export function figure(result: Result, options: FigureOptions = {}): string {
  const width = checkLength("width", options.width ?? 1040, 400);
  const colours = cellColours(result, options);
  // The plot's dots take the map's colours only where those stand for size, and would show on white.
  const sizeColours =
    shownBy(result, options) === "size" && !colours.sea ? colours.key.scale : undefined;
  const half = width / 2;
  const map = mapPanel(result, colours, { ...options, width: half });
  // Beside a square map, the two frames line up.
  const plotHeight = Math.max(200, half - 20);
  const plot = distributionPanel(result, sizeColours, {
    ...options,
    width: half,
    height: plotHeight,
  });
  const drop = Math.max(0, (plot.height - map.height) / 2);
  const panel = {
    width,
    height: Math.max(map.height, plot.height),
    body: translate(0, drop, map.body) + translate(half, 0, plot.body),
  };
  const description = `A map of ${result.cells.count} cells beside their size distribution`;
  return svgDocument(panel, description, options);
}
