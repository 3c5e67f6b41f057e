import type { Column, Result } from "@va/core";
import { InputError } from "@va/domain";
import { ByteWriter } from "../bytes/byte-writer.ts";
import { decoded } from "../chunks.ts";
import { namedColumns } from "../columns.ts";
import type { WriteRequest } from "../format.ts";
import { addFields, columnHeadings, projectionField } from "./fields.ts";

/**
 * A row a vertex, `id,x,y`, counter-clockwise and without repeating the first. A longitude/latitude
 * domain adds a `projection` column, filled in the first row. The result's `columns` come last, in
 * every row.
 *
 * @throws RangeError in 3D, and for a cell in pieces or with a hole, which one ring cannot describe.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { writeVerticesCsv } from "@va/io";
 *
 * const result = await generate({ target: "lognormal:mean=1,sd=0.5", count: 100, seed: 1 });
 * await writeFile("cells.vertices.csv", writeVerticesCsv(result));
 * ```
 */
export function writeVerticesCsv(result: Result): Iterable<string> {
  return decoded(encodeVerticesCsv(result));
}

/** The same as UTF-8. */
export function encodeVerticesCsv(result: Result): Iterable<Uint8Array> {
  const { dimension, count, cellOffsets } = result.cells;
  if (dimension !== 2) {
    throw new InputError(".vertices.csv holds 2D polygons; for 3D cells write .vtu, .obj or .geo");
  }
  const broken: number[] = [];
  for (let id = 0; id < count; id++) {
    if (cellOffsets[id + 1] - cellOffsets[id] !== 1) broken.push(id);
  }
  if (broken.length > 0) {
    const which = broken.length === 1 ? "is" : `and ${broken.length - 1} more are`;
    const mend = result.options.wrap ? "without `wrap`" : "with `connected`";
    throw new InputError(
      `.vertices.csv holds one ring a cell, but cell ${broken[0]} ${which} in pieces or holed; make the cells ${mend}, or write .geojson`,
    );
  }
  return chunks(result, namedColumns(result));
}

function* chunks(
  { cells, domain: { projection } }: Result,
  columns: readonly Column[],
): Iterable<Uint8Array> {
  const { vertices, corners, ringOffsets } = cells;
  const out = new ByteWriter();
  out.text(`id,x,y${projection ? ",projection" : ""}${columnHeadings(columns)}\n`);
  yield* out.rows(cells.count, (id) => {
    for (let k = ringOffsets[id]; k < ringOffsets[id + 1]; k++) {
      const at = 2 * corners[k];
      out
        .number(id)
        .mark(",")
        .number(vertices[at])
        .mark(",")
        .number(vertices[at + 1]);
      if (projection) out.mark(",").text(k === 0 ? projectionField(projection) : "");
      addFields(out, columns, id);
      out.mark("\n");
    }
  });
  yield* out.rest();
}

/** Refuses, before a solve, the cells that are sure to come in pieces. */
export function checkVerticesCsv({ wrap }: WriteRequest): void {
  if (!wrap) return;
  throw new InputError(
    ".vertices.csv holds one ring a cell, and `wrap` cuts cells in pieces; keep one",
  );
}
