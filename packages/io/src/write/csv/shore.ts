import type { Result } from "@va/core";
import { type Domain, InputError, type Polygon } from "@va/domain";
import { chunked } from "../chunks.ts";
import { projectionField } from "./fields.ts";

/**
 * The domain's boundary in the cells' own coordinates, a row a vertex: `id,x,y,part,hole`. The `id` numbers
 * the rings. Each part has a counter-clockwise outer ring, followed by its clockwise holes. A
 * longitude/latitude domain adds a `projection` column, filled in the first row.
 *
 * @throws RangeError in 3D.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { writeShoreCsv } from "@va/io";
 *
 * const result = await generate({ target: "lognormal:mean=1,sd=0.5", disc: 5, seed: 1 });
 * await writeFile("cells.shore.csv", writeShoreCsv(result));
 * ```
 */
export function writeShoreCsv({ domain }: Result): Iterable<string> {
  if (domain.dimension !== 2) {
    throw new InputError(".shore.csv holds a 2D outline; for 3D cells write .vtu, .obj or .geo");
  }
  return chunked(lines(domain));
}

function* lines(domain: Domain): Iterable<string> {
  const { projection } = domain;
  yield `id,x,y,part,hole${projection ? ",projection" : ""}\n`;
  let definition = projection ? `,${projectionField(projection)}` : "";
  let id = 0;
  for (const [part, rings] of partsOf(domain).entries()) {
    for (const [place, ring] of rings.entries()) {
      for (let k = 0; k < ring.length; k += 2) {
        yield `${id},${ring[k]},${ring[k + 1]},${part},${place > 0 ? 1 : 0}${definition}\n`;
        if (projection) definition = ",";
      }
      id++;
    }
  }
}

function partsOf({ polygons, min: [west, south], max: [east, north] }: Domain): readonly Polygon[] {
  return polygons ?? [[Float64Array.of(west, south, east, south, east, north, west, north)]];
}
