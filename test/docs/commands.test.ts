import { createProgram } from "@va/cli/program";
import { expect, test } from "vitest";
import { commandLineOf } from "../../api/flags.ts";
import { expectCommandsToSucceed, PAGES_WITH_COMMANDS } from "./commands.ts";
import { commandsOf } from "./shell.ts";

const commandLine = commandLineOf(createProgram(process, () => {}));

test.for(PAGES_WITH_COMMANDS)("the va commands of %s use flags that exist", (page) => {
  for (const args of commandsOf(page)) {
    const { flags } = commandLine[`va ${args[0]}`] ?? commandLine.va;
    const unknown = args.filter((arg) => arg.startsWith("--") && !flags[arg.split("=")[0]]);
    expect.soft(unknown, `va ${args.join(" ")}`).toEqual([]);
  }
});

// The sweep runs the commands of every page.
test("the va commands of the README succeed", () => expectCommandsToSucceed("README.md"));
