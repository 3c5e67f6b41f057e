import { expect, test } from "vitest";
import { examplesIn, expectExamplesToSucceed, HELP_PAGES, helpOf } from "./help.ts";
import { outputsOf } from "./shell.ts";

test.for(HELP_PAGES)("va %s fits 80 columns, and has an example", async (page) => {
  const help = await helpOf(page);
  expect(help.split("\n").filter((line) => line.length > 80)).toEqual([]);
  expect(examplesIn(help)).not.toHaveLength(0);
});

// The sweep runs the examples of every page.
test("the first examples of va generate succeed", () => expectExamplesToSucceed("generate --help"));

test("examples make grains with power, and floes with nested", async () => {
  const examples = examplesIn((await helpOf("--help")) + (await helpOf("generate --help all")));
  const methodsFor = (name: RegExp): Set<string> =>
    new Set(
      examples
        .filter((args) => args[0] === "generate" && outputsOf(args).some((file) => name.test(file)))
        .map((args) => args[args.indexOf("--method") + 1]),
    );
  expect(methodsFor(/^(grains|rve|steel)\./)).toEqual(new Set(["power"]));
  expect(methodsFor(/^floes\./)).toEqual(new Set(["nested"]));
});

test("the first page of va generate opens with examples, and has under 50 lines", async () => {
  const help = await helpOf("generate --help");
  expect(examplesIn(help.slice(0, help.indexOf("Common flags:")))).toHaveLength(3);
  expect(help.trimEnd().split("\n").length).toBeLessThan(50);
});
