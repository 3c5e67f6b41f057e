// The help of `va generate` is a short first page, and a page for each group of options.
import { type OptionGroup, type OptionSpec, optionTable } from "@va/core/options";
import { flagOf } from "../print/terminal.ts";

/** A page of the help: the first, that of one group, or all of them together. */
export type Topic = OptionGroup | "first" | "all";

/** The heading of each group of options. */
export const HEADINGS: Readonly<Record<OptionGroup, string>> = {
  distribution: "Distribution",
  region: "Count and region",
  cells: "Cells",
  floes: "Floes",
  grains: "Grains",
  reading: "Reading files",
  mixture: "The mixture method",
  pictures: "Pictures",
};

/** The flags of `va generate` itself that a newcomer does not need. They go with `--seed`. */
export const CELLS_TOPIC_FLAGS: readonly string[] = ["seeds", "resume", "threads"];

const WIDTH = 80;

/** The page that the word after `--help` asks for. */
export function topicOf(args: readonly string[]): Topic {
  const word = args.find((_, k) => args[k - 1] === "--help" || args[k - 1] === "-h") ?? "";
  return word === "all" || Object.hasOwn(HEADINGS, word) ? (word as Topic) : "first";
}

export function isOnPage(spec: OptionSpec, topic: Topic): boolean {
  return topic === "all" || (topic === "first" ? spec.common === true : spec.group === topic);
}

/** Each topic, with the flags of it that the first page does not explain. */
export function topicIndex(names: readonly (keyof typeof optionTable)[]): string {
  const topics = Object.keys(HEADINGS).map((group) => {
    const rest = names.filter((name) => {
      const spec = optionTable[name];
      return spec.group === group && !spec.common;
    });
    const own = group === "cells" ? CELLS_TOPIC_FLAGS : [];
    const lines = [`  ${group.padEnd(13)}`];
    for (const flag of [...rest, ...own].map(flagOf)) {
      if (`${lines.at(-1)} ${flag}`.length > WIDTH) lines.push(" ".repeat(15));
      lines[lines.length - 1] += ` ${flag}`;
    }
    return lines.join("\n");
  });
  return `\nMore with "va generate --help TOPIC", or "--help all":\n${topics.join("\n")}`;
}
