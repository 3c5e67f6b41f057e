import type { Result } from "@va/core";
import { InputError } from "@va/domain";
import { encodeJson, writeJson } from "../saved/write-json.ts";
import { type CellRange, splitRange, wholeRange } from "./bytes/cell-range.ts";
import { utf8 } from "./chunks.ts";
import { pickColumns } from "./columns.ts";
import { encodeCsv, writeCsv } from "./csv/csv.ts";
import { writeShoreCsv } from "./csv/shore.ts";
import { checkVerticesCsv, encodeVerticesCsv, writeVerticesCsv } from "./csv/vertices.ts";
import type { Format, OutputFormat, WriteOptions, WriteRequest } from "./format.ts";
import { writeGeo } from "./geo/geo.ts";
import { shortEdgeNotices } from "./geo/notices.ts";
import { encodeGeoJson, planarRange, writeGeoJson } from "./geojson.ts";
import { encodeObj, writeObj } from "./obj.ts";
import { damaskYamlNotices, writeDamaskYaml } from "./voxels/damask-yaml.ts";
import { checkInpGrid, inpNotices, writeInp } from "./voxels/inp.ts";
import { vtiNotices, writeVti } from "./voxels/vti.ts";
import { writeVtu } from "./vtu.ts";

/** What a format declares. `completed` adds the steps that all formats share. */
interface Definition extends Omit<Format, "write">, Pick<OutputFormat, "notices" | "ranges"> {
  /** Gives the text. The result comes with only the columns that were asked for. */
  readonly write: (result: Result, options?: WriteOptions) => Iterable<string>;
  /** Gives the same as UTF-8, where the format has a quicker way than through the text. */
  readonly encode?: (result: Result) => Iterable<Uint8Array>;
  /** Refuses what the format cannot hold, besides a wrong dimension. */
  readonly check?: (request: WriteRequest) => void;
}

const DEFINITIONS: readonly Definition[] = [
  {
    extension: ".csv",
    description: "A row a cell",
    mediaType: "text/csv",
    dimensions: [2, 3],
    write: writeCsv,
    ...byRanges(wholeRange, encodeCsv, { withRings: false }),
  },
  {
    extension: ".vertices.csv",
    description: "A row a vertex",
    mediaType: "text/csv",
    dimensions: [2],
    write: writeVerticesCsv,
    encode: encodeVerticesCsv,
    check: checkVerticesCsv,
  },
  {
    extension: ".shore.csv",
    description: "The domain's outline",
    mediaType: "text/csv",
    dimensions: [2],
    write: writeShoreCsv,
  },
  {
    extension: ".json",
    description: "The whole result",
    mediaType: "application/json",
    dimensions: [2, 3],
    write: writeJson,
    encode: encodeJson,
  },
  {
    extension: ".geojson",
    description: "A feature a cell",
    mediaType: "application/geo+json",
    dimensions: [2],
    write: writeGeoJson,
    ...byRanges(planarRange, encodeGeoJson, { withRings: true }),
  },
  {
    extension: ".geo",
    description: "Gmsh geometry",
    mediaType: "text/plain",
    dimensions: [2, 3],
    write: writeGeo,
    notices: shortEdgeNotices,
  },
  {
    extension: ".vtu",
    description: "VTK unstructured grid",
    mediaType: "application/xml",
    dimensions: [2, 3],
    write: writeVtu,
  },
  {
    extension: ".obj",
    description: "Wavefront surfaces",
    mediaType: "model/obj",
    dimensions: [2, 3],
    write: writeObj,
    encode: encodeObj,
  },
];

const VOXEL_DEFINITIONS: readonly Definition[] = [
  {
    extension: ".vti",
    description: "Voxels, for DAMASK",
    mediaType: "application/xml",
    dimensions: [2, 3],
    write: writeVti,
    check: gridOf,
    notices: vtiNotices,
  },
  {
    extension: ".yaml",
    description: "DAMASK's materials",
    mediaType: "application/yaml",
    dimensions: [2, 3],
    write: writeDamaskYaml,
    notices: damaskYamlNotices,
  },
  {
    extension: ".inp",
    description: "Voxels, for Abaqus",
    mediaType: "text/plain",
    dimensions: [2, 3],
    write: writeInp,
    check: (request) => checkInpGrid(gridOf(request)),
    notices: inpNotices,
  },
];

/** The formats that need nothing but cells of one of their dimensions. */
export const formats: readonly OutputFormat[] = DEFINITIONS.map(completed);

/** The formats of solvers that work on voxels. `.vti` and `.inp` need a result with the option `voxels`. */
export const voxelFormats: readonly OutputFormat[] = VOXEL_DEFINITIONS.map(completed);

/**
 * The format that a file's name asks for, in any letter case. The longest extension wins.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { formatOf } from "@va/io";
 *
 * const result = await generate({ target: "lognormal:mean=1,sd=0.5", count: 100, seed: 1 });
 * const format = formatOf("cells.vtu");
 * if (format) await writeFile("cells.vtu", format.encode(result));
 * console.log(format?.dimensions); // [2, 3]
 * ```
 */
export function formatOf(fileName: string): OutputFormat | undefined {
  const name = fileName.toLowerCase();
  return [...formats, ...voxelFormats]
    .filter(({ extension }) => name.endsWith(extension))
    .sort((a, b) => b.extension.length - a.extension.length)[0];
}

function completed(definition: Definition): OutputFormat {
  return {
    ...definition,
    check(request: WriteRequest): void {
      checkDimension(definition, request.dimension);
      definition.check?.(request);
    },
    encode(result: Result, options: WriteOptions = {}): Iterable<Uint8Array> {
      const picked = options.columns ? pickColumns(result, options.columns) : result;
      return definition.encode?.(picked) ?? utf8(definition.write(picked, options));
    },
  };
}

/** The encoders of a format in which each cell's text depends on that cell alone. */
function byRanges(
  rangeOf: (result: Result) => CellRange,
  encode: (range: CellRange) => Iterable<Uint8Array>,
  { withRings }: { withRings: boolean },
): Pick<Definition, "encode" | "ranges"> {
  return {
    encode: (result) => encode(rangeOf(result)),
    ranges: {
      split: (result, count) => splitRange(rangeOf(result), count, withRings),
      encode: (range) => encode(range as CellRange),
    },
  };
}

function checkDimension({ extension, dimensions }: Definition, dimension: 2 | 3): void {
  if (dimensions.includes(dimension)) return;
  const able = DEFINITIONS.filter((other) => other.dimensions.includes(dimension));
  const names = able.map((other) => other.extension);
  throw new InputError(
    `${extension} cannot hold ${dimension}D cells; write ${names.slice(0, -1).join(", ")} or ${names.at(-1)}`,
  );
}

function gridOf({ voxels, dimension, extrude }: WriteRequest): readonly number[] {
  if (voxels) return voxels;
  const example = dimension === 2 && !extrude ? "256x256" : "64x64x64";
  throw new InputError(`this format holds a grid; give \`voxels\`, such as ${example}`);
}
