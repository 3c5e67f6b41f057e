import type { TargetOptions } from "@va/core";
import { InputError } from "@va/domain";
import {
  type Amounts,
  amountsOf,
  isAmount,
  isCumulative,
  weightingOf,
} from "../../roles/amounts.ts";
import { placeOf } from "../../roles/bin-place.ts";
import { type Bin, binsAround, isGeometric, joinBins } from "../../roles/bins.ts";
import {
  type CurveOptions,
  type CurveTable,
  isSieved,
  LOWER,
  shareColumn,
  sizeColumns,
  UPPER,
} from "../../roles/curve.ts";
import { curveRows } from "../../roles/curve-rows.ts";
import { says } from "../../roles/names.ts";
import { openCurve } from "../../roles/sample-rows.ts";
import type { Column } from "../../table/column.ts";
import { tally } from "../../table/rows.ts";
import type { Table } from "../../table/table.ts";
import { type Noticed, warning, withNotices } from "../notices.ts";

/** How to read a histogram. */
export interface HistogramOptions extends CurveOptions {
  /** What a single column of values marks. Default: what its name says, else the centres. */
  readonly bins?: "centre" | "lower" | "upper";
  /**
   * Whether the amounts are the shares in the bins, or densities per unit of size or of log size.
   * Default: what their column's name says, else shares.
   */
  readonly amounts?: "share" | "density" | "log-density";
}

/** A histogram, as the options of `generate` take it. */
export interface HistogramTable extends CurveTable {
  /** The ascending edges of the bins, and the amount in each. */
  readonly histogram: NonNullable<TargetOptions["histogram"]>;
}

const AMOUNT_NAMES: Readonly<Record<Amounts, string>> = {
  share: "shares",
  density: "densities",
  "log-density": "densities per log size",
};

/**
 * Reads a histogram: amounts beside two columns of edges, ranges such as `1-2`, or one column of
 * centres, edges or sieve openings.
 *
 * @throws RangeError with the line of a bad value, or with the option that settles an ambiguity.
 *
 * @example
 * ```ts
 * import { readHistogram } from "@va/io";
 *
 * const { histogram } = await readHistogram("area,count\n1-2,30\n2-4,10\n");
 * console.log(histogram.edges, histogram.counts); // [1, 2, 4] [30, 10]
 * ```
 */
export async function readHistogram(
  input: Uint8Array | string,
  options: HistogramOptions = {},
): Promise<HistogramTable & Noticed> {
  const table = await openCurve(input, options);
  const countAt = countColumn(table, options);
  const sizesAt = sizeColumns(table, options, countAt);
  const { rows, measure, scale, factor, announce } = curveRows(table, sizesAt, countAt, options);
  const sieved = isSieved(sizesAt[0], countAt, scale) || rows.some(isPan);
  const weighting = weightingOf(table, countAt, { ...options, measure, sieved });

  const isRanged = rows.some(({ lower, upper }) => upper > lower);
  let bins: Bin[];
  if (isRanged) bins = closedBins(table, rows);
  else {
    const signed = placeBySigns(rows);
    const place = options.bins ?? signed ?? placeOf(table, sizesAt[0], countAt, rows, scale);
    // Under weighed sieves, an opening of 0 is the pan. Counts from 0 up are an ordinary bin.
    const zeroIsPan =
      place === "lower" &&
      (sieved || (weighting === "size" && isGeometric(rows.map(({ lower }) => lower))));
    const side = { lower: "above", upper: "below", centre: undefined }[place];
    const marks = rows.flatMap((row): Bin[] => {
      if (zeroIsPan && row.lower === 0) return [{ ...row, open: "below" }];
      if (!row.open || row.open !== side || Number.isNaN(row.lower)) return [row];
      const edge = { ...row, open: undefined };
      if (signed) return [edge];
      // The bound of an open class, such as `>2` over the sieve `1`, closes the bin next to it.
      const isNew = !rows.some(({ open, lower }) => !open && lower === row.lower);
      return isNew ? [row, { ...edge, count: 0 }] : [row];
    });
    bins = binsAround(table, closedBins(table, marks), place);
  }
  const amounts = options.amounts ?? namedAmounts(table, countAt);
  const { edges: given, counts } = joinBins(table, bins, amounts);
  const edges = given.map((edge) => edge * factor);
  announce(counts.length, "bin", edges, {
    column: countAt,
    kind: AMOUNT_NAMES[amounts],
    weighting,
  });
  return withNotices({ histogram: { edges, counts }, measure, weighting }, table.notices);
}

function countColumn(table: Table, options: HistogramOptions): Column {
  const isBinned = (column: Column): boolean => isAmount(column) && !isCumulative(column);
  const column = shareColumn(table, options, [
    (column) => says(column, /^(?:counts?|frequency)$/),
    (column) => isBinned(column) && amountsOf(column).amounts === "share",
    isBinned,
    isCumulative,
  ]);
  if (isCumulative(column) && options.shareColumn === undefined) {
    throw new InputError(`${column.title} is cumulative; read the file with \`cdf\``);
  }
  if (!isAmount(column) && [LOWER, UPPER].some((edge) => says(column, edge))) {
    throw new InputError(`${column.title} holds edges; the table needs a column of counts too`);
  }
  return column;
}

/** Whether a row is the pan by name. A class such as `<10` may come from counting too. */
function isPan({ open, lower }: Bin): boolean {
  return open === "below" && Number.isNaN(lower);
}

/** Where most rows read `>2`, `>1`, `>0.5`, the signs say which edge the values are. */
function placeBySigns(rows: readonly Bin[]): "lower" | "upper" | undefined {
  const most = (side: Bin["open"]): boolean =>
    rows.filter(({ open }) => open === side).length > rows.length / 2;
  if (most("above")) return "lower";
  return most("below") ? "upper" : undefined;
}

/** The rows that can be placed. The pan and an open top class are left out aloud. */
function closedBins({ noun, notices }: Table, rows: readonly Bin[]): Bin[] {
  const isOpen = (row: Bin): boolean => row.open !== undefined || Number.isNaN(row.lower);
  const lost = rows.filter((row) => isOpen(row) && row.count > 0);
  if (lost.length > 0) {
    const sum = (some: readonly Bin[]): number =>
      some.reduce((total, row) => total + (row.count || 0), 0);
    const share = Number(((100 * sum(lost)) / sum(rows)).toPrecision(2));
    const which = tally(
      "open-ended bin",
      noun,
      lost.map((row) => row.line),
    );
    const pan = lost.every(({ open }) => open === "below") ? ", the pan" : "";
    const text = `left out ${which} with ${share}% of the total${pan}; give both edges to keep it`;
    notices.push(warning("open-bins-left-out", text));
  }
  return rows.filter((row) => !isOpen(row));
}

function namedAmounts(table: Table, column: Column): Amounts {
  const { amounts, sure } = amountsOf(column);
  if (!sure) {
    const text = `took ${column.title} as ${AMOUNT_NAMES[amounts]}, and multiplied each by its bin's width (\`amounts\` changes that)`;
    table.notices.push(warning("assumed-density", text, "amounts"));
  }
  return amounts;
}
