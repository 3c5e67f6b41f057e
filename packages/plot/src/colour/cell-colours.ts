import type { Result } from "@va/core";
import { InputError } from "@va/domain";
import { roundness } from "@va/tessellate";
import { groupColumns } from "../groups.ts";
import { quantityOf } from "../quantity.ts";
import { type ColourScale, categoryColour, colourScale, NEUTRAL, valueScale } from "./colours.ts";
import { ICE, iceScale, type Sea, seaOf } from "./ice.ts";
import { anglesOf, IPF_AXES, ipfColours } from "./ipf-colours.ts";
import { ipfTriangle } from "./ipf-triangle.ts";

/** The options of {@link cellColours}, which every map takes too. */
export interface ColourOptions {
  /**
   * What colour shows: `"size"`, `"roundness"`, the name of a column, or `"ipf"` (also `"ipf-x"`, `"ipf-y"`) for the
   * direction of a cubic crystal along z. Default: size if there is a `colourRange`, else {@link defaultColourBy}.
   */
  readonly colourBy?: string;
  /**
   * `"ice"` draws 2D cells on dark water, with land around an outline. They are white, or run from blue to
   * white where `colourBy` names numbers. Default: `"ice"` for cells with a `gap`, else `"plain"`.
   */
  readonly look?: "ice" | "plain";
  /** The values at the two ends of the colour scale, to share it between pictures. */
  readonly colourRange?: readonly [number, number];
  /** The unit of length, such as `"µm"`, for the labels. Default: that of a projected domain. */
  readonly unit?: string;
}

/** What the colours of a map mean. Its texts are plain, and not escaped. */
export interface ColourKey {
  /** What is shown, such as `"Cell area"` or the name of a column. It is empty for white ice. */
  readonly name: string;
  /** Its unit, where that is known. */
  readonly unit?: string;
  /** The colour bar, where numbers are shown. */
  readonly scale?: ColourScale;
  /** The commonest categories, then the grey of cells without a value if there are any. */
  readonly legend: readonly {
    /** What the colour stands for. */
    readonly label: string;
    /** The colour, as `#rrggbb`. */
    readonly colour: string;
  }[];
  /** The number of categories that have a colour, but no place in the legend. */
  readonly unlisted: number;
  /** The standard triangle of an inverse pole figure, where orientations are shown. */
  readonly triangle?: {
    /** Its width in pixels. */
    readonly width: number;
    /** Its height in pixels. */
    readonly height: number;
    /** Its SVG elements, with labels in the current text colour. */
    readonly body: string;
  };
}

/** The colours of a result's cells. */
export interface CellColours {
  /** The colour of the cell with this id, as `#rrggbb`. */
  readonly colour: (id: number) => string;
  /** What the colours mean. */
  readonly key: ColourKey;
  /** What lies around the cells, where they have the look of ice. */
  readonly sea?: Sea;
}

/** A reader cannot match many more colours than this to a legend. */
const MOST_LISTED = 12;
const NO_VALUE = { label: "no value", colour: NEUTRAL };
/** Orders names as people do, with "grain 2" before "grain 10". */
const byName = new Intl.Collator("en", { numeric: true }).compare;

/**
 * What a map shows unasked: the outermost group if the result has one, else its phases, its
 * orientations or its sizes.
 *
 * @example
 * ```ts
 * import { generate } from "@va/core";
 * import { defaultColourBy } from "@va/plot";
 *
 * const result = await generate({ target: "lognormal:mean=1,sd=0.5", count: 100, seed: 1 });
 * console.log(defaultColourBy(result)); // size
 * ```
 */
export function defaultColourBy(result: Result): string {
  const wishes = [groupColumns(result)[0]?.name, "phase"];
  const column = wishes.find((wish) => result.columns?.some(({ name }) => name === wish));
  return column ?? (anglesOf(result) ? "ipf" : "size");
}

/** What the colours of a map with these options show. White ice shows nothing. */
export function shownBy(result: Result, options: ColourOptions): string | undefined {
  const asked = options.colourBy ?? (options.colourRange && "size");
  return asked ?? (seaOf(result, options.look) ? undefined : defaultColourBy(result));
}

/**
 * The colours that the maps give to a result's cells, with their key.
 *
 * @throws RangeError for an unknown `colourBy`, a `colourRange` that does not suit it, or ice in 3D.
 *
 * @example
 * ```ts
 * import { generate, renderCell } from "@va/core";
 * import { cellColours } from "@va/plot";
 *
 * const result = await generate({ target: "lognormal:mean=1,sd=0.5", count: 100, seed: 1 });
 * const { colour } = cellColours(result, { colourBy: "roundness" });
 * const path = renderCell(result.cells, 0);
 * console.log(`<path d="${path}" fill="${colour(0)}"/>`);
 * ```
 */
