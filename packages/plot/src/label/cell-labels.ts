import type { Result } from "@va/core";
import { InputError } from "@va/domain";
import { polygonArea } from "d3-polygon";
import { channels } from "../colour/colours.ts";
import type { Placement, Shapes } from "../map/shapes.ts";
import { element, escapeText } from "../svg/elements.ts";
import { fitText, LINE_HEIGHT } from "./fit.ts";

/** A cell's label on a page or a canvas, where y runs down. */
export interface CellLabel {
  /** The lines, as plain text that is not escaped. */
  readonly lines: readonly {
    /** What the line says. */
    readonly text: string;
    /** The middle of the line. */
    readonly x: number;
    /** Its baseline. */
    readonly y: number;
  }[];
  /** The size in pixels at which it fits, in Helvetica or Arial. */
  readonly fontSize: number;
  /** Black or white, whichever stands out more from the fill. */
  readonly colour: string;
}

/** Gives the label of the cell with this id, drawn with these rings in pixels and this `#rrggbb` fill, if one fits. */
export type Labeller = (id: number, rings: number[][][], fill: string) => CellLabel | undefined;

/** In pixels. Smaller text cannot be read. */
const LEAST_FONT_SIZE = 7;
/** The largest font size over the square root of the area, so that a short name does not outshout a larger cell. */
const FONT_SHARE = 0.2;
/** From the middle of a line to its baseline, in font sizes. */
const BASELINE = 0.35;

/**
 * The labels that the maps give to a result's cells, for a renderer of your own.
 *
 * @param labelBy - The name of a column, `"id"` or `"size"`.
 * @throws RangeError for any other name.
 *
 * @example
 * ```ts
 * import { cellAt, fromSites } from "@va/core";
 * import { cellLabels } from "@va/plot";
 *
 * // The box is in pixels, so the cells' outlines are too.
 * const result = await fromSites({ sites: [[100, 100], [300, 100]], box: [400, 200] });
 * const label = cellLabels(result, "id")(1, cellAt(result.cells, 1).polygons[0], "#ffffff");
 * console.log(label?.lines[0].text); // 1
 * ```
 */
export function cellLabels(result: Result, labelBy: string): Labeller {
  const textOf = textsOf(result, labelBy);
  return (id, rings, fill) => {
    const largestFirst = rings.toSorted((a, b) => areaOf(b) - areaOf(a));
    const most = FONT_SHARE * Math.sqrt(areaOf(largestFirst[0] ?? []));
    if (most < LEAST_FONT_SIZE) return undefined;
    const words = textOf(id).match(/[^\s\p{Cc}]+/gu);
    if (!words) return undefined;
    const { lines, centre, fontSize } = fitText(words, largestFirst, most);
    if (fontSize < LEAST_FONT_SIZE) return undefined;
    const baseline = (k: number): number =>
      centre[1] + fontSize * (LINE_HEIGHT * (k - (lines.length - 1) / 2) + BASELINE);
    return {
      lines: lines.map((text, k) => ({ text, x: centre[0], y: baseline(k) })),
      fontSize,
      colour: inkOn(fill),
    };
  };
}

/** The labels of shapes as SVG. */
export function labelLayer(
  shapes: Shapes,
  place: Placement,
  labelOf: Labeller,
  colourOf: (id: number) => string,
): string {
  const texts: string[] = [];
  for (let shape = 0; shape < shapes.count; shape++) {
    const id = shapes.cell(shape);
    const rings = shapes.rings(shape).map((ring) => ring.map(place));
    const label = labelOf(id, rings, colourOf(id));
    if (!label) continue;
    const font = { "font-size": label.fontSize, fill: label.colour };
    for (const { text, x, y } of label.lines) {
      texts.push(element("text", { x, y, ...font }, escapeText(text)));
    }
  }
  return element("g", { class: "labels", "text-anchor": "middle" }, texts.join(""));
}

function textsOf({ cells, columns = [] }: Result, labelBy: string): (id: number) => string {
  const values = columns.find(({ name }) => name === labelBy)?.values;
  if (values instanceof Float64Array) return (id) => numberText(values[id]);
  if (values) return (id) => values[id];
  if (labelBy === "id") return String;
  if (labelBy === "size") return (id) => numberText(cells.sizes[id]);
  const names = ["id", "size", ...columns.map(({ name }) => name)];
  throw new InputError(
    `the cells have no "${labelBy}"; choose \`labelBy\` from "${names.join('", "')}"`,
  );
}

/** A number as it was written or, where it has the many figures of a computed one, to five. */
function numberText(value: number): string {
  if (!Number.isFinite(value)) return "";
  const isWritten = Number.isInteger(value) || Number(value.toPrecision(10)) === value;
  return String(isWritten ? value : Number(value.toPrecision(5)));
}

function areaOf(ring: number[][]): number {
  return ring.length < 3 ? 0 : Math.abs(polygonArea(ring as [number, number][]));
}

/** By WCAG's measure, the better of black and white has a contrast of at least 4.5 on any fill. */
function inkOn(fill: string): string {
  const [red, green, blue] = channels(fill).map((byte) =>
    byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  const light = 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  return light / 0.05 > 1.05 / light ? "#000000" : "#ffffff";
}
