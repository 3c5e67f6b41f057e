import { CommanderError } from "commander";
import { createProgram } from "./program.ts";
import { flagOf, type Terminal, tell } from "./terminal.ts";

/** The engine's own `RangeError`s are bugs here, not the user's input. */
const ENGINE_ERROR = /^(?:Invalid (?:typed )?(?:array|string) length|Maximum call stack)/;

/**
 * Runs `va` in this process.
 *
 * @param args - The words after `va`.
 * @returns The exit code: 0 when done; 2 for bad input or a file that cannot be written, with no file
 * touched; 3 when the tolerance was not reached, with the best result written.
 */
export async function run(args: readonly string[], terminal: Terminal = process): Promise<number> {
  let code = 0;
  const program = createProgram(terminal, (status) => {
    code = status;
  });
  try {
    await program.parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof RangeError) || ENGINE_ERROR.test(error.message)) throw error;
    tell(terminal, "error", blamed(error));
    return 2;
  }
}

/** The message of an `OptionError`, opened by the flag at fault. */
function blamed(error: RangeError): string {
  const { message, option } = error as RangeError & { option?: string };
  if (!option) return message;
  const rest = message.startsWith(`${option} `) ? message.slice(option.length) : `: ${message}`;
  return flagOf(option) + rest;
}
