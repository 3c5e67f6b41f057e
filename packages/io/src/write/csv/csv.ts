import type { Result } from "@va/core";
import { unproject } from "@va/domain";
import { roundness } from "@va/tessellate";
import { ByteWriter } from "../bytes/byte-writer.ts";
import { type CellRange, wholeRange } from "../bytes/cell-range.ts";
import { decoded } from "../chunks.ts";
import { addFields, columnHeadings, projectionField } from "./fields.ts";

/**
 * A row a cell, in full precision: `id,x,y[,z],weight,size`, then the centroid, the perimeter and the
 * roundness (in 3D the surface and the sphericity). `x,y` is the site. An exact method adds `target`,
 * and a longitude/latitude domain adds the site's `lon,lat` and the `projection` that `x,y` are in.
 * The result's `columns` come last.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { writeCsv } from "@va/io";
 *
 * const result = await generate({ target: "lognormal:mean=1,sd=0.5", count: 100, seed: 1 });
 * await writeFile("cells.csv", writeCsv(result));
 * ```
 */
export function writeCsv(result: Result): Iterable<string> {
  return decoded(encodeCsv(wholeRange(result)));
}

/** The part of a `.csv` that holds a range of cells. */
export function* encodeCsv(range: CellRange): Iterable<Uint8Array> {
  const { first, cells, targets, columns, projection } = range;
  const { dimension, sites, weights, sizes, centroids, perimeters } = cells;
  const definition = projection ? `,${projectionField(projection)}` : "";
  const out = new ByteWriter();
  if (first === 0) out.text(header(range));
  yield* out.rows(cells.count, (k) => {
    const start = dimension * k;
    const end = start + dimension;
    out.number(first + k);
    for (let at = start; at < end; at++) out.mark(",").number(sites[at]);
    out.mark(",").number(weights[k]).mark(",").number(sizes[k]);
    for (let at = start; at < end; at++) out.mark(",").number(centroids[at]);
    out.mark(",").number(perimeters[k]).mark(",").number(roundness(cells, k));
    if (targets) out.mark(",");
    if (targets && k < targets.length) out.number(targets[k]);
    if (projection) {
      const [lon, lat] = unproject(projection, [sites[start], sites[start + 1]]);
      out.mark(",").number(lon).mark(",").number(lat).text(definition);
    }
    addFields(out, columns, k);
    out.mark("\n");
  });
  yield* out.rest();
}

function header({ cells: { dimension }, targets, columns, projection }: CellRange): string {
  const axes = ["x", "y", "z"].slice(0, dimension);
  const names = [
    ...["id", ...axes, "weight", "size"],
    ...axes.map((axis) => `centroid_${axis}`),
    ...(dimension === 2 ? ["perimeter", "roundness"] : ["surface", "sphericity"]),
    ...(targets ? ["target"] : []),
    ...(projection ? ["lon", "lat", "projection"] : []),
  ];
  return `${names.join(",")}${columnHeadings(columns)}\n`;
}
