// The outputs of runs whose names may hold `{seed}`, checked before any work.
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "@va/domain";
import type { Flags } from "../program/flags.ts";
import { type Output, planOutputs } from "../write/outputs.ts";
import { checkCommonFolders, flagsFor, SEED, withFolders } from "./names.ts";
import { holdingSignals } from "./signals.ts";

/** The outputs of a single run. */
export async function planRun(flags: Flags, inputs: readonly string[]): Promise<Output[]> {
  const name = flags.out?.find((one) => one.includes(SEED));
  if (name === undefined) return planOutputs(flags, inputs);
  if (flags.seed === undefined) {
    throw new InputError(`--out ${name}: there is no seed to put for ${SEED}; add --seed 1`);
  }
  return planMembers(flags, [flags.seed], inputs);
}

/** The outputs of every seed in turn. They are checked together, so that no two are the same file. */
export async function planMembers(
  flags: Flags,
  seeds: readonly number[],
  inputs: readonly string[],
): Promise<Output[]> {
  const { out: names = [] } = flags;
  const shared = seeds.length > 1 ? names.find((name) => !name.includes(SEED)) : undefined;
  if (shared !== undefined) {
    throw new InputError(
      `--out ${shared}: each of the --seeds would replace it; put ${SEED} in the name, as in 'cells-${SEED}.csv'`,
    );
  }
  checkCommonFolders(names);
  const paths = seeds.flatMap((seed) => flagsFor(flags, seed).out ?? []);
  // A folder that is still to be made holds nothing to replace, so the first member's stands for all.
  const isTried = paths.map((path, k) => k < names.length || existsSync(dirname(path)));
  const out = paths.filter((_, k) => isTried[k]);
  const tried = await holdingSignals(() =>
    withFolders(out, () => planOutputs({ ...flags, out }, inputs)),
  );
  checkDistinct(paths);
  let next = 0;
  return paths.map((path, k) =>
    isTried[k]
      ? tried[next++]
      : { path, real: resolve(path), format: tried[k % names.length].format },
  );
}

/** Two names can meet at different seeds, as `{seed}/a.csv` and `1{seed}/a.csv` do. */
function checkDistinct(paths: readonly string[]): void {
  const taken = new Set<string>();
  for (const path of paths) {
    if (taken.has(resolve(path))) {
      throw new InputError(
        `--out ${path} would replace the output of another seed; choose another name`,
      );
    }
    taken.add(resolve(path));
  }
}
