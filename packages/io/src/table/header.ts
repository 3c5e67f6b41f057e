import { isUnit, plainKind } from "./names.ts";
import { isMissing, isNumber } from "./numbers.ts";
import type { Field, Row } from "./rows.ts";
import { commonest } from "./separator.ts";

/** Where a table's data begins, and what its columns are called. */
export interface Layout {
  /** The line of the first row of data. */
  readonly start: number;
  /** A name a column; all empty without a header. */
  readonly names: readonly string[];
  /** The header's own cells, by which a repeat of it is known. */
  readonly header?: Row;
  /** What was left out to arrive at this layout. */
  readonly note?: string;
}

/** The number of cells up to the last that is not empty. */
export function filledWidth({ fields }: Row): number {
  return fields.findLastIndex((field) => field !== "") + 1;
}

/** Finds the header among titles, export details and units, from the first rows of a table. */
export function findLayout(head: readonly Row[], separator: string | undefined): Layout {
  const rows = head.filter((row) => !row.comment);
  const numbered = rows.filter((row) => row.fields.some(isNumber));
  const width = commonest(numbered.map(filledWidth));
  const body = numbered.filter((row) => filledWidth(row) >= width);
  const numeric = Array.from({ length: width }, (_, column) => column).filter(
    (column) => body.filter((row) => isNumber(row.fields[column])).length > body.length / 2,
  );

  // A header has words over the numbers; its first cell may be empty, over an index.
  const isWord = (field?: Field): boolean =>
    !isMissing(field) && !isNumber(field) && !/^[-+<>~≈]?\s*\.?\d|^#[A-Z]|^-?inf/i.test(`${field}`);
  const isWordy = (row: Row): boolean =>
    numeric.every((column) => !isNumber(row.fields[column])) &&
    (numeric.some((column) => isWord(row.fields[column])) || isShort(row));
  const isShort = (row: Row): boolean =>
    separator !== "," && width > 1 && filledWidth(row) === width - 1 && row.fields.every(isWord);
  const isData = (row: Row): boolean =>
    !isWordy(row) && row.fields.length >= width && numeric.some((c) => isNumber(row.fields[c]));
  const spans = (row: Row): boolean => isWordy(row) && filledWidth(row) >= width - 1;
  const namesSize = (row: Row): boolean =>
    isWordy(row) && row.fields.some((field) => plainKind(`${field}`));
  const isUnits = (row: Row): boolean =>
    numeric.every((column) => !isNumber(row.fields[column])) &&
    row.fields.filter((field) => field !== "" && isUnit(`${field}`)).length > 0 &&
    !namesSize(row) &&
    (width > 1 || !isMissing(row.fields[0]));

  // "Pixel size, 0.25" above the header looks like data, so a header that follows it wins.
  let first = rows.findIndex(isData);
  const above = rows.slice(0, Math.max(first, 0));
  if (!above.some((row) => namesSize(row) && filledWidth(row) >= width)) {
    const late = rows.slice(0, 50).findIndex((row, k) => {
      const set = rows[k - 1]?.line < row.line - 1 && width > 1 && filledWidth(row) >= width;
      return k > first && (namesSize(row) || (set && numeric.every((c) => isWord(row.fields[c]))));
    });
    const details = rows.slice(first, late).every((row) => !isNumber(row.fields[0]));
    const next = rows.findIndex((row, k) => k > late && isData(row));
    if (late >= 0 && details && next >= 0) first = next;
  }
  if (first < 0) return { start: numbered[0]?.line ?? Number.POSITIVE_INFINITY, names: [""] };
  const blank = Array<string>(width).fill("");
  if (isPandasHeader(rows[first])) return { start: rows[first].line + 1, names: blank };

  // Rows of bad or missing values next to the data are data, so that they are reported.
  let at = first - 1;
  while (at >= 0 && !isWordy(rows[at]) && !isUnits(rows[at])) {
    const adjacent = rows[at].line === rows[at + 1].line - 1;
    if (!(adjacent && rows[at].fields.length >= width) && !rows.slice(0, at).some(spans)) break;
    at--;
  }
  let start = rows[at + 1].line;
  let units: Row | undefined;
  if (at > 0 && isWordy(rows[at - 1]) && rows[at - 1].line === rows[at].line - 1) {
    if (isUnits(rows[at])) units = rows[at--];
    else if (namesSize(rows[at - 1]) && !namesSize(rows[at]) && spans(rows[at - 1])) {
      if (width === 1 || rows[at].fields.some(isNumber)) start = rows[at--].line;
      else units = rows[at--];
    }
  }

  const fit = (row?: Row): string[] | undefined => row && fitNames(row, width, separator);
  const isTitle = at >= 0 && width > 1 && filledWidth(rows[at]) === 1 && !namesSize(rows[at]);
  const header = at >= 0 && !isTitle && (isWordy(rows[at]) || isUnits(rows[at])) && rows[at];
  if (header) {
    const below = fit(units);
    const names = fit(header)?.map((name, c) =>
      below?.[c] ? `${name} (${below[c].replace(/^[([]|[)\]]$/g, "")})` : name,
    );
    return { start, names: names ?? blank, header };
  }
  // NumPy and gnuplot put the header in a comment.
  const comment = head.findLast((row) => row.comment && row.line < start);
  const names = comment && !comment.fields.some(isNumber) ? fit(comment) : undefined;
  if (names?.length !== width || comment?.fields.length === width - 1)
    return { start, names: blank };
  return { start, names: names.map((name) => name.replace(/^(?:#+|\/\/)\s*/, "")) };
}

/** Finds where a grid begins. Its first rows and columns may hold no number at all. */
export function findGridLayout(head: readonly Row[]): Layout {
  const rows = head.filter((row) => !row.comment);
  const isCell = (field: Field): boolean => isNumber(field) || isMissing(field);
  const width = commonest(
    rows.filter((row) => row.fields.some(isNumber)).map((row) => row.fields.length),
  );
  const isTitle = (row: Row): boolean =>
    !row.fields.every(isCell) && (!row.fields.some(isNumber) || filledWidth(row) < width);
  let first = 0;
  while (
    first < rows.length &&
    (isTitle(rows[first]) || (first > 0 && filledWidth(rows[first]) === 0))
  )
    first++;
  const above = rows[first - 1];
  const header = above?.fields.length === width && filledWidth(above) > 1 ? above : undefined;
  if (rows[first] && isPandasHeader(rows[first])) {
    return { start: rows[first].line + 1, names: rows[first].fields.map(String) };
  }
  // A separator at the end of every line is no column.
  const ends = rows.every((row) => row.fields.at(-1) === "") && width > 1 ? 1 : 0;
  const names = Array.from({ length: width - ends }, (_, c) => `${header?.fields[c] ?? ""}`);
  const note = ends
    ? "left out the empty last column; fill it with 0 if it is part of the grid"
    : undefined;
  return { start: width > 0 ? (rows[first]?.line ?? Infinity) : Infinity, names, header, note };
}

/** pandas calls unnamed columns 0, 1, 2, after an empty cell over the index. */
function isPandasHeader({ fields }: Row): boolean {
  return (
    fields.length > 1 && fields.every((field, c) => `${field}` === (c === 0 ? "" : `${c - 1}`))
  );
}

function fitNames(row: Row, width: number, separator: string | undefined): string[] {
  let names = row.fields.slice(0, filledWidth(row)).map(String);
  if (separator === " " && names.length > width) {
    names = names
      .join("\n")
      .replace(/\n(?=[([])/g, " ")
      .split("\n");
  }
  if (separator === " " && names.length > width) return Array<string>(width).fill("");
  // R leaves out the name of its column of row names.
  const short = names.length === width - 1 && row.fields.length < width;
  if (short && separator !== ",") return ["", ...names];
  const padded = separator === "," ? Math.min(width, row.fields.length) : width;
  return Array.from({ length: Math.max(names.length, padded) }, (_, c) => names[c] ?? "");
}
