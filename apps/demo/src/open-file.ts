import { batch } from "@preact/signals";
import { optionTable } from "@va/core/options";
import type { FileOption } from "@va/io";
import { keep } from "./files.ts";
import { sentence } from "./format.ts";
import { adopt } from "./runs.ts";
import {
  cleared,
  fileNamesOf,
  hasRegion,
  ON,
  REGION_KEYS,
  type Settings,
  TABLE_KINDS,
  TARGET_KEYS,
  tableKindOf,
} from "./settings/settings.ts";
import { change, example, notice, settings, tab } from "./state.ts";
import { inWorker } from "./work/job.ts";

export const USUAL_COUNT = "2000";

/** Opens a file for whatever it holds, or else for the slot that the user chose it for. */
export async function openFile(file: File, slot?: FileOption): Promise<void> {
  notice.value = undefined;
  // The file that a link asks for keeps the link's settings.
  if (fileNamesOf(settings.value).includes(file.name)) return keep([file]);
  try {
    const contents = await inWorker((library) => library.call("contentsOf", { file, slot }));
    batch(() => {
      if (contents.kind !== "saved") {
        keep([file]);
        const solid = contents.isSolid ? { ...cleared(REGION_KEYS), dimension: "3" } : {};
        return change({ ...changeFor(contents.kind, file.name), ...solid });
      }
      const { setup, result } = contents;
      keep(setup.files);
      settings.value = setup.settings;
      example.value = undefined;
      tab.value = "cells";
      if (result) adopt(result);
    });
  } catch (error) {
    notice.value = `${file.name}: ${sentence((error as Error).message)}`;
  }
}

/** The change that puts a file to use, and drops what was tied to the old unit of length. */
export function changeFor(slot: FileOption, name: string): Settings {
  if (!optionTable[slot].gives) return { [slot]: name };
  const { count = USUAL_COUNT, domain } = settings.value;
  const file = { [slot]: name, pin: undefined };
  if (slot === "domain")
    return { ...cleared(REGION_KEYS), ...file, ...fitted(settings.value, count) };
  const target = cleared([...TARGET_KEYS, "scales", "nodes", "quadrature", "rescale"]);
  // One table of rows takes the place of another, in the same region, even if its numbers look like a curve.
  if (TABLE_KINDS.includes(slot) && settings.value.oneEach) {
    const rescale = hasRegion(settings.value) ? ON : undefined;
    return { ...target, sizes: name, oneEach: ON, rescale };
  }
  const extent = domain === undefined ? { ...cleared(REGION_KEYS), count } : { count: undefined };
  return { ...target, ...extent, ...file };
}

/** How cells fit a new region: a law is scaled to keep the count, and rows to fill it, but measured sizes are never scaled unasked. */
export function fitted(settings: Settings, count: string): Settings {
  if (settings.oneEach) return { rescale: ON };
  return tableKindOf(settings) ? cleared(["count", "rescale"]) : { count, rescale: ON };
}
