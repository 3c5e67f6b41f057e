import type { TableOptions } from "../table/rows.ts";
import { openTable } from "../table/table.ts";

/** A column of numbers that a user can be offered. */
export interface TableColumn {
  /** Its name; empty without a header. */
  readonly name: string;
  /** What selects it as the `column` option: its name where that is its own, else its number. */
  readonly key: string;
}

/**
 * Lists a table's columns of numbers, for a user to choose from.
 *
 * @throws RangeError for a file that holds no table.
 *
 * @example
 * ```ts
 * import { readColumns } from "@va/io";
 *
 * const columns = await readColumns("name,area,perimeter\nfirst,12.5,14\nsecond,40,25\n");
 * console.log(columns.map(({ name }) => name)); // ["area", "perimeter"]
 * ```
 */
export async function readColumns(
  input: Uint8Array | string,
  options: TableOptions = {},
): Promise<TableColumn[]> {
  const { columns } = await openTable(input, options, false);
  const isOwn = (name: string): boolean =>
    name.trim() !== "" && columns.filter((column) => column.name === name).length === 1;
  return columns
    .filter(({ numeric }) => numeric)
    .map(({ name, index }) => ({ name, key: isOwn(name) ? name : String(index + 1) }));
}
