import { type OptionName, optionTable } from "@va/core/options";
import { Command, Option } from "commander";
import { type Terminal, tell } from "../print/terminal.ts";
import { COMMANDS, type CommandSpec } from "./commands.ts";
import { COMMAND_FLAGS, type Flags, optionFlags } from "./flags.ts";
import { GENERATE_OPENING, HELP, TOPIC_HELP } from "./help.ts";
import { CELLS_TOPIC_FLAGS, HEADINGS, isOnPage, type Topic, topicIndex } from "./topics.ts";
import { VERSION } from "./version.ts";

/** The `va` program. It throws in place of exiting, and gives a command's exit code to `done`. */
export function createProgram(
  terminal: Terminal,
  done: (code: number) => void,
  topic: Topic = "all",
): Command {
  let hint = "va --help";
  const program = new Command("va")
    .description("Voronoi and power cells whose sizes follow the distribution you ask for.")
    .optionsGroup("General:")
    .version(VERSION, "-V, --version", "show the version")
    .addHelpText("after", HELP.va)
    .addHelpOption(new Option("-h, --help", "show this help").helpGroup("General:"))
    .exitOverride()
    .configureHelp({ minWidthToWrap: 30 })
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
      outputError: (text) => {
        const message = text.replace(/^error: /, "").trim();
        const mended = /is invalid\.|Did you mean/.test(message);
        tell(terminal, "error", mended ? message : `${message.replace(/\.$/, "")}; see ${hint}`);
      },
    })
    .hook("preSubcommand", (_, command) => {
      hint = `va ${command.name()} --help`;
    });

  for (const spec of COMMANDS) {
    const command = program.command(spec.name).summary(spec.summary);
    if (spec.file) command.argument(spec.file);
    // The other commands have few enough flags for one page.
    addFlags(command, spec, spec.name === "generate" ? topic : "all");
    command.action(async () => {
      const { action } = await spec.load();
      done(await action(command.opts<Flags>(), terminal, command.args[0]));
    });
  }
  return program;
}

/** Gives a command its flags, and the help that shows those of one topic. */
function addFlags(
  command: Command,
  { name, summary, takes, flags, refuses = [] }: CommandSpec,
  topic: Topic,
): void {
  const all = Object.keys(optionTable) as OptionName[];
  const names = all.filter(
    (option) => !optionTable[option].comesWith && takes(optionTable[option], option),
  );
  const isWhole = topic === "first" || topic === "all";
  const hidden = new Set<Option>();
  const add = (flag: Option, heading: string, isShown: boolean): void => {
    command.addOption(flag.helpGroup(`${heading}:`));
    if (!isShown) hidden.add(flag);
  };
  for (const option of names) {
    const spec = optionTable[option];
    const heading = topic === "first" ? "Common flags" : HEADINGS[spec.group];
    for (const flag of optionFlags(option)) add(flag, heading, isOnPage(spec, topic));
  }
  for (const flag of flags) {
    if (name === "generate" && CELLS_TOPIC_FLAGS.includes(flag)) {
      add(COMMAND_FLAGS[flag](), HEADINGS.cells, topic === "all" || topic === "cells");
    } else add(COMMAND_FLAGS[flag](), "General", isWhole);
  }
  for (const flag of refuses) command.addOption(COMMAND_FLAGS[flag]().hideHelp());

  // Flags are hidden only once help is printed, since commander suggests no hidden flag for a typo.
  command.addHelpText("before", () => {
    for (const flag of hidden) flag.hideHelp();
    return "";
  });
  const topics = Object.entries(name === "generate" ? TOPIC_HELP : {})
    .filter(([group]) => topic === "all" || group === topic)
    .map(([, text]) => text);
  const texts = [...topics, ...(isWhole ? [HELP[name]] : [])];
  if (topic === "first") texts.push(topicIndex(names));
  command.description(name === "generate" && isWhole ? GENERATE_OPENING : sentence(summary));
  command.addHelpText("after", texts.join("\n"));
}

function sentence(phrase: string): string {
  return `${phrase[0].toUpperCase()}${phrase.slice(1)}.`;
}
