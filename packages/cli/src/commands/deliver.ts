import type { Result, RunOptions } from "@va/core";
import { withFolders } from "../ensemble/names.ts";
import { progressBar } from "../print/progress.ts";
import { summarize } from "../print/summary.ts";
import { noticesOf, type Terminal, tellNotices } from "../print/terminal.ts";
import type { Flags } from "../program/flags.ts";
import { type Output, writeOutputs } from "../write/outputs.ts";

/** Makes a result under a progress bar, writes its files and reports on it. */
export async function deliver(
  make: (watch: RunOptions) => Promise<Result>,
  outputs: readonly Output[],
  flags: Flags,
  terminal: Terminal,
): Promise<Result> {
  const bar = progressBar(terminal.stderr, flags.quiet);
  const paths = outputs.map(({ path }) => path);
  let result: Result;
  try {
    result = await make({ onProgress: bar.show, threads: flags.threads });
    if (paths.length > 0) bar.say(`writing ${paths.join(", ")}`);
    await withFolders(paths, () => writeOutputs(outputs, result, flags));
  } finally {
    bar.clear();
  }
  if (flags.json) printJson(result.report, terminal);
  else if (!flags.quiet) terminal.stdout.write(summarize(result, paths));
  tellNotices(terminal, noticesOf(result.report), flags);
  for (const { path, format } of outputs) {
    tellNotices(terminal, format?.notices?.(result) ?? [], { ...flags, about: path });
  }
  return result;
}

/** Prints what `--json` asks for. */
export function printJson(report: object, terminal: Terminal): void {
  terminal.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
}
