import { randomBytes } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  fdatasync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { fileError } from "../file-error.ts";

/** A place to write to. */
export interface Destination {
  /** The path as the user gave it. */
  readonly path: string;
  /** The path with its links followed, so that a link stays a link. */
  readonly real: string;
  /** The permissions of the file that is replaced. */
  readonly mode?: number;
}

/** A destination with its content. */
export interface Pending extends Destination {
  readonly chunks: Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A large file goes to the disk in steps of this many bytes while the rest is encoded, not all at its end. */
const FLUSH_BYTES = 1 << 24;

/** How the names of this process's temporary files start, by which another can remove what it left. */
export const TEMPORARY_PREFIX = `.va-${randomBytes(6).toString("hex")}-`;
let temporaryCount = 0;

/** A fresh name in the same folder, since only there is a rename atomic. */
export function temporaryBeside(path: string): string {
  return join(dirname(path), `${TEMPORARY_PREFIX}${temporaryCount++}.tmp`);
}

/**
 * Streams every file to a temporary one, and only then moves them all into place. A failure or a signal
 * before that leaves the old files whole and nothing else behind.
 */
export async function writeAtomically(files: readonly Pending[]): Promise<void> {
  const temporaries = files.map(({ real }) => temporaryBeside(real));
  const cleanUp = (): void => {
    for (const temporary of temporaries) rmSync(temporary, { force: true });
    for (const signal of SIGNALS) process.off(signal, stop);
  };
  const stop = (signal: NodeJS.Signals): void => {
    cleanUp();
    // Dying of the signal itself tells a shell's loop to stop too.
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, stop);

  let current = "";
  try {
    for (const [k, file] of files.entries()) {
      current = file.path;
      await stream(file, temporaries[k]);
    }
    // Without an await, no signal is handled between one rename and the next.
    for (const [k, file] of files.entries()) {
      current = file.path;
      renameSync(temporaries[k], file.real);
    }
  } catch (error) {
    throw fileError(error, "write", current);
  } finally {
    cleanUp();
  }
}

async function stream({ chunks, mode }: Pending, path: string): Promise<void> {
  // Opened without an await, so that a signal's clean-up cannot come just before the file exists.
  const descriptor = openSync(path, "wx", mode);
  // The system reports a failure of the disk only once, so one in the background is kept.
  let flushing: Promise<Error | null> = Promise.resolve(null);
  try {
    if (mode !== undefined) keepMode(descriptor, mode);
    let unflushed = 0;
    for await (const chunk of chunks) {
      writeFileSync(descriptor, chunk);
      unflushed += chunk.length;
      if (unflushed >= FLUSH_BYTES) {
        unflushed = 0;
        flushing = flushing.then((failure) => failure ?? flush(descriptor));
      }
      await setImmediate();
    }
    const failure = await flushing;
    if (failure) throw failure;
    fsyncSync(descriptor);
  } finally {
    await flushing;
    closeSync(descriptor);
  }
  await setImmediate();
}

/** Sends what was written to the disk, in the background. Gives the error, if there is one. */
function flush(descriptor: number): Promise<Error | null> {
  return new Promise((resolve) => fdatasync(descriptor, resolve));
}

function keepMode(descriptor: number, mode: number): void {
  try {
    fchmodSync(descriptor, mode);
  } catch {
    // Memory sticks and some network drives have no permissions to keep.
  }
}
