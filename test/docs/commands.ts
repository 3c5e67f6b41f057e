import { expect } from "vitest";
import { PAGES } from "./markdown.ts";
import { enterSandbox } from "./sandbox.ts";
import { commandsOf, ownFilesOf, va } from "./shell.ts";

/** A command for more cells than this is too slow to run here, and has only its flags checked. */
const MOST_CELLS = 20_000;

export const PAGES_WITH_COMMANDS = PAGES.filter((page) => commandsOf(page).length > 0);

/** Runs a page's commands in one folder, since later ones read what earlier ones wrote. */
export async function expectCommandsToSucceed(page: string): Promise<void> {
  enterSandbox(await ownFilesOf(page));
  expect(commandsOf(page)).not.toHaveLength(0);
  for (const args of commandsOf(page)) {
    if (Number(args[args.indexOf("--count") + 1]) > MOST_CELLS) continue;
    const { code, output } = await va(args);
    expect.soft(code, `va ${args.join(" ")}\n${output}(input files: test/docs/inputs.ts)`).toBe(0);
  }
}
