// `{seed}` in the names of outputs, and the folders that such names call for.
import { existsSync, mkdirSync, rmdirSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "@va/domain";
import { fileError } from "../file-error.ts";
import type { Flags } from "../program/flags.ts";

/** What stands for the seed in a name. */
export const SEED = "{seed}";

/** The flags of the single run with this seed. */
export function flagsFor(flags: Flags, seed: number): Flags {
  return { ...flags, seed, out: flags.out?.map((name) => name.replaceAll(SEED, `${seed}`)) };
}

/** The innermost folder of a name that is the same for every seed. */
export function commonFolder(name: string): string {
  const folder = dirname(name);
  return folder.includes(SEED) ? commonFolder(folder) : folder;
}

/** Only folders that are named after a seed are made, so that a slip in the rest of a path is caught. */
export function checkCommonFolders(names: readonly string[]): void {
  const name = names.find((one) => !existsSync(commonFolder(one)));
  if (name === undefined) return;
  throw new InputError(
    `cannot write ${name}: there is no folder ${commonFolder(name)}; make it first`,
  );
}

/** The folders that some files need and that do not exist, each after the one that holds it. */
export function missingFolders(paths: readonly string[]): string[] {
  const above = (path: string): string[] => {
    const folder = dirname(path);
    return folder === path || existsSync(folder) ? [] : [...above(folder), folder];
  };
  return [...new Set(paths.flatMap(above))];
}

/** Removes those of `missingFolders` that have been made and are empty. */
export function removeEmpty(folders: readonly string[]): void {
  for (const folder of folders.toReversed()) {
    try {
      rmdirSync(folder);
    } catch {
      // It holds files, or was never made.
    }
  }
}

/** Does work with the folders that some files need. A new folder stays only if it gets a file. */
export async function withFolders<T>(paths: readonly string[], work: () => Promise<T>): Promise<T> {
  const folders = missingFolders(paths);
  try {
    for (const folder of folders) {
      try {
        mkdirSync(folder, { recursive: true });
      } catch (error) {
        throw fileError(error, "write", folder);
      }
    }
    return await work();
  } finally {
    removeEmpty(folders);
  }
}
