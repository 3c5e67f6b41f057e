import { strToU8, zipSync } from "fflate";

/** An .xlsx with these rows on each named sheet. */
export function workbook(sheets: Record<string, (string | number)[][]>): Uint8Array {
  const cell = (value: string | number, place: string): string =>
    typeof value === "number"
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const each = (make: (name: string) => string): string => Object.keys(sheets).map(make).join("");
  const schema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts: Record<string, string> = {
    "xl/workbook.xml": `<workbook xmlns:r="${schema}"><sheets>${each((name) => `<sheet name="${name}" r:id="${name}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((name) => `<Relationship Id="${name}" Type="${schema}/worksheet" Target="worksheets/${name}.xml"/>`)}</Relationships>`,
  };
  for (const [name, rows] of Object.entries(sheets)) {
    const xml = rows.map(
      (row, r) =>
        `<row r="${r + 1}">${row.map((v, c) => cell(v, `${"ABC"[c]}${r + 1}`)).join("")}</row>`,
    );
    parts[`xl/worksheets/${name}.xml`] =
      `<worksheet><sheetData>${xml.join("")}</sheetData></worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([k, xml]) => [k, strToU8(xml)])));
}
