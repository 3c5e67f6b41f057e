import {
  checkOptions,
  type GenerateOptions,
  isInputError,
  type Notice,
  OptionError,
  type Phase,
} from "@va/core";
import {
  checkInputSize,
  type FileOption,
  type GisReaders,
  type OptionFile,
  readOptionFile,
} from "@va/io";
import { optionsOf, readingOf } from "../settings/parse.ts";
import { fileOfPhase } from "../settings/phases.ts";
import { filesOf } from "../settings/settings.ts";
import type { Setup } from "../settings/setup.ts";

/** @throws RangeError for a file that is too large to read. */
export async function bytesOf(file: Blob): Promise<Uint8Array> {
  checkInputSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

type Region = Pick<GenerateOptions, "box" | "origin" | "domain" | "coordinates" | "crs" | "unit">;

/** Reads the file that a setting names, and blames that setting for its faults. */
export async function readSlot(
  { settings, files }: Setup,
  slot: FileOption,
  region: Region = {},
): Promise<OptionFile> {
  const file = files.find(({ name }) => name === settings[slot]);
  if (!file) {
    throw new OptionError(
      slot,
      `this page has no such file, and a link carries none; open ${settings[slot]} to go on`,
    );
  }
  const gis = (): Promise<GisReaders> => import("@va/gis");
  const options = { ...readingOf(settings, slot), ...region, fileName: file.name, gis };
  try {
    return await readOptionFile(slot, await bytesOf(file), options);
  } catch (error) {
    if (!isInputError(error)) throw error;
    // A reader refuses the value of one of its own options by name, and then the file is not at fault.
    const [, refused] = /^`(\w+)` must be/.exec(error.message) ?? [];
    throw new OptionError(refused ?? slot, error.message);
  }
}

/** Reads the file of a phase, if it has one, as a file of sizes. */
async function readPhase(
  { settings, files }: Setup,
  phase: Phase,
): Promise<OptionFile | undefined> {
  const sizes = fileOfPhase(phase);
  if (sizes === undefined) return undefined;
  try {
    return await readSlot({ settings: { ...settings, sizes }, files }, "sizes");
  } catch (error) {
    throw isInputError(error) ? new OptionError("phase", `in ${sizes}: ${error.message}`) : error;
  }
}

/** The options of `generate`, and what the readers of its files had to remark. */
export async function resolveOptions(
  setup: Setup,
): Promise<{ options: GenerateOptions; notices: Notice[] }> {
  const { phase, ...plain } = optionsOf(setup.settings);
  let options: GenerateOptions = checkOptions(plain);
  const notices: Notice[] = [];
  for (const own of (phase ?? []) as Phase[]) {
    const file = await readPhase(setup, own);
    options = { ...options, phase: [...(options.phase ?? []), { ...own, ...file?.options }] };
    notices.push(...(file?.notices ?? []));
  }
  for (const [slot] of filesOf(setup.settings)) {
    // The outline comes before the grid that is laid under it.
    const { box, origin, domain, coordinates, crs, unit } = options;
    const system = slot === "concentration" && { coordinates, crs, unit };
    const file = await readSlot(setup, slot, { box, origin, domain, ...system });
    options = { ...file.options, ...options };
    // A grid that was laid under the outline settles how that is read, and may cut land out of it.
    if (system && file.options.coordinates) options = { ...options, ...file.options };
    notices.push(...file.notices);
  }
  return { options, notices };
}
