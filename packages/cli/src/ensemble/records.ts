// What `--resume` goes by. Each member that is written gets a small record of the options that made it,
// the digests of its files, and its report. A file a member needs no lock when commands share a folder.
// A record that is missing, damaged or untrue only means that its member is made again.
import { createHash } from "node:crypto";
import {
  closeSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, join, relative } from "node:path";
import type { GenerateOptions } from "@va/core";
import { optionTable } from "@va/core/options";
import type { Flags } from "../program/flags.ts";
import { VERSION } from "../program/version.ts";
import type { Made, Recipe } from "./member.ts";
import { commonFolder, flagsFor, removeEmpty } from "./names.ts";

/** The folder of the records, beside the first output. It is hidden, so `*` matches only members. */
const FOLDER = ".va-resume";

/** What is recorded of a member. */
export interface MemberRecord extends Made {
  /** The digest of its recipe. */
  readonly digest: string;
  /** The digest of each of its files. */
  readonly files: readonly string[];
}

/** The digest of all that decides the members' bytes, but for the seed. Inputs count by their data. */
export function digestOf(flags: Flags, options: GenerateOptions): string {
  const drawing = Object.entries(optionTable)
    .filter(([, { group }]) => group === "pictures")
    .map(([name]) => [name, flags[name as keyof Flags]])
    .filter(([, value]) => value !== undefined);
  // A name picks a format. Its folder may be spelt otherwise, or have moved.
  const names = flags.out?.map((name) => basename(name));
  const all = [VERSION, { ...options, seed: undefined }, drawing, names];
  return sha256(
    JSON.stringify(all, (_, value) => {
      if (ArrayBuffer.isView(value)) return sha256(value as NodeJS.ArrayBufferView);
      return typeof value === "number" && !Number.isFinite(value) ? `${value}` : value;
    }),
  );
}

/** Records a member whose files have just been written. */
export function saveRecord({ flags, digest }: Recipe, seed: number, made: Made): void {
  if (!flags.out) return;
  attempt(() => {
    const record: MemberRecord = { ...made, digest, files: fileDigests(flags, seed) };
    mkdirSync(recordFolder(flags), { recursive: true });
    writeFileSync(recordPath(flags, seed), JSON.stringify(record));
  });
}

/** The record of a seed, whichever options made it. */
export function readRecord(flags: Flags, seed: number): MemberRecord | undefined {
  const record = attempt(() => JSON.parse(readFileSync(recordPath(flags, seed), "utf8")));
  return record?.report?.seed === seed ? record : undefined;
}

/** The member as it was recorded, if this recipe made it and all its files still have the same bytes. */
export function keptMember({ flags, digest }: Recipe, seed: number): Made | undefined {
  const record = readRecord(flags, seed);
  if (record?.digest !== digest) return undefined;
  const isWhole = attempt(() => fileDigests(flags, seed).join() === record.files.join());
  return isWhole ? { ...record, isKept: true } : undefined;
}

/** Removes the records of some seeds, and their folder unless it holds those of another ensemble. */
export function removeRecords(flags: Flags, seeds: readonly number[]): void {
  if (!flags.out) return;
  for (const seed of seeds) attempt(() => rmSync(recordPath(flags, seed)));
  removeEmpty([recordFolder(flags)]);
}

function recordFolder({ out = [] }: Flags): string {
  return join(commonFolder(out[0]), FOLDER);
}

/** A record is named by a digest of the member's first path, which may be too long to go in a name. */
function recordPath(flags: Flags, seed: number): string {
  const folder = recordFolder(flags);
  const [first] = flagsFor(flags, seed).out ?? [];
  return join(folder, `${seed}-${sha256(relative(folder, first)).slice(0, 16)}.json`);
}

function fileDigests(flags: Flags, seed: number): string[] {
  const buffer = Buffer.allocUnsafe(1 << 16);
  return (flagsFor(flags, seed).out ?? []).map((path) => {
    const hash = createHash("sha256");
    const file = openSync(path, "r");
    try {
      for (let length = readSync(file, buffer); length > 0; length = readSync(file, buffer)) {
        hash.update(buffer.subarray(0, length));
      }
    } finally {
      closeSync(file);
    }
    return hash.digest("hex");
  });
}

function sha256(data: string | NodeJS.ArrayBufferView): string {
  return createHash("sha256").update(data).digest("hex");
}

/** Records only save time, so trouble with one never fails a member. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
