import { InputError } from "@va/domain";
import type { MeasuredOrientations } from "@va/orientations";
import type { AngleColumns } from "../roles/angles/columns.ts";
import { FULL_TURN, shownUnit, statedUnit } from "../roles/angles/unit.ts";
import { type Noted, type TableOptions, tally } from "../table/rows.ts";
import type { Table } from "../table/table.ts";
import { type Noticed, note, warning, withNotices } from "./notices.ts";
import { openOrientations } from "./orientation-formats.ts";

/** How to read a table of orientations, where the file leaves it open. */
export interface OrientationsOptions extends TableOptions {
  /** The columns of phi1, Phi and phi2, and perhaps of the weights, by name or by number from 1. */
  readonly angleColumns?: readonly string[];
  /** The unit of the angles. Default: the one that the header or the values show. */
  readonly angleUnit?: "degrees" | "radians";
}

/** Orientations, as the option of `generate` takes them. */
export interface OrientationsTable extends Noted {
  /** The angles in degrees, with their weights if the table has them. */
  readonly orientations: MeasuredOrientations;
}

interface OrientationRow {
  readonly line: number;
  readonly angles: readonly number[];
  readonly weight: number;
  readonly phase?: number;
}

/**
 * Reads Bunge angles, in degrees or radians, with optional weights: a plain table, an export of MTEX or
 * DREAM.3D, a .ctf or an .ang map, a VPSC texture, or the .csv of our own cells.
 *
 * @throws RangeError where the columns or the unit are in doubt, or with the line of a bad value.
 *
 * @example
 * ```ts
 * import { readOrientations } from "@va/io";
 *
 * const { orientations } = await readOrientations("phi1,Phi,phi2\n0,45,0\n35,45,90\n");
 * console.log(orientations.angles); // [[0, 45, 0], [35, 45, 90]]
 * ```
 */
export async function readOrientations(
  input: Uint8Array | string,
  options: OrientationsOptions = {},
): Promise<OrientationsTable & Noticed> {
  const {
    table,
    columns,
    unit: fixedUnit,
  } = await openOrientations(input, options, options.angleColumns);
  const rows = indexedRows(table, rowsOf(table, columns));
  const unit =
    options.angleUnit ??
    fixedUnit ??
    statedUnit(columns.angles) ??
    shownUnit(rows.map(({ angles }) => angles));
  for (const row of rows) {
    const fault = faultOf(row, unit);
    if (fault) throw new InputError(`${table.noun} ${row.line}: ${fault}`);
  }

  const { notices } = table;
  const from = columns.angles.map(({ title }) => title).join(", ");
  const weighted = columns.weight ? `, weighted by ${columns.weight.title}` : "";
  const count = `${rows.length} orientation${rows.length === 1 ? "" : "s"}`;
  notices.unshift(note("angle-columns", `read ${count} in ${unit} from ${from}${weighted}`));
  const phases = new Set(rows.map(({ phase }) => phase)).size;
  if (phases > 1) {
    const text = `the orientations of ${phases} phases are drawn from as one list; export one phase to use it alone`;
    notices.push(warning("pooled-phases", text));
  }
  const factor = unit === "radians" ? 180 / Math.PI : 1;
  const orientations = {
    angles: rows.map(({ angles }) => angles.map((angle) => angle * factor)),
    ...(columns.weight && { weights: rows.map(({ weight }) => weight) }),
  };
  return withNotices({ orientations }, notices);
}

function rowsOf(table: Table, { angles, weight, phase }: AngleColumns): OrientationRow[] {
  const { lines, values } = table.values(
    [...angles, weight, phase].filter((column) => column !== undefined),
  );
  return lines.map((line, k) => ({
    line,
    angles: [values[0][k], values[1][k], values[2][k]],
    weight: weight ? values[3][k] : 1,
    phase: phase && values[values.length - 1][k],
  }));
}

/** Leaves out the points that were not indexed: a map gives them no angles, 4π (.ang), or zeros in phase 0 (.ctf). */
function indexedRows(table: Table, rows: readonly OrientationRow[]): OrientationRow[] {
  const isZero = ({ angles }: OrientationRow): boolean => angles.every((angle) => angle === 0);
  const hasNullPhase = rows.every(
    (row) => row.phase !== 0 || isZero(row) || row.angles.every(Number.isNaN),
  );
  const isBlank = (row: OrientationRow): boolean =>
    (hasNullPhase && row.phase === 0) ||
    row.angles.every((angle) => Number.isNaN(angle) || Math.abs(angle - 4 * Math.PI) < 1e-3);
  const lines = rows.filter(isBlank).map(({ line }) => line);
  if (lines.length === rows.length)
    throw new InputError("no row has an orientation; check the export");
  if (lines.length > 0) {
    table.notices.push(
      warning("not-indexed", `left out ${tally("unindexed point", table.noun, lines)}`),
    );
  }
  return rows.filter((row) => !isBlank(row));
}

function faultOf(
  { angles, weight }: OrientationRow,
  unit: "degrees" | "radians",
): string | undefined {
  if (angles.some(Number.isNaN)) return "an angle is missing; correct or remove the row";
  const wide = angles.find((angle) => Math.abs(angle) > FULL_TURN[unit]);
  if (wide !== undefined) {
    return `${wide} ${unit} is more than a full turn; correct the row, or check \`angleUnit\` and \`angleColumns\``;
  }
  if (weight >= 0) return undefined;
  return `the weight is ${Number.isNaN(weight) ? "missing" : weight}; give 0 or more`;
}
