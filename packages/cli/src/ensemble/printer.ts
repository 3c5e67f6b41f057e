// What an ensemble prints: one progress bar, a line a member in the order of the seeds, and a count.
import type { Notice } from "@va/core";
import { counted, figure, whole } from "../print/layout.ts";
import { gauge, type ProgressBar, progressBar } from "../print/progress.ts";
import { noticesOf, type Terminal, tell, tellNotices, withFlags } from "../print/terminal.ts";
import type { Flags } from "../program/flags.ts";
import type { Failure, Made, Outcome } from "./member.ts";
import { flagsFor } from "./names.ts";
import type { Outcomes } from "./outcomes.ts";
import { saySeeds } from "./seeds.ts";

/** Prints the outcomes as they come. */
export class Printer {
  private readonly outcomes: Outcomes;
  private readonly flags: Flags;
  private readonly terminal: Terminal;
  private readonly bar: ProgressBar;
  /** The notices that have been told, by their text, each with the later seeds that have it too. */
  private readonly told = new Map<string, { level: Notice["level"]; others: number[] }>();
  private printed = 0;

  constructor(outcomes: Outcomes, flags: Flags, terminal: Terminal) {
    this.outcomes = outcomes;
    this.flags = flags;
    this.terminal = terminal;
    this.bar = progressBar(terminal.stderr, flags.quiet);
  }

  /** Draws the bar, given the sum of the shares that the running members have done. */
  showProgress(running: number): void {
    const [done, all] = [this.outcomes.bySeed.size, this.outcomes.seeds.length];
    this.bar.say(`${gauge((done + running) / all)}  ${whole(done)} of ${counted(all, "member")}`);
  }

  clearProgress(): void {
    this.bar.clear();
  }

  /** Prints the members that have ended, up to the first that has not. */
  printInOrder(): void {
    const { seeds, bySeed } = this.outcomes;
    while (bySeed.has(seeds[this.printed])) this.print(seeds[this.printed++]);
  }

  /** Prints the members that are left, and what the ensemble came to. */
  close(isInterrupted: boolean): void {
    const { outcomes, flags, terminal } = this;
    for (const seed of outcomes.seeds.slice(this.printed)) this.print(seed);
    for (const [text, { level, others }] of this.told) {
      if (level === "note" || others.length === 0) continue;
      tell(terminal, "warning", `${saySeeds(others)} too: ${text}`);
    }

    const made = outcomes.seedsThat((one) => "report" in one);
    const kept = outcomes.seedsThat((one) => "report" in one && one.isKept === true);
    const missed = outcomes.seedsThat((one) => "report" in one && !one.report.converged);
    const failed = outcomes.seedsThat((one) => "error" in one);
    const counts = [
      `${whole(made.length)} of ${counted(outcomes.seeds.length, "member")} ${flags.out ? "written" : "made"}`,
      kept.length > 0 && `${whole(kept.length)} of them earlier`,
      missed.length > 0 && `${whole(missed.length)} not converged`,
      failed.length > 0 && `${whole(failed.length)} failed`,
    ];
    if (!flags.json && !flags.quiet)
      terminal.stdout.write(`${counts.filter(Boolean).join(", ")}\n`);

    const resume = flags.out ? "; add --resume to try only the members that are not written" : "";
    if (missed.length > 0) tell(terminal, "warning", `${saySeeds(missed)} did not converge`);
    if (failed.length > 0) tell(terminal, "error", `${saySeeds(failed)} failed${resume}`);
    if (isInterrupted) tell(terminal, "warning", `the ensemble was interrupted${resume}`);
  }

  private print(seed: number): void {
    const outcome: Outcome | undefined = this.outcomes.bySeed.get(seed);
    if (!outcome) return;
    this.bar.clear();
    if ("report" in outcome) this.printMade(seed, outcome);
    else this.printFailure(seed, outcome);
  }

  private printMade(seed: number, { report, fileNotices, isKept }: Made): void {
    const { out = [], json, quiet } = flagsFor(this.flags, seed);
    const figures = [
      counted(report.count, "cell"),
      report.ks !== null && `KS distance ${figure(report.ks, 3)}`,
      report.maxError !== null && `worst size error ${figure(report.maxError, 2)}`,
      !report.converged && "not converged",
    ];
    const files = out.length > 0 ? `; ${isKept ? "kept" : "wrote"} ${out.join(", ")}` : "";
    const line = `seed ${seed}: ${figures.filter(Boolean).join(", ")}${files}`;
    if (json || !quiet) this.terminal.stdout.write(`${json ? JSON.stringify(report) : line}\n`);
    for (const notice of noticesOf(report)) this.tellOnce(seed, notice, `seed ${seed}`);
    for (const notice of fileNotices) this.tellOnce(seed, notice, out[notice.output]);
  }

  private printFailure(seed: number, { error, stack }: Failure): void {
    const { stdout, stderr } = this.terminal;
    const report = { seed, converged: false, error: withFlags(error) };
    if (this.flags.json) stdout.write(`${JSON.stringify(report)}\n`);
    tell(this.terminal, "error", `seed ${seed}: ${error}`);
    if (stack) stderr.write(`${stack}\n`);
  }

  /** Most notices are about the options, and would be the same for a thousand members. */
  private tellOnce(seed: number, notice: Pick<Notice, "level" | "text">, about: string): void {
    const others = this.told.get(notice.text)?.others;
    if (others) {
      if (others.at(-1) !== seed) others.push(seed);
      return;
    }
    this.told.set(notice.text, { level: notice.level, others: [] });
    tellNotices(this.terminal, [notice], { quiet: this.flags.quiet, about });
  }
}
