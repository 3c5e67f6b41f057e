// The pages of `va --help`, and the examples on them.
import { optionTable } from "@va/core/options";
import { expect } from "vitest";
import { enterSandbox } from "./sandbox.ts";
import { commandsIn, va } from "./shell.ts";

const TOPICS = new Set(Object.values(optionTable).map(({ group }) => group));

/** Each page, as the words after `va` that print it. */
export const HELP_PAGES: readonly string[] = [
  "--help",
  ...["generate", "analyze", "convert", "tessellate", "mixture"].map((name) => `${name} --help`),
  ...Array.from(TOPICS, (topic) => `generate --help ${topic}`),
];

/** The text of a page. */
export const helpOf = async (page: string): Promise<string> => (await va(page.split(" "))).output;

/** The arguments of each `va` command in a text of help. */
export const examplesIn = (help: string): string[][] => commandsIn(help.replace(/^ +/gm, ""));

/** Runs a page's examples among the docs' input files. None may fail or warn. */
export async function expectExamplesToSucceed(page: string): Promise<void> {
  const examples = examplesIn(await helpOf(page));
  expect(examples).not.toHaveLength(0);
  enterSandbox();
  for (const args of examples) {
    const { code, output } = await va(args);
    expect.soft(code, `va ${args.join(" ")}\n${output}`).toBe(0);
    expect.soft(output, `va ${args.join(" ")}`).not.toMatch(/^warning:/m);
  }
}
