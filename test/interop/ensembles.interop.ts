// The scripts of docs/ensembles.md, run as they stand there but for the number of members.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/workspace.ts";
import { blocksOf, read } from "../docs/markdown.ts";
import { save } from "./tools.ts";

const page = read("docs/ensembles.md");
const [ensemble] = blocksOf(page, "sh").map(({ code }) => code);
const [slurm, parallel] = blocksOf(page, "bash").map(({ code }) => code);

/** The files that a script writes into a new folder, when it is run once with each environment. */
function filesOf(script: string, environments: object[] = [{}]): Record<string, string> {
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx"));
  const bin = join(ROOT, "packages/cli/src/bin.ts");
  const va = save("va", [
    `#!/bin/sh\nexec '${process.execPath}' --import '${tsx}' '${bin}' "$@"\n`,
  ]);
  chmodSync(va, 0o755);
  const cwd = mkdtempSync(join(dirname(va), "out-"));
  // GNU parallel keeps files of its own in a folder that it takes from PARALLEL_HOME.
  const own = { PATH: `${dirname(va)}:${process.env.PATH}`, PARALLEL_HOME: dirname(va) };
  for (const extra of environments) {
    execFileSync("bash", ["-c", script], { cwd, env: { ...process.env, ...own, ...extra } });
  }
  const names = readdirSync(cwd);
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, name), "utf8")]));
}

test("GNU parallel and the tasks of a Slurm array write the files of --seeds", () => {
  const members = filesOf(ensemble.replace("1-100", "1-3"));
  expect(Object.keys(members)).toEqual([1, 2, 3].map((seed) => `floes-${seed}.vertices.csv`));
  expect(new Set(Object.values(members)).size).toBe(3);

  expect(filesOf(parallel.replace("seq 1 100", "seq 1 3"))).toEqual(members);
  const tasks = ["1", "2", "3"].map((id) => ({ SLURM_ARRAY_TASK_ID: id }));
  expect(filesOf(slurm, tasks)).toEqual(members);
});
