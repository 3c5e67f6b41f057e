// What the command and its worker processes say to each other. All of it is plain data.
import type { GenerateOptions, Notice, Report } from "@va/core";
import type { Flags } from "../program/flags.ts";

/** What all members of an ensemble share. */
export interface Recipe {
  /** The command's flags, with `{seed}` still in the names. */
  readonly flags: Flags;
  /** The options with the data of the input files. Each member replaces the seed. */
  readonly options: GenerateOptions;
  /** The digest of all that decides the members' bytes, but for the seed. */
  readonly digest: string;
}

/** One member to make. */
export interface Task {
  readonly seed: number;
  readonly threads: number;
}

/** A member whose files are written, whether it converged or not. */
export interface Made {
  readonly report: Report;
  /** What the formats have to say, each about one of the member's outputs. */
  readonly fileNotices: readonly (Pick<Notice, "level" | "text"> & { readonly output: number })[];
  /** Whether an earlier command made it. */
  readonly isKept?: boolean;
}

/** A member that wrote nothing. */
export interface Failure {
  /** The cause, in one line. */
  readonly error: string;
  /** For bad input: whether it was found before the run's first step, or later. */
  readonly refused?: "early" | "late";
  /** For a bug: where it happened. */
  readonly stack?: string;
}

/** How a member ended. */
export type Outcome = Made | Failure;

/** A message from a worker. */
export type Reply =
  /** How the names of its temporary files start. */
  | { readonly temporaryPrefix: string }
  /** The share of the member that is done. */
  | { readonly fraction: number }
  /** The end of the member, and the most memory that the worker has held, in bytes. */
  | { readonly outcome: Outcome; readonly peakMemory: number };
