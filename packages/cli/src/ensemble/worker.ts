// The program of a worker process. It gets the recipe, and then makes one member for each task. It lives
// through many members, since compiled code runs several times as fast as a first run.
import { generate, isInputError } from "@va/core";
import { blamed } from "../print/terminal.ts";
import { TEMPORARY_PREFIX } from "../write/atomic.ts";
import { planOutputs, writeOutputs } from "../write/outputs.ts";
import type { Outcome, Recipe, Reply, Task } from "./member.ts";
import { flagsFor, withFolders } from "./names.ts";
import { saveRecord } from "./records.ts";
import { holdingSignals } from "./signals.ts";

/** Where this module is, be it source, built or bundled. */
export const WORKER_URL = import.meta.url;

/** The argument that makes a process which starts with this module a worker. */
export const WORKER_ARGUMENT = "va-ensemble-worker";

/** The least time between two reports of progress, in milliseconds. An eye sees no more. */
const PROGRESS_INTERVAL = 100;

if (process.send && process.argv[2] === WORKER_ARGUMENT) serve();

function serve(): void {
  let recipe: Recipe;
  process.on("message", async (message: Recipe | Task) => {
    if ("options" in message) recipe = message;
    else {
      const outcome = await makeMember(recipe, message);
      reply({ outcome, peakMemory: 1024 * process.resourceUsage().maxRSS });
    }
  });
  // The command has ended, perhaps by `kill -9`. The signal has temporary files removed first.
  process.on("disconnect", () => process.kill(process.pid, "SIGTERM"));
  reply({ temporaryPrefix: TEMPORARY_PREFIX });
}

function reply(message: Reply): void {
  // With a callback, a channel that has closed is no error.
  process.send?.(message, undefined, undefined, () => {});
}

/** Does what the single run with this seed does, and records it. */
async function makeMember(recipe: Recipe, { seed, threads }: Task): Promise<Outcome> {
  const flags = { ...flagsFor(recipe.flags, seed), threads };
  let hasBegun = false;
  let reported = performance.now();
  try {
    const result = await generate({
      ...recipe.options,
      seed,
      threads,
      onProgress({ fraction }) {
        hasBegun = true;
        if (performance.now() - reported < PROGRESS_INTERVAL) return;
        reported = performance.now();
        reply({ fraction });
      },
    });
    const write = async (): Promise<Outcome> => {
      const outputs = await planOutputs(flags, []);
      const fileNotices = outputs.flatMap(({ format }, output) =>
        (format?.notices?.(result) ?? []).map((notice) => ({ ...notice, output })),
      );
      const made = { report: result.report, fileNotices };
      await writeOutputs(outputs, result, flags);
      saveRecord(recipe, seed, made);
      return made;
    };
    // No signal comes between the files and their record.
    return await holdingSignals(() => withFolders(flags.out ?? [], write));
  } catch (error) {
    if (isInputError(error)) return { error: blamed(error), refused: hasBegun ? "late" : "early" };
    return { error: `${error}`, stack: (error as Error)?.stack };
  }
}
