import {
  accessSync,
  constants,
  lstatSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "@va/domain";
import { fileError } from "../file-error.ts";
import { type Destination, temporaryBeside } from "./atomic.ts";

const FOLDS_CASE = process.platform === "darwin" || process.platform === "win32";

/** Proves, before any work, that each output can be written and would replace no input or other output. */
export function checkDestinations(
  paths: readonly string[],
  inputs: readonly string[],
): Destination[] {
  const taken = new Map<string, string>();
  for (const input of inputs) {
    try {
      taken.set(identity(input === "-" ? "/dev/stdin" : input), `the input ${input}`);
    } catch {
      // Reading the input will say what is wrong with it.
    }
  }
  const writable = new Set<string>();
  return paths.map((path) => {
    try {
      const destination = check(path, writable);
      const key = identity(destination.real);
      const other = taken.get(key);
      if (other) throw new InputError(`--out ${path} would replace ${other}; choose another name`);
      taken.set(key, `the output ${path}`);
      return destination;
    } catch (error) {
      throw fileError(error, "write", path);
    }
  });
}

/** `writable` holds the folders that have passed, since an ensemble has thousands of files in one. */
function check(path: string, writable: Set<string>): Destination {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) {
    const kind = old.isDirectory() ? "a folder" : "a device or a pipe";
    throw new InputError(`cannot write ${path}: it is ${kind}; name an ordinary file`);
  }
  if (!statSync(dirname(path), { throwIfNoEntry: false })) {
    throw new InputError(
      `cannot write ${path}: there is no folder ${dirname(path)}; make it first`,
    );
  }
  if (old) accessSync(path, constants.W_OK);
  const real = followLinks(path);
  if (!writable.has(dirname(real))) {
    const probe = temporaryBeside(real);
    writeFileSync(probe, "", { flag: "wx" });
    rmSync(probe);
    writable.add(dirname(real));
  }
  return { path, real, mode: old && old.mode & 0o777 };
}

/** Like `realpath`, but the file itself need not exist yet. */
function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const real = join(folder, basename(path));
  const isLink = lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(folder, readlinkSync(real))) : real;
}

/** Equal for two names of one file. */
function identity(path: string): string {
  const file = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (file?.ino) return `${file.dev}:${file.ino}`;
  return FOLDS_CASE ? resolve(path).toLowerCase() : resolve(path);
}
