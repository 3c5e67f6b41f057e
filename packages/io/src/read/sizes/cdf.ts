import type { TargetOptions } from "@va/core";
import { InputError } from "@va/domain";
import {
  amountsOf,
  COARSER,
  isAmount,
  isCumulative,
  PASSING,
  RETAINED,
  weightingOf,
} from "../../roles/amounts.ts";
import type { Bin } from "../../roles/bins.ts";
import {
  type CurveOptions,
  type CurveTable,
  isSieved,
  shareColumn,
  sizeColumns,
} from "../../roles/curve.ts";
import { curveRows } from "../../roles/curve-rows.ts";
import { says } from "../../roles/names.ts";
import { openCurve } from "../../roles/sample-rows.ts";
import type { Column } from "../../table/column.ts";
import { tally } from "../../table/rows.ts";
import type { Table } from "../../table/table.ts";
import { type Noticed, note, warning, withNotices } from "../notices.ts";

/** A cumulative curve, as the options of `generate` take it. */
export interface CdfTable extends CurveTable {
  /** The values, ascending, and the share from 0 to 1 at or below each. */
  readonly cdf: NonNullable<TargetOptions["cdf"]>;
}

/** Shares that were rounded before they were summed may end this far above the whole. */
const ROUNDING = 1.005;

/**
 * Reads a cumulative curve: a column of values and one of shares, in any order of rows, as fractions,
 * percentages or counts, passing or retained.
 *
 * @throws RangeError with the line of a bad value, or with the option that settles an ambiguity.
 *
 * @example
 * ```ts
 * import { readCdf } from "@va/io";
 *
 * const { cdf } = await readCdf("diameter,passing (%)\n10,0\n20,40\n40,100\n", { weighting: "size" });
 * console.log(cdf.values, cdf.shares); // [10, 20, 40] [0, 0.4, 1]
 * ```
 */
export async function readCdf(
  input: Uint8Array | string,
  options: CurveOptions = {},
): Promise<CdfTable & Noticed> {
  const table = await openCurve(input, options);
  const { noun, notices } = table;
  const shareAt = shareColumn(table, options, [
    (column) => says(column, PASSING),
    isCumulative,
    isAmount,
  ]);
  const sizesAt = sizeColumns(table, options, shareAt);
  const { rows, measure, scale, factor, announce } = curveRows(table, sizesAt, shareAt, options);
  const sieved = isSieved(sizesAt[0], shareAt, scale);

  const placed = rows.filter((row) => !isBeyondSieves(row, rows, sieved));
  const points = placed.filter(({ lower, count }) => !Number.isNaN(lower + count));
  const partial = placed.filter(({ lower, count }) => Number.isNaN(lower + count));
  if (partial.length > 0) {
    const lines = partial.map(({ line }) => line);
    notices.push(warning("incomplete-rows", `skipped ${tally("incomplete row", noun, lines)}`));
  }
  if (points.length < 2) throw new InputError("a cumulative curve needs at least two points");
  points.sort((a, b) => a.lower - b.lower);
  const falls = points[0].count > points[points.length - 1].count;
  const sign = falls ? -1 : 1;
  points.sort((a, b) => a.lower - b.lower || sign * (a.count - b.count));
  checkCumulative(table, shareAt, points, falls, options);

  // A running mass on the sieves reaches its total only in the pan.
  const pan = falls ? rows.filter((row) => !Number.isNaN(row.count)) : points;
  const whole = wholeOf(
    table,
    shareAt,
    pan.reduce((top, { count }) => Math.max(top, count), 0),
  );
  // A class's running total holds at its far end, and the first class starts from nothing.
  const values = points.map((point) => (falls ? point.lower : point.upper) * factor);
  const shares = points.map(({ count }) => (falls ? whole - count : count) / whole);
  const start = points[falls ? points.length - 1 : 0];
  if (start.upper > start.lower && start.count > 0) {
    values.splice(falls ? values.length : 0, 0, (falls ? start.upper : start.lower) * factor);
    shares.splice(falls ? shares.length : 0, 0, falls ? 1 : 0);
  }
  const weighting = weightingOf(table, shareAt, { ...options, measure, sieved });
  announce(values.length, "point", values, {
    column: shareAt,
    kind: "cumulative shares",
    weighting,
  });
  return withNotices({ cdf: { values, shares }, measure, weighting }, notices);
}

/** Whether a row is the pan or an open top class, which is no point of the curve. */
function isBeyondSieves(row: Bin, rows: readonly Bin[], sieved: boolean): boolean {
  if (!row.open) return sieved && row.upper === 0;
  return (
    Number.isNaN(row.lower) ||
    rows.some(({ open, lower, upper }) => !open && (lower === row.lower || upper === row.lower))
  );
}

/** Refuses amounts that turn back, or that look like the shares of a histogram. */
function checkCumulative(
  { noun, notices }: Table,
  shareAt: Column,
  points: readonly Bin[],
  falls: boolean,
  options: CurveOptions,
): void {
  const turn = points.find(
    ({ count }, k) => k > 0 && (falls ? -1 : 1) * (count - points[k - 1].count) < 0,
  );
  if (turn) {
    throw new InputError(
      `${noun} ${turn.line}: ${shareAt.title} turns back at ${turn.count}, so it is not cumulative; correct it, or read the file with \`histogram\``,
    );
  }
  if (!falls) return;
  const total = points.reduce((sum, { count }) => sum + count, 0);
  const binned =
    says(shareAt, /\bfreq/) ||
    says(shareAt, RETAINED) ||
    amountsOf(shareAt).amounts !== "share" ||
    [1, 100].some((whole) => Math.abs(total / whole - 1) < 0.01 && points[0].count < 0.99 * whole);
  if (binned && !isCumulative(shareAt) && options.shareColumn === undefined) {
    throw new InputError(
      `${shareAt.title} does not look cumulative; read the file with \`histogram\`, or insist with \`shareColumn\``,
    );
  }
  if (says(shareAt, PASSING) && options.sizeScale === undefined) {
    throw new InputError(
      `${shareAt.title} falls as the size grows, so the sizes look like phi or mesh numbers; say which with \`sizeScale\`, or insist with \`sizeScale\` linear`,
    );
  }
  const isStated = says(shareAt, COARSER) || says(shareAt, RETAINED) || shareAt.name.includes(">");
  const text = `${shareAt.title} falls, so took it as the share above each value`;
  notices.push((isStated ? note : warning)("assumed-share-above", text));
}

/** The amount that stands for everything: 1, 100, or the last of a running count. */
function wholeOf(table: Table, shares: Column, top: number): number {
  const signed = shares.sample.some((field) => `${field}`.endsWith("%"));
  const percent = signed || says(shares, /%|percent|pct/);
  if (top <= ROUNDING && !signed) return Math.max(top, 1);
  const counted = !percent && says(shares, /\b(?:counts?|number|n|g|kg)\b/);
  if (top <= 100 * ROUNDING && !counted) {
    if (!percent)
      table.notices.push(note("assumed-percentages", `took ${shares.title} as percentages`));
    return Math.max(top, 100);
  }
  if (percent)
    throw new InputError(`${shares.title} reaches ${top}%; shares must stay within 100%`);
  table.notices.push(
    (counted ? note : warning)(
      "assumed-running-count",
      `took ${shares.title} as a running count of ${top} in all`,
    ),
  );
  return top;
}
