import type { Column, Result } from "@va/core";
import { InputError } from "@va/domain";

/** The names that some writer gives its own values. All avoid all, so a column has one name everywhere. */
const OWN_NAMES = [
  ...["id", "x", "y", "z", "site", "weight", "size", "target", "lon", "lat", "projection"],
  ...["centroid_x", "centroid_y", "centroid_z", "perimeter", "roundness", "surface", "sphericity"],
];

/** What would break a line or is not allowed in XML: control characters, lone surrogates and the like. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]+/gu;

/**
 * A result's columns, once each is known to hold a number a cell or a text a cell.
 *
 * @throws RangeError for a wrong length, mixed values, or an infinity, which JSON cannot hold.
 */
export function checkedColumns({ columns = [], cells }: Result): readonly Column[] {
  for (const { name, values } of columns) {
    const subject = `the column ${JSON.stringify(name)}`;
    if (values.length !== cells.count) {
      throw new InputError(`${subject} has ${values.length} values for ${cells.count} cells`);
    }
    const bad =
      values instanceof Float64Array
        ? values.findIndex((value) => Math.abs(value) === Infinity)
        : values.findIndex((value) => typeof value !== "string");
    if (bad >= 0) {
      throw new InputError(
        `${subject} has ${values[bad]} for cell ${bad}; give a Float64Array of finite numbers and NaN, or a list of texts`,
      );
    }
  }
  return columns;
}

/**
 * A result's checked columns, each under a one-line name of its own. A name that is ours or an earlier
 * column's gets `_2`, `_3` and so on. Letter case is ignored, as GIS programs and databases ignore it.
 */
export function namedColumns(result: Result): Column[] {
  const columns = checkedColumns(result);
  const wanted = columns.map(({ name }) => name.replace(UNPRINTABLE, " ").trim() || "column");
  const reserved = new Set(wanted.map((name) => name.toLowerCase()));
  const taken = new Set(OWN_NAMES);
  return columns.map(({ values }, k) => {
    let name = wanted[k];
    // A made-up name must not take the one that a later column comes with.
    const isFree = (key: string): boolean =>
      !taken.has(key) && (name === wanted[k] || !reserved.has(key));
    for (let n = 2; !isFree(name.toLowerCase()); n++) name = `${wanted[k]}_${n}`;
    taken.add(name.toLowerCase());
    return { name, values };
  });
}

/**
 * The result with only the named columns, in that order. A name is as in `result.columns`.
 *
 * @throws RangeError for a name that no column has.
 */
export function pickColumns(result: Result, names: readonly string[]): Result {
  const { columns = [] } = result;
  const picked = [...new Set(names)].flatMap((name) => {
    const found = columns.filter((column) => column.name === name);
    if (found.length > 0) return found;
    const known = columns.map((column) => JSON.stringify(column.name)).join(", ") || "none";
    throw new InputError(`\`columns\` names ${JSON.stringify(name)}, but the result has ${known}`);
  });
  return { ...result, columns: picked };
}

/**
 * A name or a value as JSON, with `null` for NaN. Whatever any program takes for the end of a line is
 * escaped, so the text is safe in a line comment too.
 */
export function oneLineJson(value: string | number): string {
  return JSON.stringify(value).replace(
    /[\x85\u2028\u2029]/g,
    (end) => `\\u${end.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A cell's values as the members of a JSON object, on one line. */
function jsonMembers(columns: readonly Column[], id: number): string {
  return columns
    .map(({ name, values }) => `${oneLineJson(name)}:${oneLineJson(values[id])}`)
    .join(",");
}

/** A comment line with a cell's values, for a format that has no place for them; `""` if it has none. */
export function columnComment(mark: string, columns: readonly Column[], id: number): string {
  return columns.length > 0 ? `${mark} cell ${id}: {${jsonMembers(columns, id)}}\n` : "";
}
