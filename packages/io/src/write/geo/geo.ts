import type { Column, Result } from "@va/core";
import type { Domain } from "@va/domain";
import { InputError } from "@va/domain";
import type { WeldedCells } from "@va/tessellate";
import { chunked } from "../chunks.ts";
import { columnComment, namedColumns } from "../columns.ts";
import { piecesOf, pointAt } from "../mesh.ts";
import { prismPoint } from "../prism.ts";
import { projectionNote } from "../projection-note.ts";
import { boundaryLines } from "./boundary.ts";
import { extrusionLines } from "./extrusion.ts";
import { GeoModel } from "./model.ts";
import { SHORT_EDGE } from "./notices.ts";
import { phaseLines } from "./phase-groups.ts";
import { weldForMeshing } from "./weld.ts";

/** The length of an element, as a share of the side of a square or a cube of its cell's size. */
const ELEMENT_SHARE = 0.5;

/**
 * A Gmsh geometry in which neighbours share their points, lines and faces. Cell `id` is the physical
 * surface (in 3D the physical volume) `id + 1`. The walls, and the sides at which cells are wrapped,
 * are the groups `xmin` to `zmax`, and any other boundary is `free`. The sides of a periodic domain are
 * tied so that their nodes match. A comment a cell holds its values of the result's `columns`.
 * Each phase is a further group, and with `extrude` the cells are volumes.
 *
 * @throws RangeError when a cell is too thin for double precision to hold.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { writeGeo } from "@va/io";
 *
 * const target = "lognormal:mean=1,sd=0.5";
 * const grains = await generate({ target, box: [3, 3, 3], method: "power", seed: 1 });
 * await writeFile("grains.geo", writeGeo(grains)); // then: gmsh -3 grains.geo
 * ```
 */
export function writeGeo(result: Result): Iterable<string> {
  const { cells, domain } = result;
  const columns = namedColumns(result);
  const mesh = weldForMeshing(cells, domain);
  const lost = mesh.cellOffsets.findIndex((offset, id) => offset === mesh.cellOffsets[id + 1]);
  if (lost >= 0) {
    throw new InputError(
      `cell ${lost} is too thin to mesh; move its site away from its neighbours`,
    );
  }
  return chunked(lines(mesh, result, columns));
}

function* lines(mesh: WeldedCells, result: Result, columns: readonly Column[]): Iterable<string> {
  // Cells and their domain alone can be written, without the rest of a result.
  const { domain, options, report }: Partial<Result> & Pick<Result, "domain"> = result;
  const height = options?.extrude;
  const dimension = height === undefined ? mesh.dimension : 3;
  const kind = dimension === 2 ? "Surface" : "Volume";
  yield `// ${mesh.count} cells from voronoi-area. Cell id is physical ${kind.toLowerCase()} id + 1.\n`;
  yield `// Mesh with: gmsh -${dimension} FILE; add -clscale 0.5 for elements half as long.\n`;
  if (domain.projection) yield `// ${projectionNote(domain.projection)}\n`;
  for (let id = 0; id < mesh.count; id++) yield columnComment("//", columns, id);
  yield "Geometry.AutoCoherence = 0;\n";
  // A face that grazes a side of the box leaves a wedge, whose two faces Gmsh would take to overlap.
  if (mesh.pieces) yield "Mesh.AngleToleranceFacetOverlap = 1e-9;\n";
  // Gmsh's default algorithm leaves a few slivers even where no edge is short, and HXT does not.
  const isLengthened = options?.minEdge !== undefined && (report?.minEdge ?? 0) >= SHORT_EDGE;
  if (dimension === 3 && isLengthened) yield "Mesh.Algorithm3D = 10;\n";

  const model = new GeoModel(mesh);
  const { firsts, seconds, count } = model.lines;
  const lengths = elementLengths(mesh);
  const points = mesh.corners.toSorted().filter((p, k, all) => p !== all[k - 1]);
  for (const point of points) {
    const length = Number(lengths[mesh.originals[point]].toPrecision(3));
    yield `Point(${point + 1}) = {${pointAt(mesh, point).join(", ")}, ${length}};\n`;
    if (height === undefined) continue;
    const top = point + mesh.vertices.length / 2;
    yield `Point(${top + 1}) = {${prismPoint(mesh, height, top).join(", ")}, ${length}};\n`;
  }
  if (domain.periodic.includes(true)) yield matchingTolerance(domain);
  for (let n = 1; n <= count; n++) yield `Line(${n}) = {${firsts[n] + 1}, ${seconds[n] + 1}};\n`;
  let ends: number[][] | undefined;
  if (height !== undefined) ends = yield* extrusionLines(mesh, model, points);
  else yield* dimension === 2 ? surfaces(mesh, model) : volumes(mesh, model);
  yield* boundaryLines(mesh, domain, model.boundary(), ends);
  yield* phaseLines(result, kind);
}

