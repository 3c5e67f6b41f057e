/** Somewhere to print, such as `process.stdout`. */
export interface Output {
  /** Prints text. */
  write(text: string): unknown;
  /** Whether a person is watching. Only then is progress shown. */
  readonly isTTY?: boolean;
  /** The width of the screen. */
  readonly columns?: number;
}

/** The two streams that a command prints to. */
export interface Terminal {
  /** Gets the summary or the JSON report, and nothing else. */
  readonly stdout: Output;
  /** Gets progress, notes, warnings and errors. */
  readonly stderr: Output;
}

/** The packages name their options in backticks, as `pixelSize`; a user of `va` knows --pixel-size. */
const OPTION =
  /`(axes|bins|box|cdf|column|connected|coordinates|count|decimal|dimension|domain|factor|histogram|measure|method|mixing|periodic|pixelSize|rescale|rounding|seed|shareColumn|sheet|solve|tolerance|unit|weighting|wrap)`/g;

/** Where a mend names an option in plain words: "add rescale", "use method power". */
const MEND =
  /(?<=\b(?:add|use|try|leave|or) )(rescale|periodic(?=[, ](?: or|out))|wrap|connected|method(?= (?:power|voronoi|mixture)))\b/g;

/** The flag that sets a library option. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Prints one line on standard error. A file's text can never move the cursor or add a line. */
export function tell(terminal: Terminal, kind: "note" | "warning" | "error", text: string): void {
  const line = text
    .replace(OPTION, (_, option: string) => flagOf(option))
    .replace(MEND, flagOf)
    .replace(/\p{Cc}+/gu, " ");
  terminal.stderr.write(`${kind}: ${line.trim()}\n`);
}
