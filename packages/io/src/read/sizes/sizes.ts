import type { TargetOptions } from "@va/core";
import { InputError } from "@va/domain";
import { binnedColumns } from "../../roles/binned.ts";
import { columnLike, dataColumns, unclear } from "../../roles/columns.ts";
import { ownColumns } from "../../roles/own-table.ts";
import { hasSampleRows } from "../../roles/sample-rows.ts";
import { plainSizeColumn, sizeColumn } from "../../roles/size-column.ts";
import { toSize } from "../../roles/size-scale.ts";
import { interpret, refuseNegative, type ValueOptions } from "../../roles/values.ts";
import type { Column } from "../../table/column.ts";
import { type Noted, tally } from "../../table/rows.ts";
import { openTable, type Table } from "../../table/table.ts";
import { type Noticed, warning, withNotices } from "../notices.ts";
import type { PolygonSizesOptions } from "./polygon-sizes.ts";
import { squareDegreeAreas } from "./square-degrees.ts";

/** A sample of measured values, as the options of `generate` take it. */
export interface SizesTable extends Noted {
  /** The values, all positive, in the file's order. */
  readonly sizes: Float64Array;
  /** What they measure, where the options or the column's name say so. */
  readonly measure?: TargetOptions["measure"];
}

/**
 * Reads measured sizes from CSV, TSV, plain text, JSON or an .xlsx workbook. Empty, NA and zero cells
 * are skipped and counted in `notes`.
 *
 * @throws RangeError with the line of a bad value, or with the option that settles an ambiguity.
 *
 * @example
 * ```ts
 * import { readSizes } from "@va/io";
 *
 * const { sizes, measure } = await readSizes("Grain;Area (µm²)\n1;12,5\n2;NA\n3;40,25\n");
 * console.log(sizes, measure); // [12.5, 40.25] area
 * ```
 */
export async function readSizes(
  input: Uint8Array | string,
  options: ValueOptions = {},
): Promise<SizesTable & Noticed> {
  const table = await openTable(input, options, /^[12]$/.test(options.column ?? ""));
  checkIsSample(table, options);
  return sampleIn(table, sizeColumn(table, options), input, options);
}

/**
 * The sizes in one column of a table.
 *
 * @param refuse - Throws for a cell that is empty or 0. Without it, such cells are skipped.
 */
export function sampleIn(
  table: Table,
  column: Column,
  input: Uint8Array | string,
  options: ValueOptions,
  refuse?: (line: number, what: string) => never,
): SizesTable & Noticed {
  const { measure, scale, factor, announce } = interpret(table, column, options);
  const {
    lines,
    values: [values],
  } = table.values([column]);
  if (scale !== "linear") {
    for (const [k, value] of values.entries()) {
      values[k] = toSize(value, scale, () => `${table.noun} ${lines[k]}: ${value}`);
    }
  }
  refuseNegative(table, column, values, lines);
  const first = values.findIndex((value) => !(value > 0));
  if (first >= 0) refuse?.(lines[first], values[first] === 0 ? "0" : "empty or NA");

  const { noun, notices } = table;
  const empty = lines.filter((_, k) => Number.isNaN(values[k]));
  const zero = lines.filter((_, k) => values[k] === 0);
  if (empty.length > 0)
    notices.push(warning("empty-values", `skipped ${tally("empty or NA cell", noun, empty)}`));
  if (zero.length > 0) notices.push(warning("zero-values", `skipped ${tally("zero", noun, zero)}`));
  // In a single column, an empty cell is a blank line.
  const gaps = lines[lines.length - 1] - lines[0] + 1 - lines.length;
  if (table.columns.length === 1 && gaps > 0) {
    notices.push(
      warning("blank-rows", `skipped ${gaps} ${noun}${gaps === 1 ? "" : "s"} without a value`),
    );
  }
  // `filter` would hold every number of a long table on the heap.
  let kept = 0;
  for (const value of values) if (value > 0) values[kept++] = value;
  if (kept === 0) throw unclear(table, `${column.title} has no size above 0`, "column");
  const given = kept === values.length ? values : values.slice(0, kept);
  // `readOptionFile` passes on what the user said of the coordinates.
  const stated: ValueOptions & PolygonSizesOptions = options;
  const trueAreas = squareDegreeAreas(input, given, stated);
  const sizes = trueAreas?.sizes ?? given;
  for (let k = 0; k < sizes.length; k++) sizes[k] *= factor;
  announce(sizes.length, "value", sizes);
  return withNotices({ sizes, measure }, [...notices, ...(trueAreas?.notices ?? [])]);
}

/** Refuses a table of classes and their amounts. If the user names the column, it only warns. */
function checkIsSample(table: Table, options: ValueOptions): void {
  const chosen =
    options.column === undefined ? plainSizeColumn(table, options) : sizeColumn(table, options);
  if (ownColumns(table)) return;
  if (!chosen && hasSampleRows(table)) {
    throw new InputError(
      "sizes seem to run across the header, with a sample a row; read the file with `histogram` or `cdf`, or choose a `column`",
    );
  }
  const binned = binnedColumns(table, chosen);
  if (binned && options.column === undefined) {
    throw new InputError(
      `${binned.sizes.title} looks like bins with their amounts in ${binned.amounts.title}, not like a sample; read the file with \`${binned.option}\`, or insist with \`column\``,
    );
  }
  const counts = binned?.amounts ?? columnLike(dataColumns(table), /^(?:counts?|frequency|freq)$/);
  if (!counts || (!binned && counts === chosen)) return;
  const option = binned?.option ?? "histogram";
  const text = `each row counts once; to weigh rows by ${counts.title}, use \`${option}\``;
  table.notices.push(warning("counts-unused", text, option));
}
