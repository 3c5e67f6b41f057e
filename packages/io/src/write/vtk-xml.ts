import type { Column } from "@va/core";
import { ByteWriter } from "./bytes/byte-writer.ts";
import { decoded } from "./chunks.ts";

/** A line of a `DataArray`. */
export type Row = number | readonly number[];

/** A column as VTK holds it: numbers only, with a table beside them where they stand for texts. */
export interface VtkColumn {
  /** The name of the cell data. */
  readonly name: string;
  /** The VTK type of the values. */
  readonly type: "Float64" | "Int32";
  /** A value a cell. For texts it is an index into `texts`, or −1 for the empty text. */
  readonly values: Float64Array | Int32Array;
  /** The distinct texts, in the order that they first occur. */
  readonly texts?: readonly string[];
}

/** Turns a column of texts into codes, and leaves one of numbers as it is. */
export function toVtkColumn({ name, values }: Column): VtkColumn {
  if (values instanceof Float64Array) return { name, type: "Float64", values };
  const texts = [...new Set(values)].filter((text) => text !== "");
  const codes = new Map(texts.map((text, code) => [text, code]));
  const coded = Int32Array.from(values, (text) => codes.get(text) ?? -1);
  return { name, type: "Int32", values: coded, texts };
}

/**
 * The field data `NAME_names` of each column of texts: the UTF-8 bytes of a JSON list. VTK has a type
 * for strings, but meshio refuses a file that uses it.
 */
export function* textTables(columns: readonly VtkColumn[]): Iterable<string> {
  const coded = columns.filter(({ texts }) => texts);
  if (coded.length === 0) return;
  yield "<FieldData>\n";
  for (const { name, texts } of coded) {
    const bytes = new TextEncoder().encode(JSON.stringify(texts));
    const size = ` NumberOfTuples="${bytes.length}"`;
    yield* element("UInt8", `${name}_names`, size, bytes.length, (k) => bytes[k]);
  }
  yield "</FieldData>\n";
}

/** An ASCII `DataArray` with a line a row, and `width` components in each. */
export function dataArray(
  type: string,
  name: string,
  width: number,
  rows: number,
  row: (k: number) => Row,
): Iterable<string> {
  return element(type, name, width > 1 ? ` NumberOfComponents="${width}"` : "", rows, row);
}

function* element(
  type: string,
  name: string,
  attributes: string,
  rows: number,
  row: (k: number) => Row,
): Iterable<string> {
  const escaped = name.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  yield `<DataArray type="${type}" Name="${escaped}"${attributes} format="ascii">\n`;
  const out = new ByteWriter();
  const addRow = (k: number): void => {
    const values = row(k);
    (typeof values === "number" ? out.number(values) : out.spaced(values)).mark("\n");
  };
  yield* decoded(out.rows(rows, addRow));
  yield* decoded(out.rest());
  yield "</DataArray>\n";
}
