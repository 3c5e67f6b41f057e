import { checkOptions, type Result, type SavedOptions } from "@va/core";
import { decodeText, readCdf, readResult, readSizes } from "@va/io";
import type { Slot } from "../settings/settings.ts";
import { bytesOf } from "./resolve.ts";

/** What a dropped file holds. */
export type Contents =
  | { readonly kind: Slot; readonly isSolid?: boolean }
  | { readonly kind: "result"; readonly result: Result }
  | { readonly kind: "options"; readonly options: SavedOptions };

/** Tells a file's kind from its name and its start. Where tables look alike, the form can overrule. */
export async function recognise(file: File): Promise<Contents> {
  const name = file.name.toLowerCase();
  const start = name.endsWith(".xlsx") ? "" : decodeText(await bytesOf(file.slice(0, 2000)));
  if (/"format"\s*:\s*"voronoi-area"/.test(start)) {
    return { kind: "result", result: await readResult(await bytesOf(file)) };
  }
  if (
    /^\s*\{/.test(start) &&
    /"(target|count|box|method)"\s*:/.test(start) &&
    !/"type"\s*:/.test(start)
  ) {
    return { kind: "options", options: checkOptions(parseJson(decodeText(await bytesOf(file)))) };
  }
  const isOutline =
    /"(Feature(Collection)?|(Multi)?Polygon)"|POLYGON\s*\(|^\s*(x\W+y|lon\w*\W+lat\w*)\W*$/im;
  if (/\.(geojson|wkt)$/.test(name) || isOutline.test(start)) return { kind: "domain" };
  if (/concentration/.test(name)) return { kind: "concentration" };

  const words = `${name} ${start.toLowerCase()}`;
  if (/cdf|cumul|passing|finer/.test(words)) return { kind: "cdf" };
  const isNarrow = start.split("\n").every((line) => line.split(/[,;\t]/).length <= 3);
  if (/histogram/.test(name) || (isNarrow && /\b(counts?|freq\w*|bins?|retained)\b/.test(words))) {
    return { kind: "histogram" };
  }
  if (!/[a-df-z]/i.test(start) && (await isCurve(file))) return { kind: "cdf" };
  // A table that does not read yet is still taken: the form says what it needs.
  const sample = await readSizes(await bytesOf(file)).catch(() => undefined);
  return { kind: "sizes", isSolid: sample?.measure === "volume" };
}

/** Whether a table of bare numbers reads as a cumulative curve with nothing assumed. */
async function isCurve(file: File): Promise<boolean> {
  if (file.size > 100_000) return false;
  const curve = await readCdf(await bytesOf(file)).catch(() => undefined);
  return curve !== undefined && !curve.notes.some((note) => /running count|falls/.test(note));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new RangeError("the file is not valid JSON; check that it is whole");
  }
}