/** Gmsh pairs periodic points to within a share of the box, by default too coarse for short edges. */
function matchingTolerance({ min, max }: Domain): string {
  const extent = Math.hypot(...max.map((high, axis) => high - min[axis]));
  const roundOff = (64 * Number.EPSILON * Math.hypot(...max, ...min)) / extent;
  return `Geometry.Tolerance = ${Math.max(1e-13, roundOff).toPrecision(1)};\nBoundingBox;\n`;
}

function* surfaces(mesh: WeldedCells, model: GeoModel): Iterable<string> {
  let loop = 0;
  let extra = mesh.count;
  for (let id = 0; id < mesh.count; id++) {
    const tags: number[] = [];
    for (const rings of piecesOf(mesh, id)) {
      for (const ring of rings) yield `Curve Loop(${++loop}) = {${model.loop(ring).join(", ")}};\n`;
      const loops = rings.map((_, k) => loop - rings.length + 1 + k);
      tags.push(tags.length === 0 ? id + 1 : ++extra);
      yield `Plane Surface(${tags.at(-1)}) = {${loops.join(", ")}};\n`;
    }
    yield `Physical Surface(${id + 1}) = {${tags.join(", ")}};\n`;
  }
}

function* volumes(mesh: WeldedCells, model: GeoModel): Iterable<string> {
  let defined = 0;
  let extra = mesh.count;
  for (let id = 0; id < mesh.count; id++) {
    const pieces: number[] = [];
    for (const rings of piecesOf(mesh, id)) {
      const tags: number[] = [];
      for (const ring of rings) {
        const tag = model.face(ring);
        tags.push(tag);
        if (tag <= defined) continue;
        defined = tag;
        yield `Curve Loop(${tag}) = {${model.loop(ring).join(", ")}};\n`;
        yield `Plane Surface(${tag}) = {${tag}};\n`;
      }
      const piece = pieces.length === 0 ? id + 1 : ++extra;
      pieces.push(piece);
      yield `Surface Loop(${piece}) = {${tags.join(", ")}};\n`;
      yield `Volume(${piece}) = {${piece}};\n`;
    }
    yield `Physical Volume(${id + 1}) = {${pieces.join(", ")}};\n`;
  }
}

/** For each original point, the element length that suits the smallest cell at it or its images. */
function elementLengths(mesh: WeldedCells): Float64Array {
  const { corners, ringOffsets, cellOffsets, originals } = mesh;
  const lengths = new Float64Array(originals.length).fill(Infinity);
  for (let id = 0; id < mesh.count; id++) {
    const length = ELEMENT_SHARE * mesh.sizes[id] ** (1 / mesh.dimension);
    for (let k = ringOffsets[cellOffsets[id]]; k < ringOffsets[cellOffsets[id + 1]]; k++) {
      lengths[originals[corners[k]]] = Math.min(lengths[originals[corners[k]]], length);
    }
  }
  return lengths;
}
