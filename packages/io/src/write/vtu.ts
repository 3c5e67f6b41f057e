import type { Result } from "@va/core";
import { type Cells, roundness, weld } from "@va/tessellate";
import { chunked } from "./chunks.ts";
import { namedColumns } from "./columns.ts";
import { convexPieces } from "./convex-pieces.ts";
import { piecesOf, pointAt } from "./mesh.ts";
import { prismFaces, prismPoint } from "./prism.ts";
import { projectionNote } from "./projection-note.ts";
import { surfacesOf } from "./surfaces.ts";
import { dataArray, type Row, textTables, toVtkColumn, type VtkColumn } from "./vtk-xml.ts";

const VTK_POLYGON = 7;
const VTK_POLYHEDRON = 42;

/** What VTK calls a cell: one of our cells, or a convex piece of it. */
interface Part {
  readonly id: number;
  readonly points: readonly number[];
  /** A polyhedron's faces. They are made when needed, since all together take much memory. */
  readonly faces?: () => number[][];
}

/**
 * A VTK unstructured grid over shared points, with one polygon or polyhedron a cell, and the cell data
 * `id`, `size`, `weight`, `roundness` (`sphericity` in 3D), `site` and the result's `columns`.
 *
 * VTK measures only convex polygons rightly, so any other cell is several, each with the cell's data.
 * So is a wrapped 3D cell, with a polyhedron a piece. With `extrude`, each polygon is a prism, and
 * `size` is the volume of the whole column.
 * Polyhedra are in order of their number of points, without which meshio misassigns their data.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { writeVtu } from "@va/io";
 *
 * const target = "lognormal:mean=1,sd=0.5";
 * const grains = await generate({ target, box: [3, 3, 3], method: "power", seed: 1 });
 * await writeFile("grains.vtu", writeVtu(grains));
 * ```
 */
export function writeVtu(result: Result): Iterable<string> {
  return chunked(lines(result, namedColumns(result).map(toVtkColumn)));
}

function* lines(
  { cells, domain, options }: Result,
  columns: readonly VtkColumn[],
): Iterable<string> {
  const mesh = weld(cells, { domain });
  // Cells and their domain alone can be written, without the rest of a result.
  const height = options?.extrude;
  const planar = mesh.dimension === 2 && height === undefined;
  const points = (mesh.vertices.length / mesh.dimension) * (height === undefined ? 1 : 2);
  const place = (point: number): number[] =>
    height === undefined ? pointAt(mesh, point) : prismPoint(mesh, height, point);
  const parts = planar ? polygons(mesh) : polyhedra(mesh);
  const byPart = (type: string, name: string, row: (part: Part) => Row, width = 1) =>
    dataArray(type, name, width, parts.length, (k) => row(parts[k]));
  const byCell = (type: string, name: string, row: (id: number) => Row, width = 1) =>
    byPart(type, name, ({ id }) => row(id), width);

  yield '<?xml version="1.0"?>\n';
  yield '<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian">\n';
  if (domain.projection) yield `<!-- ${projectionNote(domain.projection)} -->\n`;
  yield "<UnstructuredGrid>\n";
  yield* textTables(columns);
  yield `<Piece NumberOfPoints="${points}" NumberOfCells="${parts.length}">\n`;
  yield "<Points>\n";
  yield* dataArray("Float64", "Points", 3, points, place);
  yield "</Points>\n<Cells>\n";
  yield* byPart("Int64", "connectivity", (part) => part.points);
  yield* byPart(
    "Int64",
    "offsets",
    runningSum((part: Part) => part.points.length),
  );
  yield* byCell("UInt8", "types", () => (planar ? VTK_POLYGON : VTK_POLYHEDRON));
  if (!planar) {
    yield* byPart("Int64", "faces", faceStream);
    yield* byPart(
      "Int64",
      "faceoffsets",
      runningSum((part: Part) => faceStream(part).length),
    );
  }
  yield '</Cells>\n<CellData Scalars="size">\n';
  yield* byCell("Int64", "id", (id) => id);
  yield* byCell("Float64", "size", (id) => cells.sizes[id] * (height ?? 1));
  yield* byCell("Float64", "weight", (id) => cells.weights[id]);
  yield* byCell("Float64", mesh.dimension === 2 ? "roundness" : "sphericity", (id) =>
    roundness(cells, id),
  );
  const sites = { ...cells, vertices: cells.sites };
  yield* byCell("Float64", "site", (id) => pointAt(sites, id), 3);
  for (const { type, name, values } of columns) yield* byCell(type, name, (id) => values[id]);
  yield "</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
}

function polygons(mesh: Cells): Part[] {
  const parts: Part[] = [];
  for (let id = 0; id < mesh.count; id++) {
    for (const points of convexPieces(mesh, id)) parts.push({ id, points });
  }
  return parts;
}

function polyhedra(mesh: Cells): Part[] {
  const parts: Part[] = [];
  const add = (id: number, faces: () => number[][]): number =>
    parts.push({ id, faces, points: [...new Set(faces().flat())] });
  for (let id = 0; id < mesh.count; id++) {
    if (mesh.dimension === 3) {
      for (const k of piecesOf(mesh, id).keys()) add(id, () => surfacesOf(mesh, id)[k]);
    } else {
      for (const base of convexPieces(mesh, id)) {
        add(id, () => prismFaces(mesh, [base]));
      }
    }
  }
  return parts.sort((a, b) => a.points.length - b.points.length);
}

/** The number of faces, then for each its number of points and the points. */
function faceStream(part: Part): number[] {
  const faces = part.faces?.() ?? [];
  return [faces.length, ...faces.flatMap((face) => [face.length, ...face])];
}

function runningSum<T>(term: (item: T) => number): (item: T) => number {
  let sum = 0;
  return (item) => {
    sum += term(item);
    return sum;
  };
}