export function cellColours(result: Result, options: ColourOptions = {}): CellColours {
  const sea = seaOf(result, options.look);
  const colourBy = shownBy(result, options);
  const colours =
    colourBy === undefined
      ? { colour: () => ICE, key: { name: "", legend: [], unlisted: 0 } }
      : byValue(result, colourBy, options, sea ? iceScale : (scale) => scale);
  return { ...colours, ...(sea && { sea }) };
}

/** Gives a scale the colours of a look. */
type Tint = (scale: ColourScale) => ColourScale;

function byValue(
  result: Result,
  colourBy: string,
  options: ColourOptions,
  tint: Tint,
): CellColours {
  const { cells, domain, columns = [] } = result;
  const { colourRange } = options;
  // Groups are categories, even where numbers name them.
  const group = groupColumns(result).find(({ name }) => name === colourBy);
  if (group && !colourRange) {
    const names = [...group.values].map((one) => (Number.isNaN(one) ? "" : `${one}`));
    return byCategory(colourBy, names);
  }
  if (colourBy === "size") {
    const scale = tint(colourScale(colourRange ?? cells.sizes));
    const { name, unit } = quantityOf(domain, "size", options.unit);
    const key = { name, unit, scale, legend: [], unlisted: 0 };
    return { colour: (id) => scale.colour(cells.sizes[id]), key };
  }
  const values = columns.find(({ name }) => name === colourBy)?.values;
  if (values instanceof Float64Array) return byNumber(colourBy, values, tint, colourRange);
  if (values) {
    if (!colourRange) return byCategory(colourBy, values);
    throw new InputError(`the column "${colourBy}" holds text; leave out \`colourRange\``);
  }
  const axis = IPF_AXES.get(colourBy);
  if (axis) return byOrientation(result, axis, colourRange);
  // Files call a solid's roundness its sphericity, so that name holds too.
  const isSolid = cells.dimension === 3;
  if (colourBy === "roundness" || (isSolid && colourBy === "sphericity")) {
    const shapes = cells.sizes.map((_, id) => roundness(cells, id));
    return byNumber(isSolid ? "Sphericity" : "Roundness", shapes, tint, colourRange);
  }
  const figures = anglesOf(result) ? IPF_AXES.keys() : [];
  const names = ["size", "roundness", ...figures, ...columns.map(({ name }) => name)];
  throw new InputError(
    `the cells have no "${colourBy}"; choose \`colourBy\` from "${names.join('", "')}"`,
  );
}

function byNumber(
  name: string,
  values: Float64Array,
  tint: Tint,
  range?: readonly number[],
): CellColours {
  if (range && !range.every(Number.isFinite)) {
    throw new InputError(`\`colourRange\` must be two finite numbers, not ${range.join(", ")}`);
  }
  const known = values.filter(Number.isFinite);
  const scale = known.length > 0 ? tint(valueScale(range ?? known)) : undefined;
  return {
    colour: (id) => (scale && Number.isFinite(values[id]) ? scale.colour(values[id]) : NEUTRAL),
    key: { name, scale, legend: known.length < values.length ? [NO_VALUE] : [], unlisted: 0 },
  };
}

function byOrientation(result: Result, axis: string, range?: readonly number[]): CellColours {
  if (range) throw new InputError("orientations have fixed colours; leave out `colourRange`");
  const colours = ipfColours(result, axis);
  const legend = colours.includes(NEUTRAL) ? [NO_VALUE] : [];
  return {
    colour: (id) => colours[id],
    key: { name: `Crystal direction along ${axis}`, legend, unlisted: 0, triangle: ipfTriangle() },
  };
}

function byCategory(name: string, values: readonly string[]): CellColours {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const hasGaps = counts.delete("");
  // Colours go by the order of the names, so that another seed keeps them.
  const categories = [...counts]
    .sort(([a], [b]) => byName(a, b))
    .map(([label, count], index) => ({ label, count, colour: categoryColour(index) }));
  const colours = new Map(categories.map(({ label, colour }) => [label, colour]));
  const listed = categories
    .toSorted((a, b) => b.count - a.count)
    .slice(0, MOST_LISTED)
    .sort((a, b) => byName(a.label, b.label))
    .map(({ label, colour }) => ({ label, colour }));
  const legend = hasGaps ? [...listed, NO_VALUE] : listed;
  return {
    colour: (id) => colours.get(values[id]) ?? NEUTRAL,
    key: { name, legend, unlisted: categories.length - listed.length },
  };
}
