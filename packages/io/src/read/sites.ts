import { InputError } from "@va/domain";
import { unclear } from "../roles/columns.ts";
import { measureOf } from "../roles/names.ts";
import { ownColumns } from "../roles/own-table.ts";
import {
  axisColumns,
  type SitesTableOptions,
  type SiteValue,
  siteValue,
} from "../roles/site-columns.ts";
import type { Noted } from "../table/rows.ts";
import { openTable, type Table } from "../table/table.ts";
import { type Noticed, note, warning, withNotices } from "./notices.ts";

/** Sites, as the options of `fromSites` take them. */
export interface SitesTable extends Noted {
  /** The number of axes. */
  readonly dimension: 2 | 3;
  /** The sites, interleaved. */
  readonly sites: Float64Array;
  /** A weight a site, where the table has them. */
  readonly weights?: Float64Array;
  /** With `solve`, an area or volume a site. */
  readonly sizes?: Float64Array;
}

/**
 * Reads `x,y[,z]` and perhaps a weight, a radius or a size, such as the .csv that {@link writeCsv} writes.
 *
 * @throws RangeError with the line of a bad or missing value: no site is ever skipped.
 *
 * @example
 * ```ts
 * import { fromSites } from "@va/core";
 * import { readSites } from "@va/io";
 *
 * const { notes, ...table } = await readSites("x,y\n1,1\n2,1\n");
 * const { cells } = await fromSites({ ...table, box: [4, 2] });
 * console.log(cells.sizes); // [3, 5]
 * ```
 */
export async function readSites(
  input: Uint8Array | string,
  options: SitesTableOptions = {},
): Promise<SitesTable & Noticed> {
  const table = await openTable(input, options, true);
  const { axes, rest } = axisColumns(table, options);
  const dimension = axes.length;
  if ((dimension !== 2 && dimension !== 3) || dimension !== (options.dimension ?? dimension)) {
    const cause = `the sites have ${dimension} coordinates and need ${options.dimension ?? "2 or 3"}`;
    throw unclear(table, cause, "axes");
  }
  const extra = siteValue(table, options, axes, rest);
  const columns = extra ? [...axes, extra.column] : axes;
  const { lines, values } = table.values(columns);
  for (const [c, column] of columns.entries()) {
    const numbers = values[c];
    const sized = c === dimension && extra?.role !== "weight";
    const isTooSmall = (value: number): boolean =>
      sized && (options.solve ? value <= 0 : value < 0);
    const k = numbers.findIndex((value) => Number.isNaN(value) || isTooSmall(value));
    if (k < 0) continue;
    const fault = Number.isNaN(numbers[k]) ? "is empty" : `is ${numbers[k]}, not a positive size`;
    throw new InputError(
      `${table.noun} ${lines[k]}: ${column.title} ${fault}; correct or remove the row`,
    );
  }

  const { notices } = table;
  const value = extra ? `, and each one's ${extra.role} from ${extra.column.title}` : "";
  const from = `${axes.map(({ title }) => title).join(", ")}${value}`;
  const count = `${lines.length} site${lines.length === 1 ? "" : "s"}`;
  notices.unshift(note("site-columns", `read ${count} from ${from}`));
  const sites = new Float64Array(lines.length * dimension).map(
    (_, k) => values[k % dimension][Math.floor(k / dimension)],
  );
  if (!extra) return withNotices({ dimension, sites }, notices);

  const { role } = extra;
  if (role === "weight")
    return withNotices({ dimension, sites, weights: values[dimension] }, notices);
  if (role === "size") {
    checkMeasure(table, extra, dimension);
    return withNotices({ dimension, sites, sizes: values[dimension] }, notices);
  }
  const radii = values[dimension].map((length) => (role === "radius" ? length : length / 2));
  if (!options.solve)
    return withNotices({ dimension, sites, weights: radii.map((r) => r * r) }, notices);
  const sizes = radii.map((r) => (dimension === 2 ? 1 : (4 / 3) * r) * Math.PI * r ** 2);
  return withNotices({ dimension, sites, sizes }, notices);
}

/** Areas never become volumes, or volumes areas, without a word. */
function checkMeasure(table: Table, { column }: SiteValue, dimension: 2 | 3): void {
  const own = ownColumns(table);
  const measure = own?.size === column ? own.measure : measureOf(column.name);
  const needed = dimension === 2 ? "area" : "volume";
  if (measure && measure !== needed) {
    throw new InputError(
      `${column.title} holds ${measure}s, but sites in ${dimension}D need ${needed}s; choose another with \`column\``,
    );
  }
  if (measure || (dimension === 2 && column.name !== "")) return;
  const text = `took ${column.title} as ${needed}s; if it holds radii, name it with \`radiusColumn\``;
  table.notices.push(warning("assumed-measure", text, "radiusColumn"));
}
