// What the outcomes of an ensemble's members amount to.
import type { Failure, Outcome } from "./member.ts";

/**
 * How many members must be refused before the fault is taken to be the command's and not a seed's.
 * Before a run's first step the seed has hardly played a part. Later it has, so more members must
 * agree, and in the same words.
 */
const WITNESSES = { early: 2, late: 5 } as const;

/** The outcomes so far, and the seeds that they belong to. */
export class Outcomes {
  /** Every seed of the ensemble, in rising order. */
  readonly seeds: readonly number[];
  /** The outcome of each member that has ended. */
  readonly bySeed = new Map<number, Outcome>();
  private isAnyMade = false;

  constructor(seeds: readonly number[]) {
    this.seeds = seeds;
  }

  add(seed: number, outcome: Outcome): void {
    this.bySeed.set(seed, outcome);
    this.isAnyMade ||= "report" in outcome;
  }

  /** The seeds whose members have ended in some way, in rising order. */
  seedsThat(test: (outcome: Outcome) => boolean): number[] {
    return this.seeds.filter((seed) => {
      const outcome = this.bySeed.get(seed);
      return outcome !== undefined && test(outcome);
    });
  }

  /** The bad input that holds for every member, once enough of them have shown it. */
  commonFault(): Failure | undefined {
    const witnesses = this.witnesses();
    return this.mayHaveCommonFault() && witnesses.every(Boolean) ? witnesses[0] : undefined;
  }

  /** Whether nothing so far speaks against a fault that is common to all members. */
  mayHaveCommonFault(): boolean {
    if (this.isAnyMade) return false;
    const failures = this.witnesses().filter((failure) => failure !== undefined);
    return failures.every(
      ({ refused, error }) =>
        refused !== undefined &&
        refused === failures[0].refused &&
        (refused === "early" || error === failures[0].error),
    );
  }

  /** The first few outcomes, for as long as no member is made. */
  private witnesses(): (Failure | undefined)[] {
    const failureOf = (seed: number) => this.bySeed.get(seed) as Failure | undefined;
    const stage = failureOf(this.seeds[0])?.refused ?? "late";
    return this.seeds.slice(0, WITNESSES[stage]).map(failureOf);
  }

  /** 0 if all converged; 2 if all were refused, so that no file was touched; and otherwise 3. */
  exitCode(): number {
    const all = [...this.bySeed.values()];
    if (all.every((outcome) => "report" in outcome && outcome.report.converged)) return 0;
    return all.every((outcome) => "refused" in outcome) ? 2 : 3;
  }
}
