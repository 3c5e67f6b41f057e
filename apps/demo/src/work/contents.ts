import { type FileOption, readOptionFile, readOptions, readResult, recognise } from "@va/io";
import { restoreSetup, type Setup } from "../settings/setup.ts";
import { type PackedResult, pack } from "./packed.ts";
import { bytesOf } from "./resolve.ts";

/** What an opened file holds. */
export type Contents =
  | { readonly kind: FileOption; readonly isSolid?: boolean }
  | { readonly kind: "saved"; readonly setup: Setup; readonly result?: PackedResult };

/** Reads as much of a file as the form needs. `slot` is the option that the user chose it for. */
export async function contentsOf({
  file,
  slot,
}: {
  file: File;
  slot?: FileOption;
}): Promise<Contents> {
  const bytes = await bytesOf(file);
  const kind = await recognise(bytes, file.name);
  const stem = file.name.replace(/\.json$/i, "");
  if (kind === "result") {
    const result = await readResult(bytes);
    return { kind: "saved", setup: restoreSetup(result.options, stem), result: pack(result) };
  }
  if (slot) return { kind: slot };
  if (kind === "options")
    return { kind: "saved", setup: restoreSetup(await readOptions(bytes), stem) };
  if (kind !== "sizes") return { kind };
  // A table that does not read yet is still taken: the form says what it needs.
  const table = await readOptionFile(kind, bytes).catch(() => undefined);
  return { kind, isSolid: table?.options.measure === "volume" };
}
