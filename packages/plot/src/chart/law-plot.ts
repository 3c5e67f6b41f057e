import type { Distribution } from "@va/distributions";
import { InputError } from "@va/domain";
import { LINE_COLOURS } from "../colour/colours.ts";
import { svgDocument } from "../svg/elements.ts";
import { chartPanel, type PlotOptions, type Series } from "./chart.ts";
import { heightAxis, smoothDensity } from "./density.ts";

/** The options of {@link lawPlot}. */
export interface LawOptions extends PlotOptions {
  /** Whether both axes are logarithmic. Default: false. */
  readonly log?: boolean;
  /** The name of the bottom axis. Default: `"Size"`. */
  readonly label?: string;
}

/**
 * The densities of some laws, as SVG, over all but the outer thousandths of each.
 *
 * @param laws - The laws, by the names that the legend shows.
 * @throws RangeError when there is no law.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { lognormal } from "@va/distributions";
 * import { lawPlot } from "@va/plot";
 *
 * await writeFile("laws.svg", lawPlot({ narrow: lognormal(1, 0.2), wide: lognormal(1, 0.6) }));
 * ```
 */
export function lawPlot(
  laws: Readonly<Record<string, Distribution>>,
  options: LawOptions = {},
): string {
  const { log = false, label = "Size" } = options;
  const entries = Object.entries(laws);
  if (entries.length === 0) throw new InputError("there is no law to plot; give at least one");
  const min = log ? Math.min(...entries.map(([, law]) => law.quantile(0.001))) / 1.1 : 0;
  const max = Math.max(...entries.map(([, law]) => law.quantile(0.999))) * 1.1;
  const x = { name: label, min, max, log };
  const series = entries.map(
    ([name, law], k): Series => ({
      name,
      mark: k < LINE_COLOURS.length ? "line" : "dashes",
      colour: LINE_COLOURS[k % LINE_COLOURS.length],
      points: smoothDensity((size) => law.cdf(size), x),
    }),
  );
  const heights = series.flatMap(({ points }) => points.map(([, y]) => y));
  const panel = chartPanel({ x, y: heightAxis("Density", heights, log), series }, options);
  return svgDocument(panel, `The densities of ${Object.keys(laws).join(", ")}`, options);
}
