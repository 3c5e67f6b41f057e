import { isInputError } from "@va/core";
import { namedAngles } from "../roles/angles/columns.ts";
import { binnedColumns, firstNumbers } from "../roles/binned.ts";
import { measureOf, plainKind } from "../roles/names.ts";
import { ownColumns } from "../roles/own-table.ts";
import { hasSampleRows } from "../roles/sample-rows.ts";
import { namedAxes } from "../roles/site-columns.ts";
import { looksSaved } from "../saved/read-result.ts";
import { openTable, type Table } from "../table/table.ts";
import { looksLikeGrid } from "./grid/signatures.ts";
import { looksLikeOutline } from "./shapes/signatures.ts";
import { openingText } from "./text.ts";

/** An option of `generate` whose data can come from a file. */
export type FileOption =
  "sizes" | "cdf" | "histogram" | "domain" | "concentration" | "orientations";

/** What a file holds: a saved result, a config file's options, or the data of one option. */
export type FileKind = "result" | "options" | FileOption;

/** A table's titles and header lie within this many characters. Words further down are data. */
const HEADER_LENGTH = 2000;
/** A curve has a few thousand points at most, so this many characters show a table's columns. */
const TABLE_LENGTH = 100_000;

const GEOJSON =
  /"type"\s*:\s*"(?:Feature|(?:Multi)?Polygon|GeometryCollection)|"coordinates"\s*:\s*\[/;
const WKT = /POLYGON\s*(?:Z?M?\s*)\(/i;
const POINT_HEADER = /^[ \t]*"?(?:x\W+y|lon\w*\W+lat\w*|lat\w*\W+lon\w*)\W*$/im;
/** A common option with a value of its own type, which a table's column of that name has not. */
const OPTION = /"(?:target|method)"\s*:\s*(?:"|\{\s*"\D)|"(?:count|seed)"\s*:\s*\d|"box"\s*:\s*\[/;

/**
 * Tells what a file holds, from its name and its first bytes. Give at least 8 kB, or all of a shorter
 * file. Tables look alike, so their kind is a guess that the user should be able to overrule; a file
 * with no sign of another kind is taken for `"sizes"`.
 *
 * @example
 * ```ts
 * import { recognise } from "@va/io";
 *
 * const opening = new TextEncoder().encode("POLYGON ((0 0, 400 0, 0 300, 0 0))");
 * console.log(await recognise(opening, "bay.wkt")); // domain
 * ```
 */
export async function recognise(opening: Uint8Array, name = ""): Promise<FileKind> {
  const isWorkbook = opening[0] === 0x50 && opening[1] === 0x4b;
  const text = isWorkbook ? "" : openingText(opening);
  if (looksSaved(text)) return "result";
  if (looksLikeGrid(opening)) return "concentration";
  if (looksLikeOutline(opening, name)) return "domain";
  if (/\.(?:geojson|wkt)$/i.test(name) || isOutline(text)) return "domain";
  if (isConfig(text)) return "options";
  if (/concentration/i.test(name)) return "concentration";

  const table = await openingTable(text);
  if (table && ownColumns(table)) return "sizes";
  if (/\.(?:ang|ctf)$/i.test(name) || (table && isOrientationList(table))) return "orientations";
  if (table && isPointList(table)) return "domain";
  const head = text.slice(0, HEADER_LENGTH);
  const words = `${name} ${head}`;
  if (/cdf|cumul|passing|finer/i.test(words)) return "cdf";
  const isNarrow = head.split("\n").every((line) => line.split(/[,;\t]/).length <= 3);
  const hasCounts = /\b(?:counts?|freq\w*|bins?|retained)\b/i.test(words);
  if (/histogram/i.test(name) || (isNarrow && hasCounts)) return "histogram";
  if (!table) return "sizes";
  if (isBareCurve(table)) return "cdf";
  return binnedColumns(table)?.option ?? (hasSampleRows(table) ? "histogram" : "sizes");
}

function isOutline(text: string): boolean {
  if (GEOJSON.test(text) || POINT_HEADER.test(text.slice(0, HEADER_LENGTH))) return true;
  // A table that has a column of sizes beside its WKT is a table of sizes.
  const at = text.search(WKT);
  return at >= 0 && !/^[^#\n]*(?:area|diameter|radius|size)/i.test(text.slice(0, at));
}

function isConfig(text: string): boolean {
  const isJsonLines = /\}\s*\{/.test(text);
  return /^\s*\{/.test(text) && !isJsonLines && OPTION.test(text);
}

/** The table in the whole lines of an opening, if they hold one. */
async function openingTable(text: string): Promise<Table | undefined> {
  const end = text.length > TABLE_LENGTH ? text.lastIndexOf("\n", TABLE_LENGTH) : text.length;
  try {
    return await openTable(text.slice(0, end), {}, true);
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** Bunge angles with no size beside them. */
function isOrientationList({ columns }: Table): boolean {
  return namedAngles(columns) !== undefined && !columns.some(({ name }) => plainKind(name));
}

/** Coordinates with no size beside them, or unnamed points that end where they began. */
function isPointList({ columns }: Table): boolean {
  if (columns.some(({ name }) => name !== "")) {
    const axes = namedAxes(columns);
    const hasSizes = columns.some(
      (column) => plainKind(column.name) ?? measureOf(column.name.replace(/\(.*\)/, "")),
    );
    // A wide table of measurements often has the places where they were made.
    return axes !== undefined && !hasSizes && columns.length <= axes.length + 2;
  }
  const [x, y] = columns.filter(({ label }) => !label).map(firstNumbers);
  return y?.length > 3 && x[0] === x.at(-1) && y[0] === y.at(-1);
}

/** Two unnamed columns that rise together, the second to all of 1 or 100. */
function isBareCurve({ columns }: Table): boolean {
  if (columns.length !== 2 || columns.some(({ name }) => name !== "")) return false;
  const [values, shares] = columns.map(firstNumbers);
  const rising = values[0] < values[values.length - 1] ? shares : shares.toReversed();
  const top = rising[rising.length - 1];
  return (
    rising.every((share, k) => k === 0 || share >= rising[k - 1]) &&
    [1, 100].some((whole) => Math.abs(top / whole - 1) < 0.005)
  );
}
