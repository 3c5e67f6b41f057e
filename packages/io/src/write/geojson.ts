import type { Result } from "@va/core";
import { InputError, unproject } from "@va/domain";
import { type Cells, cellAt, roundness } from "@va/tessellate";
import { ByteWriter } from "./bytes/byte-writer.ts";
import { type CellRange, wholeRange } from "./bytes/cell-range.ts";
import { decoded } from "./chunks.ts";
import { oneLineJson } from "./columns.ts";
import { toLonLat } from "./lonlat.ts";

/** The `generator` member, by which a reader knows that the `size` properties are exact areas. */
export const GENERATOR = "voronoi-area";

/** A plane with no place on the Earth, as well-known text. Without it a GIS would assume degrees. */
export const LOCAL_PLANE = 'LOCAL_CS["Plane",UNIT["unknown",1]]';

/**
 * A GeoJSON FeatureCollection with a feature a cell: a Polygon, or a MultiPolygon for a cell in pieces.
 * Its properties are `id`, `size`, the site as `x` and `y`, `weight`, `perimeter`, `roundness` and the
 * result's `columns`.
 *
 * A longitude/latitude domain is written in degrees, with the site as `lon` and `lat`, and cells are
 * cut at the antimeridian as RFC 7946 asks. Any system but WGS 84 is named in a `crs` member.
 *
 * @throws RangeError for 3D cells.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { writeGeoJson } from "@va/io";
 *
 * const result = await generate({ target: "lognormal:mean=1,sd=0.5", count: 100, seed: 1 });
 * await writeFile("cells.geojson", writeGeoJson(result));
 * ```
 */
export function writeGeoJson(result: Result): Iterable<string> {
  return decoded(encodeGeoJson(planarRange(result)));
}

/** All the cells of a result, which must be 2D. */
export function planarRange(result: Result): CellRange {
  if (result.cells.dimension !== 2) {
    throw new InputError("GeoJSON holds 2D cells only; write 3D cells as .vtu, .geo or .obj");
  }
  return wholeRange(result);
}

/** The part of a `.geojson` that holds a range of cells. */
export function* encodeGeoJson(range: CellRange): Iterable<Uint8Array> {
  const { first, cells, columns, projection } = range;
  const keys = columns.map(({ name }) => `,${oneLineJson(name)}:`);
  const out = new ByteWriter();
  if (first === 0) {
    const head = {
      type: "FeatureCollection",
      generator: GENERATOR,
      crs: crsMember(range),
      projection,
    };
    out.text(`${JSON.stringify(head).slice(0, -1)},"features":[`);
  }
  yield* out.rows(cells.count, (k) => {
    if (first + k > 0) out.mark(",");
    out.text('\n{"type":"Feature","properties":{');
    addProperties(out, range, k, keys);
    out.text('},"geometry":{"type":');
    if (projection) addPolygons(out, toLonLat(cellAt(cells, k).polygons, projection));
    else if (cells.cellOffsets[k + 1] - cells.cellOffsets[k] === 1) addOneRing(out, cells, k);
    else addPolygons(out, cellAt(cells, k).polygons);
    out.text("}}");
  });
  if (range.isLast) out.text("\n]}\n");
  yield* out.rest();
}

/** The `crs` member of GeoJSON's 2008 specification, which GDAL honours. WGS 84 needs none. */
function crsMember({ crs, projection }: CellRange): object | undefined {
  const name = crs?.replace(/^(EPSG|ESRI):(\d+)$/, "urn:ogc:def:crs:$1::$2");
  if (name === undefined && projection) return undefined;
  return { type: "name", properties: { name: name ?? LOCAL_PLANE } };
}

function addProperties(out: ByteWriter, range: CellRange, k: number, keys: string[]): void {
  const { first, cells, columns, projection } = range;
  const x = cells.sites[2 * k];
  const y = cells.sites[2 * k + 1];
  out.text('"id":').number(first + k);
  out.text(',"size":').number(cells.sizes[k]);
  if (projection) {
    const [lon, lat] = unproject(projection, [x, y]);
    out.text(',"lon":').number(lon).text(',"lat":').number(lat);
  } else out.text(',"x":').number(x).text(',"y":').number(y);
  out.text(',"weight":').number(cells.weights[k]);
  out.text(',"perimeter":').number(cells.perimeters[k]);
  out.text(',"roundness":').number(roundness(cells, k));
  for (let column = 0; column < columns.length; column++) {
    const value = columns[column].values[k];
    out.text(keys[column]);
    if (typeof value === "string" || Number.isNaN(value)) out.text(oneLineJson(value));
    else out.number(value);
  }
}

/** Most cells are one ring, which is read straight from the flat arrays. */
function addOneRing(out: ByteWriter, cells: Cells, k: number): void {
  const { vertices, corners, ringOffsets, cellOffsets } = cells;
  const start = ringOffsets[cellOffsets[k]];
  const end = ringOffsets[cellOffsets[k] + 1];
  out.text('"Polygon","coordinates":[[');
  for (let corner = start; corner <= end; corner++) {
    const at = 2 * corners[corner < end ? corner : start];
    addPoint(out, vertices[at], vertices[at + 1]).mark(corner < end ? "," : "]");
  }
  out.mark("]");
}

function addPolygons(out: ByteWriter, polygons: number[][][][]): void {
  const isSingle = polygons.length === 1;
  out.text(isSingle ? '"Polygon","coordinates":' : '"MultiPolygon","coordinates":[');
  for (const [piece, rings] of polygons.entries()) {
    out.text(piece > 0 ? ",[" : "[");
    for (const [place, ring] of rings.entries()) {
      out.text(place > 0 ? ",[" : "[");
      for (const point of ring) addPoint(out, point[0], point[1]).mark(",");
      addPoint(out, ring[0][0], ring[0][1]).mark("]");
    }
    out.mark("]");
  }
  if (!isSingle) out.mark("]");
}

function addPoint(out: ByteWriter, x: number, y: number): ByteWriter {
  return out.mark("[").number(x).mark(",").number(y).mark("]");
}
