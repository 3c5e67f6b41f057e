export { cellMap, type MapOptions } from "./cell-map.ts";
export type { PlotOptions } from "./chart.ts";
export { type ColourScale, colourScale } from "./colours.ts";
export { type DistributionOptions, distributionPlot } from "./distribution-plot.ts";
export { type FigureOptions, figure } from "./figure.ts";
export { type LawOptions, lawPlot } from "./law-plot.ts";
export { type SideBySideOptions, sideBySide } from "./side-by-side.ts";
export { type Plane, type Section, slice } from "./slice.ts";
export type { PictureOptions } from "./svg.ts";
