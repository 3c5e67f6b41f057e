// `va generate --seeds`: the inputs are read and checked once, and worker processes make the members.
import { existsSync } from "node:fs";
import { InputError } from "@va/domain";
import { type Terminal, tellNotices } from "../print/terminal.ts";
import type { Flags } from "../program/flags.ts";
import { gatherOptions, inputPaths } from "../read/options.ts";
import { connectedFor } from "../write/one-ring.ts";
import { checkOutputs } from "../write/outputs.ts";
import type { Outcome, Recipe } from "./member.ts";
import { missingFolders, removeEmpty } from "./names.ts";
import { Outcomes } from "./outcomes.ts";
import { planMembers } from "./plan.ts";
import { Printer } from "./printer.ts";
import { digestOf, keptMember, readRecord, removeRecords } from "./records.ts";
import { type Member, makeMembers } from "./schedule.ts";
import { parseSeeds, saySeeds } from "./seeds.ts";
import { onSignals } from "./signals.ts";

/** Makes a member for each seed of a list, and gives the exit code. */
export async function runEnsemble(list: string, flags: Flags, terminal: Terminal): Promise<number> {
  const seeds = parseSeeds(list);
  const { recipe, members } = await prepare(seeds, flags, terminal);
  const outcomes = new Outcomes(seeds);
  const printer = new Printer(outcomes, flags, terminal);
  if (flags.resume) keepWritten(recipe, members, outcomes, printer, terminal);

  let signal: NodeJS.Signals | undefined;
  // A member that ends well just as the others are stopped shows that their fault was not common to all.
  while (!signal && outcomes.bySeed.size < seeds.length && !outcomes.commonFault()) {
    const rest = members.filter(({ seed }) => !outcomes.bySeed.has(seed));
    signal = await makeUntilStopped(recipe, rest, outcomes, printer);
  }
  const fault = outcomes.commonFault();
  if (!signal && fault) {
    const tried = outcomes.seedsThat(() => true);
    const isGuess = fault.refused === "late" && tried.length < seeds.length;
    const aside = ` (${saySeeds(tried)} failed, so the rest were not tried)`;
    throw new InputError(fault.error + (isGuess ? aside : ""));
  }
  printer.close(signal !== undefined);
  if (signal) {
    // Dying of the signal itself tells a shell's loop to stop too.
    process.kill(process.pid, signal);
    return 3;
  }
  const code = outcomes.exitCode();
  if (code === 0 && !flags.resume) removeRecords(flags, seeds);
  return code;
}

/** Checks the flags and every member's outputs, and reads the inputs. */
async function prepare(
  seeds: readonly number[],
  flags: Flags,
  terminal: Terminal,
): Promise<{ recipe: Recipe; members: Member[] }> {
  if (flags.seed !== undefined) {
    throw new InputError("--seed and --seeds cannot go together; keep one");
  }
  if (flags.resume && !flags.out) {
    throw new InputError("--resume goes on from written files; add --out, or leave it out");
  }
  const outputs = await planMembers(flags, seeds, inputPaths(flags));
  const each = outputs.length / seeds.length;
  const members = seeds.map((seed, k) => ({
    seed,
    outputs: outputs.slice(k * each, (k + 1) * each),
  }));
  // With a seed among them, the options have the order of a single run's, which a saved result shows.
  const given = await gatherOptions({ ...flags, seed: seeds[0] }, terminal);
  const named = members[0].outputs.map((output, k) => ({ ...output, path: flags.out?.[k] ?? "" }));
  const options = connectedFor(given, named, flags, terminal);
  checkOutputs(named, flags, options);
  return { recipe: { flags, options, digest: digestOf(flags, options) }, members };
}

/** Takes over the members that an earlier command with the same options has written. */
function keepWritten(
  recipe: Recipe,
  members: readonly Member[],
  outcomes: Outcomes,
  printer: Printer,
  terminal: Terminal,
): void {
  const digests = new Set(
    members.flatMap(({ seed }) => readRecord(recipe.flags, seed)?.digest ?? []),
  );
  if (digests.size > 0 && !digests.has(recipe.digest)) {
    throw new InputError(
      "--resume: these files were made with other options, inputs or outputs, or by another version; repeat that command, or leave out --resume to replace them",
    );
  }
  const unproven: number[] = [];
  for (const { seed, outputs } of members) {
    const kept = keptMember(recipe, seed);
    if (kept) outcomes.add(seed, kept);
    else if (outputs.some(({ path }) => existsSync(path))) unproven.push(seed);
    printer.showProgress(0);
  }
  printer.clearProgress();
  if (unproven.length > 0) {
    const text = `the files of ${saySeeds(unproven)} are incomplete, changed or without a record, and are made again`;
    tellNotices(terminal, [{ level: "note", text }], recipe.flags);
  }
  printer.printInOrder();
}

/** Makes members until all have ended, a fault is common to all, or a signal comes, which is returned. */
async function makeUntilStopped(
  recipe: Recipe,
  members: readonly Member[],
  outcomes: Outcomes,
  printer: Printer,
): Promise<NodeJS.Signals | undefined> {
  const newFolders = missingFolders(
    members.flatMap(({ outputs }) => outputs.map(({ path }) => path)),
  );
  const stop = new AbortController();
  const release = onSignals((signal) => stop.abort(signal));
  function onOutcome(seed: number, outcome: Outcome): void {
    outcomes.add(seed, outcome);
    if (outcomes.commonFault()) stop.abort(null);
    else if (!outcomes.mayHaveCommonFault()) printer.printInOrder();
  }
  try {
    printer.showProgress(0);
    const onProgress = (running: number): void => printer.showProgress(running);
    await makeMembers(recipe, members, { onOutcome, onProgress, signal: stop.signal });
  } finally {
    printer.clearProgress();
    removeEmpty(newFolders);
    release();
  }
  return stop.signal.reason ?? undefined;
}
