import { type GenerateOptions, isInputError, type Notice } from "@va/core";
import { InputError } from "@va/domain";
import { looksSaved } from "../saved/read-result.ts";
import type { Noted } from "../table/rows.ts";
import { type GridOptions, readGrid } from "./grid/grid.ts";
import type { Noticed } from "./notices.ts";
import { type OrientationsOptions, readOrientations } from "./orientations.ts";
import { type OutlineFileOptions, readOutline } from "./outline.ts";
import type { FileOption } from "./recognise.ts";
import { readCdf } from "./sizes/cdf.ts";
import { readEachRow } from "./sizes/each-row.ts";
import { type HistogramOptions, readHistogram } from "./sizes/histogram.ts";
import { holdsOnlyPolygons, readPolygonSample } from "./sizes/outline-sizes.ts";
import { readSizes } from "./sizes/sizes.ts";
import { openingText } from "./text.ts";

/**
 * How to read files, with the options that are already settled. Only `decimal` bears on every file:
 * `sheet`, `column` and the like describe the file of sizes, not an outline or a grid beside it.
 */
export interface ReadingOptions
  extends HistogramOptions,
    OutlineFileOptions,
    GridOptions,
    OrientationsOptions {
  /** Each row of the file of sizes is to be a cell, so none may be skipped, and all columns are read. */
  readonly oneEach?: boolean;
}

/** What the file of one option gives. */
export interface OptionFile {
  /** That option's data, and the options that the file settles, such as `measure`. */
  readonly options: GenerateOptions;
  /** What the reader assumed or left out. */
  readonly notices: readonly Notice[];
}

type Reader = (
  bytes: Uint8Array,
  reading: ReadingOptions,
) => Promise<GenerateOptions & Noted & Noticed>;

const GEOJSON_POLYGON = /"type"\s*:\s*"(?:Multi)?Polygon"/;
const SIZE_PROPERTY = /"[^"]*(?:area|diam|radius|size|volume)[^"]*"\s*:/i;

/** The sizes in a table. Polygons give their areas, unless they are GeoJSON with a property of sizes. */
async function readSample(bytes: Uint8Array, reading: ReadingOptions): ReturnType<Reader> {
  const isPolygons = holdsOnlyPolygons(bytes, reading.fileName);
  if (reading.oneEach && isPolygons) {
    throw new InputError("`oneEach` takes a table, and this file holds polygons; export it as CSV");
  }
  if (reading.oneEach) return readEachRow(bytes, reading);
  if (isPolygons) return readPolygonSample(bytes, reading);
  try {
    return await readSizes(bytes, reading);
  } catch (error) {
    const opening = openingText(bytes);
    const hasNoSizes = GEOJSON_POLYGON.test(opening) && !SIZE_PROPERTY.test(opening);
    if (!isInputError(error) || reading.column !== undefined || !hasNoSizes) throw error;
    return readPolygonSample(bytes, reading);
  }
}

const READERS: Readonly<Record<FileOption, Reader>> = {
  sizes: readSample,
  cdf: readCdf,
  histogram: readHistogram,
  concentration: (bytes, reading) => {
    const { decimal, fileName, sibling, gis, variable, time, fillLand } = reading;
    const { box, origin, domain, coordinates, crs, unit } = reading;
    const region = { box, origin, domain, coordinates, crs, unit };
    return readGrid(bytes, {
      decimal,
      fileName,
      sibling,
      gis,
      variable,
      time,
      fillLand,
      ...region,
    });
  },
  orientations: (bytes, { decimal, angleColumns, angleUnit }) =>
    readOrientations(bytes, { decimal, angleColumns, angleUnit }),
  domain: (bytes, { decimal, coordinates, crs, fileName, sibling, gis }) =>
    readOutline(bytes, { decimal, coordinates, crs, fileName, sibling, gis }),
};

/**
 * Reads the file that an option names, with the reader that suits the option.
 *
 * @throws RangeError for a saved result, and for whatever that reader refuses.
 *
 * @example
 * ```ts
 * import { readFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { readOptionFile } from "@va/io";
 *
 * const { options, notices } = await readOptionFile("sizes", await readFile("measured.csv"));
 * for (const { text } of notices) console.log(text);
 * const result = await generate({ ...options, count: 100, seed: 1 });
 * ```
 */
export async function readOptionFile(
  option: FileOption,
  bytes: Uint8Array,
  reading: ReadingOptions = {},
): Promise<OptionFile> {
  if (looksSaved(openingText(bytes))) {
    const instead = option === "sizes" ? ", or give the .csv of its cells" : "";
    throw new InputError(`this is a saved result; repeat it with \`config\`${instead}`);
  }
  const { notes: _, notices, ...options } = await READERS[option](bytes, reading);
  return { options, notices };
}
