import type { Column, Result } from "@va/core";
import { weld } from "@va/tessellate";
import { ByteWriter } from "./bytes/byte-writer.ts";
import { decoded } from "./chunks.ts";
import { columnComment, namedColumns } from "./columns.ts";
import { convexPieces } from "./convex-pieces.ts";
import { pointAt } from "./mesh.ts";
import { prismFaces, prismPoint } from "./prism.ts";
import { projectionNote } from "./projection-note.ts";
import { surfacesOf } from "./surfaces.ts";

/**
 * Wavefront OBJ, with an object `cell_<id>` a cell: in 3D a closed surface for each of its pieces, and
 * in 2D its convex pieces at z = 0. Each object has its own vertices, so that cells can be moved apart,
 * and neighbours' copies are equal to the last digit. A comment in each object holds its values of the
 * result's `columns`. With `extrude`, a 2D cell is the closed surface of its column.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { writeObj } from "@va/io";
 *
 * const target = "lognormal:mean=1,sd=0.5";
 * const grains = await generate({ target, box: [3, 3, 3], method: "power", seed: 1 });
 * await writeFile("grains.obj", writeObj(grains));
 * ```
 */
export function writeObj(result: Result): Iterable<string> {
  return decoded(encodeObj(result));
}

/** The same as UTF-8. */
export function encodeObj(result: Result): Iterable<Uint8Array> {
  return chunks(result, namedColumns(result));
}

function* chunks(
  { cells, domain, options }: Result,
  columns: readonly Column[],
): Iterable<Uint8Array> {
  const mesh = weld(cells, { domain });
  const out = new ByteWriter().text(`# ${cells.count} cells from voronoi-area\n`);
  if (domain.projection) out.text(`# ${projectionNote(domain.projection)}\n`);

  // Cells and their domain alone can be written, without the rest of a result.
  const height = options?.extrude;
  const place = (point: number): number[] =>
    height === undefined ? pointAt(mesh, point) : prismPoint(mesh, height, point);
  const surfaces = (id: number): number[][][] => {
    if (mesh.dimension === 3) return surfacesOf(mesh, id);
    const polygons = convexPieces(mesh, id);
    return [height === undefined ? polygons : prismFaces(mesh, polygons)];
  };

  let written = 0;
  yield* out.rows(mesh.count, (id) => {
    out
      .text("o cell_")
      .number(id)
      .mark("\n")
      .text(columnComment("#", columns, id));
    for (const faces of surfaces(id)) {
      const numbers = new Map<number, number>();
      for (const face of faces) {
        for (const point of face) {
          if (numbers.has(point)) continue;
          numbers.set(point, ++written);
          out.text("v ").spaced(place(point)).mark("\n");
        }
      }
      for (const face of faces) {
        out.mark("f");
        for (const point of face) out.mark(" ").number(numbers.get(point) as number);
        out.mark("\n");
      }
    }
  });
  yield* out.rest();
}
