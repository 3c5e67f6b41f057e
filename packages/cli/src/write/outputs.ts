import { type DomainOptions, isInputError, type Result, type VoxelOptions } from "@va/core";
import { dimensionOf } from "@va/core/options";
import { InputError } from "@va/domain";
import type { OutputFormat } from "@va/io";
import type { Flags } from "../program/flags.ts";
import { type Destination, type Pending, writeAtomically } from "./atomic.ts";
import { checkDestinations } from "./destinations.ts";
import { Encoders, rowsOf } from "./encoders.ts";
import { checkPictureFlags, draw, isPicture, pictureFile } from "./pictures.ts";

/** A file to write: in one of the formats of `@va/io`, or else a picture. */
export interface Output extends Destination {
  readonly format?: OutputFormat;
}

/** The outputs that the flags ask for, with their formats and paths checked. */
export async function planOutputs(flags: Flags, inputs: readonly string[]): Promise<Output[]> {
  const { out = [] } = flags;
  const io = out.every(isPicture) ? undefined : await import("@va/io");
  const formats = out.map((path) => {
    const format = io?.formatOf(path);
    if (!io || format || isPicture(path)) return format;
    const known = [...io.formats, ...io.voxelFormats].map(({ extension }) => extension).join(", ");
    throw new InputError(`--out ${path} names no format; end it in ${known}, .svg or .png`);
  });
  await checkPictureFlags(flags);
  return checkDestinations(out, inputs).map((destination, k) => ({
    ...destination,
    format: formats[k],
  }));
}

/** Refuses what cannot suit the cells to come, so that no solve is wasted. */
export function checkOutputs(
  outputs: readonly Output[],
  flags: Flags,
  options: DomainOptions & VoxelOptions,
): void {
  const { box, origin } = options;
  const dimension = dimensionOf(options);
  for (const { path, format } of outputs) {
    try {
      format?.check({ ...options, dimension });
    } catch (error) {
      throw isInputError(error) ? new InputError(`--out ${path}: ${error.message}`) : error;
    }
  }
  if (flags.look === "ice" && dimension === 3) {
    throw new InputError("--look ice is for 2D cells; leave it out");
  }
  if (!flags.slice) return;
  if (dimension === 2) throw new InputError("--slice is for 3D cells; leave it out");
  const { axis, at } = flags.slice;
  const k = "xyz".indexOf(axis);
  const low = origin?.[k] ?? 0;
  const high = low + (box?.[k] ?? Number.POSITIVE_INFINITY);
  if (at !== undefined && (at < low || at > high)) {
    throw new InputError(
      `--slice ${axis}=${at} misses the box; give a place from ${low} to ${high}`,
    );
  }
}

/** Writes all the outputs, or none. */
export async function writeOutputs(
  outputs: readonly Output[],
  result: Result,
  flags: Flags,
): Promise<void> {
  const formats = outputs.map(({ format }) => format);
  const encoders = new Encoders(rowsOf(formats, result), flags.threads);
  try {
    const files: Pending[] = [];
    let svg: string | undefined;
    for (const output of outputs) {
      const { format, path } = output;
      if (format) files.push({ ...output, chunks: encoders.encode(format, result, path) });
      else {
        svg ??= await draw(result, flags);
        files.push(await pictureFile(output, svg));
      }
    }
    await writeAtomically(files);
  } finally {
    encoders.close();
  }
}
