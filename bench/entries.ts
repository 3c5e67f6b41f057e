// The things that the benchmark times.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Entry } from "./compare.ts";
import { givenSites, uniformPoints } from "./inputs.ts";
import type { Timing } from "./jobs.ts";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
/** The built command. */
export const VA: string = path("../packages/cli/dist/bin.js");
/** A folder for inputs and outputs. */
export const scratch: string = mkdtempSync(join(tmpdir(), "va-bench-"));
/** Settings such as NODE_EXTRA_CA_CERTS slow Node's own start, and are no part of what is timed. */
const BARE = { PATH: process.env.PATH };

/** A job of jobs.ts, on one thread. */
export function job(name: string, count: number, runs: number): Entry {
  const args = ["--import", "tsx", path("jobs.ts"), name, String(count), String(runs)];
  // Without the workspace's path mapping, the built packages import each other and not the source.
  const env = { ...process.env, TSX_TSCONFIG_PATH: path("../tsconfig.base.json") };
  return {
    name: `${name}, ${count.toLocaleString("en-US")}`,
    round: () => JSON.parse(execFileSync(process.execPath, args, { env, encoding: "utf8" })),
  };
}

/** Any program. */
export function command(name: string, file: string, args: readonly string[], runs = 1): Entry {
  const once = (): number => {
    const start = performance.now();
    execFileSync(file, args, { stdio: "ignore", env: BARE });
    return (performance.now() - start) / 1000;
  };
  return { name, round: () => ({ seconds: Array.from({ length: runs }, once), quality: "" }) };
}

/** A whole `va` command that writes these formats, with its steps and its peak memory. */
export function va(
  name: string,
  words: readonly string[],
  formats: readonly string[],
  threads: number,
): Entry {
  const peak = `process.on("exit", () => console.log(process.resourceUsage().maxRSS))`;
  const outputs = formats.flatMap((format) => ["--out", join(scratch, `cells${format}`)]);
  const args = [
    ...["--import", `data:text/javascript,${peak}`, VA, ...words, ...outputs],
    ...["--seed", "1", "--json", "--threads", String(threads)],
  ];
  const round = (): Timing => {
    const start = performance.now();
    const output = execFileSync(process.execPath, args, {
      encoding: "utf8",
      stdio: "pipe",
      env: BARE,
    });
    const seconds = [(performance.now() - start) / 1000];
    const end = output.lastIndexOf("}") + 1;
    const { iterations, meanRoundness } = JSON.parse(output.slice(0, end));
    const gigabytes = (Number(output.trim().split("\n").at(-1)) * 1024) / 1e9;
    const quality = `${iterations} steps, roundness ${meanRoundness.toFixed(3)}, peak ${gigabytes.toFixed(2)} GB`;
    return { seconds, quality };
  };
  return { name: `${name}, to ${formats.join(" and ") || "no file"}, --threads ${threads}`, round };
}

/** The words that solve for the weights of random sites in a unit box, whose sizes follow a law. */
export async function solvingGiven(count: number, dimension: 2 | 3): Promise<string[]> {
  const file = join(scratch, `given-${dimension}d.csv`);
  writeFileSync(file, await givenSites(count, dimension));
  return ["tessellate", file, "--solve", "--rescale", "--box", Array(dimension).fill(1).join("x")];
}

/** voro++ on the points of the first run of the 3D diagram jobs. */
export function voroPlusPlus(count: number): Entry {
  if (spawnSync("voro++", ["--version"]).error)
    throw new Error("The 3d section needs voro++ on PATH.");
  const points = uniformPoints(count, 3, 1);
  const line = (id: number): string => `${id} ${points.subarray(3 * id, 3 * id + 3).join(" ")}\n`;
  const file = join(scratch, "points");
  writeFileSync(file, Array.from({ length: count }, (_, id) => line(id)).join(""));
  const bounds = [0, 1, 2].flatMap(() => ["0", String(Math.cbrt(count))]);
  const name = `voro++ volumes, ${count.toLocaleString("en-US")}`;
  return command(name, "voro++", ["-p", "-c", "%i %v", ...bounds, file], 3);
}
