import { run } from "@va/cli";
import { parse } from "shell-quote";
import { expect, test } from "vitest";
import { blocksOf, PAGES, read } from "./markdown.ts";
import { enterSandbox } from "./sandbox.ts";

/** A command for more cells than this is too slow to run here, and has only its flags checked. */
const MOST_CELLS = 20_000;

/** The arguments of each `va` command in a page's `sh` blocks, up to any pipe, redirect or comment. */
function commandsOf(page: string): string[][] {
  return blocksOf(read(page), "sh")
    .flatMap(({ code }) => code.replaceAll("\\\n", " ").split("\n"))
    .flatMap((line) => /^(?:(?:npx )?va|npm run (?:-s )?va --) (.*)/.exec(line)?.[1] ?? [])
    .map((line) => {
      const words = parse(line);
      const end = words.findIndex((word) => typeof word !== "string");
      return words.slice(0, end < 0 ? undefined : end) as string[];
    });
}

async function va(args: string[]): Promise<{ code: number; output: string }> {
  let output = "";
  const stream = { write: (text: string) => (output += text) };
  const code = await run(args, { stdout: stream, stderr: stream });
  return { code, output };
}

// A page's commands share a folder, since later ones read what earlier ones wrote.
test.for(PAGES.filter((page) => commandsOf(page).length > 0))(
  "the va commands of %s succeed",
  { timeout: 300_000 },
  async (page) => {
    enterSandbox();
    for (const args of commandsOf(page)) {
      const command = `va ${args.join(" ")}`;
      if (Number(args[args.indexOf("--count") + 1]) > MOST_CELLS) {
        const { output: help } = await va([args[0], "--help"]);
        for (const flag of args.filter((arg) => arg.startsWith("--"))) {
          expect.soft(help.split(/[\s,]+/), command).toContain(flag);
        }
      } else {
        const { code, output } = await va(args);
        expect.soft(code, `${command}\n${output}(input files: test/docs/inputs.ts)`).toBe(0);
      }
    }
  },
);
