import type { Analysis } from "@va/core";
import { parseDistribution, powerLaw } from "@va/distributions";
import { InputError } from "@va/domain";
import { bisectLeft } from "d3-array";
import { EQUAL_SIZE_RATIO, LINE_COLOURS, NEUTRAL } from "../colour/colours.ts";
import type { AxisScale } from "../svg/axis.ts";
import { checkLength, type PictureOptions, svgDocument, translate } from "../svg/elements.ts";
import { divide, padded, type Scale, scaleOver } from "../svg/scale.ts";
import { type Chart, chartPanel, type Point, type Series } from "./chart.ts";
import {
  binEdges,
  binnedDensity,
  type Cdf,
  curve,
  heightAxis,
  sampleCdf,
  smoothDensity,
} from "./density.ts";
import { sectionChart } from "./section-chart.ts";
import { curvesOfAnalysis } from "./section-curves.ts";

/** The options of {@link analysisPlot}. */
export interface AnalysisOptions extends PictureOptions {
  /** The name of the bottom axes, such as `"Area (µm²)"`. Default: `"Size"`. */
  readonly label?: string;
  /** The width of the whole picture in pixels, 400 or more. Default: 1040. */
  readonly width?: number;
}

interface Fit extends Omit<Series, "points"> {
  readonly cdf: Cdf;
}

/** More lines than this hide one another and the data. */
const LAWS_SHOWN = 3;
const DATA = { mark: "dots", colour: NEUTRAL } as const;

/**
 * Measured values with the three laws that fit them best, as SVG: the number density on the left,
 * and on the right the share at or above each value, with the power-law tail. An analysis with `section`
 * shows the unfolded grains and their sections instead, as densities and as cumulative curves.
 *
 * @param analysis - What `analyze` from `@va/core` found in these values.
 * @throws RangeError when the values are not those of the analysis, or for a width out of range.
 *
 * @example
 * ```ts
 * import { readFile, writeFile } from "node:fs/promises";
 * import { analyze } from "@va/core";
 * import { readSizes } from "@va/io";
 * import { analysisPlot } from "@va/plot";
 *
 * const { sizes } = await readSizes(await readFile("measured.csv"));
 * await writeFile("fit.svg", analysisPlot(sizes, analyze(sizes)));
 * ```
 */
export function analysisPlot(
  values: ArrayLike<number>,
  analysis: Analysis,
  options: AnalysisOptions = {},
): string {
  const sorted = Float64Array.from(values).sort();
  const [min, max] = [sorted[0], sorted[sorted.length - 1]];
  if (sorted.length !== analysis.count || min !== analysis.min || max !== analysis.max) {
    throw new InputError("the analysis is of other values; give the ones that were analysed");
  }
  const width = checkLength("width", options.width ?? 1040, 400);
  const range =
    max < min * EQUAL_SIZE_RATIO ? scaleOver(0.9 * min, 1.1 * max) : scaleOver(min, max);
  const x = { ...padded(range, 0.06), name: options.label ?? "Size" };
  const fits = analysis.fits.slice(0, LAWS_SHOWN).map(({ name, spec }, k): Fit => {
    const law = parseDistribution(spec);
    return { name, mark: "line", colour: LINE_COLOURS[k], cdf: (value) => law.cdf(value) };
  });

  const size = { width: width / 2, height: Math.max(200, 0.4 * width) };
  const { unfolded, equivalentDiameter } = analysis;
  const curves = unfolded && curvesOfAnalysis(sorted, unfolded, equivalentDiameter !== undefined);
  const charts = curves
    ? [sectionChart(curves, "density"), sectionChart(curves, "cumulative")]
    : [densityChart(sorted, range, x, fits), tailChart(sorted, analysis, x, fits)];
  const [left, right] = charts.map((chart) => chartPanel(chart, size));
  const panel = {
    width,
    height: size.height,
    body: left.body + translate(width / 2, 0, right.body),
  };
  return svgDocument(panel, `${sorted.length} values and the laws that fit them`, options);
}

function densityChart(
  sorted: Float64Array,
  range: Scale,
  x: AxisScale,
  fits: readonly Fit[],
): Chart {
  const edges = binEdges(range, sorted.length);
  const points = binnedDensity(sampleCdf(sorted), edges, x.log).filter(([, y]) => y > 0);
  const name = `${sorted.length.toLocaleString("en")} ${sorted.length === 1 ? "value" : "values"}`;
  return {
    x,
    y: heightAxis(
      "Number density",
      points.map(([, y]) => y),
      x.log,
    ),
    series: [
      ...fits.map((fit) => ({ ...fit, points: smoothDensity(fit.cdf, range) })),
      { ...DATA, name, points },
    ],
  };
}

function tailChart(
  sorted: Float64Array,
  analysis: Analysis,
  x: AxisScale,
  fits: readonly Fit[],
): Chart {
  const { count, min, max, powerLawTail: tail } = analysis;
  // A dot for each of many thousand values would be a heavy smear: take the first in each step.
  const steps = divide({ min, max, log: x.log }, 80);
  const ranks = new Set(steps.map((value) => bisectLeft(sorted, Math.min(value, max))));
  const points = [...ranks].map((rank): Point => [sorted[rank], 1 - rank / count]);
  const series: Series[] = [
    { ...DATA, name: "Data", points },
    ...fits.map((fit) => ({
      ...fit,
      points: curve((value) => Math.max(0, 1 - fit.cdf(value)), x),
    })),
  ];
  if (tail) {
    const law = powerLaw(tail.exponent, tail.min, tail.max);
    const above = (value: number): number => (tail.count / count) * (1 - law.cdf(value));
    series.push({
      name: `${tail.max === undefined ? "Tail" : "Bounded tail"}, exponent ${tail.exponent.toPrecision(3)}`,
      mark: "dashes",
      colour: "currentColor",
      points: curve(above, { ...x, min: tail.min }),
    });
  }
  return { x, y: { name: "Share at or above", min: 0.4 / count, max: 1.8, log: true }, series };
}
