// Flags, as commander takes them: those that follow from the table of options, and the command's own.
import type { SavedOptions } from "@va/core";
import { type OptionName, type OptionType, optionTable } from "@va/core/options";
import type { FileOption, ReadingOptions, SitesTableOptions } from "@va/io";
import type { FigureOptions, MapOptions } from "@va/plot";
import { InvalidArgumentError, Option } from "commander";
import { flagOf } from "../print/terminal.ts";

type Drawing = FigureOptions & MapOptions;

/** The flags that only steer the drawing of .svg and .png files. */
interface PictureFlags
  extends Pick<Drawing, Exclude<keyof Drawing & OptionName, keyof SavedOptions>> {
  readonly picture?: "figure" | "map" | "distribution";
  readonly labelUnit?: string;
}

/** The flags that are no options of a library. */
interface CommandFlags {
  readonly config?: string;
  readonly tailMin?: number;
  readonly out?: readonly string[];
  readonly seeds?: string;
  readonly resume?: boolean;
  readonly threads?: number;
  readonly json?: boolean;
  readonly quiet?: boolean;
}

/** What commander hands to a command. Where an option's data is in a file, it holds the file's name. */
export type Flags = Omit<SavedOptions, FileOption> & {
  readonly [Name in FileOption]?: unknown;
} & ReadingOptions &
  SitesTableOptions &
  PictureFlags &
  CommandFlags;

/** The flags of an option: one, and for a switch also the hidden one that turns a config's off. */
export function optionFlags(name: OptionName): Option[] {
  const { type, help, group } = optionTable[name];
  const flag = flagOf(name);
  if (type.placeholder !== undefined) return [valueFlag(flag, help, type)];
  const isSaved = group !== "reading" && group !== "pictures";
  const off = isSaved ? [new Option(`--no-${flag.slice(2)}`).hideHelp()] : [];
  return [new Option(flag, help), ...off];
}

function valueFlag(flag: string, help: string, type: OptionType): Option {
  const option = new Option(`${flag} <${type.placeholder}>`, help);
  if (type.choices) option.choices(type.choices);
  return option.argParser((text: string, earlier: unknown) => {
    if (type.namesFile?.(text)) return text;
    const isAddition = type.repeatable && earlier !== undefined;
    const value = type.parse(isAddition ? `${type.print(earlier)};${text}` : text);
    if (value === undefined) throw new InvalidArgumentError(type.hint);
    return value;
  });
}

/** Each is made afresh, since commander changes what it is given. */
export const COMMAND_FLAGS = {
  out: () => new Option("-o, --out <file...>", "files to write; the extension picks the format"),
  // The file that follows a list of outputs would be taken for part of it.
  plotOut: () =>
    new Option("-o, --out <file>", "a plot of the fits, as .svg or .png; repeatable").argParser(
      (file: string, earlier: string[] = []) => [...earlier, file],
    ),
  config: () => new Option("--config <file>", "options as JSON, or a saved result; flags win"),
  seeds: () =>
    new Option("--seeds <1-100>", "one run a seed; put {seed} in the --out names").argParser(
      (list: string, earlier?: string) => (earlier === undefined ? list : `${earlier},${list}`),
    ),
  resume: () => new Option("--resume", "with --seeds: keep the runs that are written"),
  threads: () =>
    new Option("--threads <n>", "the most threads to use; the result is the same").argParser(
      (text: string) => {
        if (/^[1-9]\d*$/.test(text) && Number(text) <= 1024) return Number(text);
        throw new InvalidArgumentError("Give a whole number from 1 to 1024.");
      },
    ),
  json: () => new Option("--json", "print the report as JSON"),
  quiet: () => new Option("-q, --quiet", "print no summary, notes or progress"),
  tailMin: () =>
    valueFlag("--tail-min", "where the power-law tail starts", {
      ...optionTable.factor.type,
      placeholder: "value",
    }),
} satisfies Record<string, () => Option>;
