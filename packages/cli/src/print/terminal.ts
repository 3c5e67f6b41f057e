import type { Notice, Report } from "@va/core";
import { optionTable } from "@va/core/options";

/** Somewhere to print, such as `process.stdout`. */
export interface Output {
  /** Prints text. */
  write(text: string): unknown;
  /** Whether a person is watching. Only then is progress shown. */
  readonly isTTY?: boolean;
  /** The width of the screen. */
  readonly columns?: number;
}

/** The two streams that a command prints to. */
export interface Terminal {
  /** Gets the summary or the JSON report, and nothing else. */
  readonly stdout: Output;
  /** Gets progress, notes, warnings and errors. */
  readonly stderr: Output;
}

/** The flag that sets a library option. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** The message of an `OptionError`, opened by the flag at fault. */
export function blamed(error: RangeError): string {
  const { message, option } = error as RangeError & { option?: string };
  if (!option) return message;
  const rest = message.startsWith(`${option} `) ? message.slice(option.length) : `: ${message}`;
  return flagOf(option) + rest;
}

/** The packages name their options in backticks, as `pixelSize`; a user of `va` knows --pixel-size. */
export function withFlags(text: string): string {
  return text.replace(/`(\w+)`/g, (quoted, name) =>
    Object.hasOwn(optionTable, name) || name === "config" ? flagOf(name) : quoted,
  );
}

/** Prints one line on standard error. A file's text can never move the cursor or add a line. */
export function tell(terminal: Terminal, kind: "note" | "warning" | "error", text: string): void {
  const line = withFlags(text).replace(/\p{Cc}+/gu, " ");
  terminal.stderr.write(`${kind}: ${line.trim()}\n`);
}

/** The notices of a report. One that an earlier release saved has only the texts of its warnings. */
export function noticesOf({
  notices,
  warnings,
}: Report): readonly Pick<Notice, "level" | "text">[] {
  return notices ?? warnings.map((text) => ({ level: "warning", text }));
}

/** Prints notices, perhaps about one file. `--quiet` hides notes, but never a warning. */
export function tellNotices(
  terminal: Terminal,
  notices: readonly Pick<Notice, "level" | "text">[],
  { quiet, about }: { readonly quiet?: boolean; readonly about?: string },
): void {
  for (const { level, text } of notices) {
    if (level === "warning" || !quiet) tell(terminal, level, about ? `${about}: ${text}` : text);
  }
}
