import {
  type Analysis,
  analyze,
  generate,
  type Notice,
  type Progress,
  type Result,
} from "@va/core";
import {
  type Format,
  formatOf,
  formats,
  readColumns,
  type TableColumn,
  type TableOptions,
  voxelFormats,
} from "@va/io";
import {
  analysisPlot,
  colourScale,
  defaultColourBy,
  distributionPlot,
  type FigureOptions,
  figure,
} from "@va/plot";
import type { Setup } from "../settings/setup.ts";
import { serve } from "./channel.ts";
import { contentsOf } from "./contents.ts";
import { checkCount } from "./limit.ts";
import { type PackedResult, pack, unpack, unpackSizes } from "./packed.ts";
import { bytesOf, readSlot, resolveOptions } from "./resolve.ts";

type Range = readonly [number, number];

/** A result, with what the page shows of it. */
export interface Outcome {
  readonly result: PackedResult;
  /** What its map is coloured by, until the user chooses. */
  readonly colourBy: string;
  /** Whether its cells have crystal orientations. */
  readonly isOriented: boolean;
  /** The sizes at the ends of the colour scale. */
  readonly range: Range;
  readonly plots: { readonly density: string; readonly cumulative: string };
  /** The formats that it can be written in, each with what it has to say about this result. */
  readonly formats: readonly (Pick<Format, "extension" | "description"> &
    Pick<Outcome, "notices">)[];
  /** What the run and the readers of its files remarked. */
  readonly notices: readonly Pick<Notice, "level" | "text">[];
  /** How long the cells took to make; absent for a saved result. */
  readonly seconds?: number;
}

export interface Findings {
  readonly analysis: Analysis;
  readonly plot: string;
  /** What the values measure, where that is known. */
  readonly measure?: string;
}

function present(result: Result, shared?: Range): Outcome {
  const { min, max } = colourScale(result.cells.sizes);
  const style = {
    width: 420,
    height: 350,
    background: "none",
    colourRange: shared ?? ([min, max] as const),
  };
  const plots = {
    density: distributionPlot(result, style),
    cumulative: distributionPlot(result, { ...style, kind: "cumulative" }),
  };
  const fitting = [...formats, ...(result.options.voxels ? voxelFormats : [])]
    .filter(({ dimensions }) => dimensions.includes(result.cells.dimension))
    .map(({ extension, description, notices }) => ({
      extension,
      description,
      notices: notices?.(result) ?? [],
    }));
  // A result from the first release has its warnings as text alone.
  const { warnings, notices = warnings.map((text) => ({ level: "warning", text }) as const) } =
    result.report;
  return {
    result: pack(result),
    colourBy: defaultColourBy(result),
    isOriented: result.options.orientations !== undefined,
    range: style.colourRange,
    plots,
    formats: fitting,
    notices,
  };
}

async function sizesOf(
  result: PackedResult,
): Promise<{ sizes: Float64Array; measure: "area" | "volume" }> {
  const measure = result.cells.dimension === 2 ? "area" : "volume";
  return { sizes: await unpackSizes(result), measure };
}

/** All that the page asks of the library, away from the thread that draws the page. */
const library = {
  async generate(
    { setup, range }: { setup: Setup; range?: Range },
    onProgress: (progress: Progress) => void,
  ): Promise<Outcome> {
    const { options, notices } = await resolveOptions(setup);
    checkCount(options);
    const start = performance.now();
    const result = await generate({ ...options, onProgress });
    const seconds = (performance.now() - start) / 1000;
    const outcome = present(result, range);
    return { ...outcome, notices: [...outcome.notices, ...notices], seconds };
  },

  present: async (result: PackedResult): Promise<Outcome> => present(await unpack(result)),

  /** Analyses a table of sizes, or the sizes of cells. */
  async analyse(source: Setup | PackedResult): Promise<Findings> {
    const { sizes = [], measure } =
      "cells" in source ? await sizesOf(source) : (await readSlot(source, "sizes")).options;
    const section = "settings" in source && source.settings.section !== undefined;
    const analysis = analyze(sizes, { measure, section });
    const label = measure && measure[0].toUpperCase() + measure.slice(1);
    return {
      analysis,
      measure,
      plot: analysisPlot(sizes, analysis, { label, background: "none" }),
    };
  },

  contentsOf,

  async columns({ file, options }: { file: File; options: TableOptions }): Promise<TableColumn[]> {
    return readColumns(await bytesOf(file), options);
  },

  async otherColumns(setup: Setup): Promise<string[]> {
    const { columns = [] } = (await readSlot(setup, "sizes")).options;
    return columns.map(({ name }) => name);
  },

  async write({ result, extension }: { result: PackedResult; extension: string }): Promise<Blob> {
    const format = formatOf(extension);
    if (!format) throw new Error(`there is no writer for ${extension}`);
    return new Blob([...format.encode(await unpack(result))] as BlobPart[], {
      type: format.mediaType,
    });
  },

  async figure({
    result,
    options,
  }: {
    result: PackedResult;
    options: FigureOptions;
  }): Promise<Blob> {
    return new Blob([figure(await unpack(result), options)], { type: "image/svg+xml" });
  },

  async png(bitmap: ImageBitmap): Promise<Blob> {
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
    canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
    return canvas.convertToBlob({ type: "image/png" });
  },
};

export type Library = typeof library;
serve(library);
