import { type Result, targetLaw } from "@va/core";
import { InputError } from "@va/domain";
import {
  type ColourScale,
  colourScale,
  EQUAL_SIZE_RATIO,
  LINE_COLOURS,
  NEUTRAL,
} from "../colour/colours.ts";
import { type Quantity, quantityOf } from "../quantity.ts";
import { type Panel, svgDocument } from "../svg/elements.ts";
import { padded, type Scale, scaleOver } from "../svg/scale.ts";
import { type Chart, chartPanel, type PlotOptions, type Series } from "./chart.ts";
import {
  binEdges,
  binnedDensity,
  type Cdf,
  curve,
  hasAtoms,
  heightAxis,
  rankDots,
  sampleCdf,
  smoothDensity,
  steppedDensity,
} from "./density.ts";
import { phaseChart } from "./phase-chart.ts";
import { sectionChart } from "./section-chart.ts";
import { curvesOfResult } from "./section-curves.ts";

/** The options of {@link distributionPlot}. */
export interface DistributionOptions extends PlotOptions {
  /** What to plot. Default: the number density, or the cumulative share if all sizes are alike. */
  readonly kind?: "density" | "cumulative";
  /** What to put along the bottom. Default: what the target was stated in. */
  readonly measure?: "size" | "diameter" | "radius";
  /** The unit of length, such as `"µm"`, for the labels. Default: that of a projected domain. */
  readonly unit?: string;
  /** The sizes at the two ends of the colour scale, to share it between pictures. */
  readonly colourRange?: readonly [number, number];
}

/** A target, over the plotted quantity. */
interface Target {
  readonly cdf: Cdf;
  readonly min: number;
  readonly max: number;
  readonly smooth: boolean;
}

const TARGET = { name: "Target", mark: "line", colour: LINE_COLOURS[1] } as const;

/**
 * The cells' number density against the target's, as SVG. The axes are logarithmic unless the sizes
 * span less than a factor of 4. Pinned cells are left out, as they do not follow the target.
 * Each phase has a curve of its own.
 * A run with `section` shows the measured sections against those of its cells, unless `measure` is given.
 *
 * @throws RangeError for a width or height out of range.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { distributionPlot } from "@va/plot";
 *
 * const result = await generate({ target: "lognormal:mean=1,sd=0.5", count: 100, seed: 1 });
 * await writeFile("sizes.svg", distributionPlot(result, { kind: "cumulative" }));
 * ```
 */
export function distributionPlot(result: Result, options: DistributionOptions = {}): string {
  const colours = colourScale(options.colourRange ?? result.cells.sizes);
  const description = `The size distribution of ${result.cells.count} cells`;
  return svgDocument(distributionPanel(result, colours, options), description, options);
}

/** The plot alone. Without `colours` its dots are grey. */
export function distributionPanel(
  result: Result,
  colours: ColourScale | undefined,
  options: DistributionOptions,
): Panel {
  const stated = result.options.measure;
  const { measure = stated === "diameter" || stated === "radius" ? stated : "size" } = options;
  if (!["size", "diameter", "radius"].includes(measure)) {
    throw new InputError(`a plot's measure is size, diameter or radius, not ${measure}`);
  }
  const quantity = quantityOf(result.domain, measure, options.unit);
  const { sizes } = result.cells;
  const pins = result.options.pin?.length ?? 0;
  const values = sizes
    .subarray(pins < sizes.length ? pins : 0)
    .map(quantity.fromSize)
    .sort();

  const [min, max] = [values[0], values[values.length - 1]];
  const alike = max < min * EQUAL_SIZE_RATIO;
  const range = alike ? scaleOver(0.9 * min, 1.1 * max) : scaleOver(min, max);
  const { kind = alike ? "cumulative" : "density" } = options;
  if (kind !== "density" && kind !== "cumulative") {
    throw new InputError(`a plot's kind is density or cumulative, not ${kind}`);
  }
  const { unfolded } = result.report;
  if (unfolded && options.measure === undefined) {
    const curves = curvesOfResult(result, unfolded);
    return chartPanel(sectionChart(curves, options.kind ?? "density", options.unit), options);
  }
  const ofPhases = phaseChart(result, quantity, range, options.kind);
  if (ofPhases) return chartPanel(ofPhases, options);
  const target = targetOf(result, quantity);
  const cells: Omit<Series, "points"> = {
    name: `${values.length.toLocaleString("en")} ${values.length === 1 ? "cell" : "cells"}`,
    mark: "dots",
    colour: colours ? "#21918c" : NEUTRAL,
    colourAt: colours && ((value) => colours.colour(quantity.toSize(value))),
  };
  const chart = (kind === "density" ? density : cumulative)(values, range, cells, target);
  return chartPanel(
    { ...chart, x: { ...chart.x, name: quantity.name, unit: quantity.unit } },
    options,
  );
}

function density(
  values: Float64Array,
  range: Scale,
  cells: Omit<Series, "points">,
  target?: Target,
): Chart {
  const x = padded(range, 0.06);
  const edges = binEdges(range, values.length);
  const points = binnedDensity(sampleCdf(values), edges, x.log).filter(([, y]) => y > 0);
  const heights = points.map(([, y]) => y);
  const series: Series[] = [{ ...cells, points }];
  if (target) {
    const shown = { ...x, min: Math.max(x.min, target.min), max: Math.min(x.max, target.max) };
    const smooth = target.smooth && shown.min < shown.max;
    const line = smooth ? smoothDensity(target.cdf, shown) : steppedDensity(target.cdf, edges);
    series.unshift({ ...TARGET, points: line });
    heights.push(Math.max(...binnedDensity(target.cdf, edges, x.log).map(([, y]) => y)));
  }
  return { x, y: heightAxis("Number density", heights, x.log), series };
}

function cumulative(
  values: Float64Array,
  range: Scale,
  cells: Omit<Series, "points">,
  target?: Target,
): Chart {
  const x = padded(range, 0.06);
  const series: Series[] = [{ ...cells, points: rankDots(values) }];
  if (target) series.unshift({ ...TARGET, points: curve(target.cdf, x) });
  return {
    x,
    y: { name: "Share of cells at or below", min: -0.03, max: 1.03, log: false },
    series,
  };
}

function targetOf({ options, report, domain }: Result, quantity: Quantity): Target | undefined {
  // The user's own sites follow no target, and have no distance from one.
  if (report.ks === null) return undefined;
  const stated = report.unfolded
    ? ({ target: report.unfolded.spec, measure: "diameter" } as const)
    : options;
  const law = targetLaw(stated, domain.dimension);
  const { scaleFactor } = report;
  return {
    cdf: (value) => law.cdf(quantity.toSize(value) / scaleFactor),
    min: quantity.fromSize(law.min * scaleFactor),
    max: quantity.fromSize(law.max * scaleFactor),
    smooth: !("sizes" in stated && stated.sizes) && !hasAtoms(law),
  };
}
