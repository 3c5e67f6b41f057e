import { CommanderError } from "commander";
import { blamed, type Terminal, tell } from "./print/terminal.ts";
import { createProgram } from "./program/program.ts";
import { topicOf } from "./program/topics.ts";

/**
 * Runs `va` in this process.
 *
 * @param args - The words after `va`.
 * @returns The exit code: 0 when done; 2 for bad input or a file that cannot be written, with no file
 * touched; 3 when something that was asked for was not reached, with the best result written.
 *
 * @example
 * ```ts
 * import { run } from "@va/cli";
 *
 * const args = ["generate", "--target", "lognormal:mean=1,sd=0.5", "--count", "100"];
 * const code = await run([...args, "--out", "cells.csv", "--quiet"]);
 * console.log(code); // 0
 * ```
 */
export async function run(args: readonly string[], terminal: Terminal = process): Promise<number> {
  let code = 0;
  const program = createProgram(
    terminal,
    (status) => {
      code = status;
    },
    topicOf(args),
  );
  try {
    await program.parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const { isInputError } = await import("@va/core");
    if (!isInputError(error)) throw error;
    tell(terminal, "error", blamed(error));
    return 2;
  }
}
