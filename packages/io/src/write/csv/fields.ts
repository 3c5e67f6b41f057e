import type { Column } from "@va/core";
import type { Projection } from "@va/domain";
import type { ByteWriter } from "../bytes/byte-writer.ts";

/** What a spreadsheet would run as a formula. */
const FORMULA = /^(?:\s*[=+\-@]|[\t\r])/;
const SIGNED_NUMBER = /^[+-]\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** The columns' names, each after a comma. */
export function columnHeadings(columns: readonly Column[]): string {
  return columns.map(({ name }) => `,${textField(name)}`).join("");
}

/** Adds a cell's values, each after a comma. NaN is an empty field. */
export function addFields(out: ByteWriter, columns: readonly Column[], id: number): void {
  for (const { values } of columns) {
    const value = values[id];
    out.mark(",");
    if (typeof value === "string") out.text(textField(value));
    else if (!Number.isNaN(value)) out.number(value);
  }
}

/** The PROJ string as one field. It opens with a space, or a spreadsheet would run its `+` as a formula. */
export function projectionField({ definition }: Projection): string {
  return quoted(` ${definition.replace(/\s+/g, " ")}`);
}

/** A user's text as one field. An apostrophe in front keeps a spreadsheet from running it. */
function textField(text: string): string {
  if (FORMULA.test(text) && !SIGNED_NUMBER.test(text)) return quoted(`'${text}`);
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? quoted(text) : text;
}

function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
