import type { Progress } from "@va/core";
import type { Output } from "./terminal.ts";

const WIDTH = 24;
const STAGES = { layout: "placing sites", solve: "solving", cells: "making cells" } as const;

/** One line that is redrawn in place. */
export interface ProgressBar {
  show(progress: Progress): void;
  say(text: string): void;
  clear(): void;
}

/** The share that is done, as a bar and a percentage. */
export function gauge(fraction: number): string {
  const bar = "█".repeat(Math.round(fraction * WIDTH)).padEnd(WIDTH, "░");
  return `${bar} ${`${Math.floor(100 * fraction)}%`.padStart(4)}`;
}

/** A progress bar, which prints nothing unless a person is watching. */
export function progressBar(output: Output, quiet: boolean | undefined): ProgressBar {
  const watched = output.isTTY && !quiet && process.env.TERM !== "dumb";
  let shown = "";
  const say = (text: string): void => {
    // A line that wrapped could not be redrawn.
    const line = text.slice(0, (output.columns || 80) - 1);
    if (watched && line !== shown) output.write(`\r${line}\x1b[K`);
    shown = line;
  };
  return {
    show({ stage, fraction, error }: Progress): void {
      const worst = error === undefined ? "" : `, worst size off by ${error.toExponential(0)}`;
      say(`${gauge(fraction)}  ${STAGES[stage]}${worst}`);
    },
    say,
    clear: () => say(""),
  };
}
