import type { Timing } from "./jobs.ts";

/** Something to time. Each call is one round, in a new process, of one or more runs. */
export interface Entry {
  readonly name: string;
  readonly round: () => Timing;
}

/** Prints a row of the table. */
export function row(...cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** For each entry, its best time in seconds over all runs, and over the first runs of its processes. */
export interface Best {
  readonly warm: readonly number[];
  readonly cold: readonly number[];
}

/**
 * Times entries in turn, round after round, and prints the best time of each with its ratio to the
 * first entry's. A shared machine has slow spells, and this keeps them from favouring anyone.
 */
export function compare(rounds: number, unit: string, entries: readonly Entry[]): Best {
  const timings = Array.from({ length: rounds }, () => entries.map(({ round }) => round()));
  const best = (pick: (seconds: readonly number[]) => number): number[] =>
    entries.map((_, k) => Math.min(...timings.map((round) => pick(round[k].seconds))));
  const warm = best((seconds) => Math.min(...seconds));
  const cold = best((seconds) => seconds[0]);
  entries.forEach(({ name }, k) => {
    const figures = [warm, cold].flatMap((times) => [
      times[k].toPrecision(3),
      k === 0 ? unit : `${(times[k] / times[0]).toPrecision(3)} ${unit}`,
    ]);
    row(name, ...figures, timings[0][k].quality);
  });
  return { warm, cold };
}
