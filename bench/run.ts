// npm run bench [-- SECTION…], where the sections are those of SECTIONS. Keep the machine idle.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { LAW, uniformPoints } from "./inputs.ts";
import type { Timing } from "./jobs.ts";

const EXACT = ["voronoi", "power"];
const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const VA = path("../packages/cli/dist/bin.js");
const scratch = mkdtempSync(join(tmpdir(), "va-bench-"));

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

function row(what: string, seconds: readonly number[], ratio: string, quality = ""): void {
  const [typical, first] = [median(seconds), seconds[0]].map((time) => time.toPrecision(3));
  console.log(`| ${what} | ${typical} | ${first} | ${ratio} | ${quality} |`);
}

/** Times a job in a new process, prints its row, and gives its median. */
function time(
  job: string,
  count: number,
  runs: number,
  compare?: (seconds: number) => string,
): number {
  const args = ["--import", "tsx", path("jobs.ts"), job, String(count), String(runs)];
  // Without the workspace's path mapping, the built packages import each other and not the source.
  const env = { ...process.env, TSX_TSCONFIG_PATH: path("../tsconfig.base.json") };
  const output = execFileSync(process.execPath, args, { env, encoding: "utf8" });
  const { seconds, quality }: Timing = JSON.parse(output);
  row(
    `${job}, ${count.toLocaleString("en-US")}`,
    seconds,
    compare?.(median(seconds)) ?? "",
    quality,
  );
  return median(seconds);
}

function timeCommand(command: string, args: readonly string[], runs: number): number[] {
  return Array.from({ length: runs }, () => {
    const start = performance.now();
    execFileSync(command, args, { stdio: "ignore" });
    return (performance.now() - start) / 1000;
  });
}

const times =
  (base: number, unit: string) =>
  (seconds: number): string =>
    `${(seconds / base).toFixed(1)} ${unit}`;

function wholeCommand(method: string, count: number, formats: readonly string[]): void {
  const peak = `process.on("exit", () => console.log(process.resourceUsage().maxRSS))`;
  const args = ["--import", `data:text/javascript,${peak}`, VA, "generate", "--target", LAW];
  args.push("--method", method, "--count", String(count), "--seed", "1");
  for (const format of formats) args.push("--out", join(scratch, `cells${format}`));
  const start = performance.now();
  const output = execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" });
  const gigabytes = (Number(output.trim().split("\n").at(-1)) * 1024) / 1e9;
  const what = `va generate ${method}, ${count.toLocaleString("en-US")}, to ${formats.join(" and ")}`;
  row(what, [(performance.now() - start) / 1000], "", `peak memory ${gigabytes.toFixed(2)} GB`);
}

const SECTIONS: Record<string, () => void> = {
  small() {
    const peer = time("d3-voronoi-map", 1000, 3);
    for (const method of EXACT) {
      time(`law ${method}`, 1000, 9, (seconds) => `${(peer / seconds).toFixed(0)} times as fast`);
    }
    const bare = timeCommand(process.execPath, ["-e", "0"], 21);
    const help = timeCommand(process.execPath, [VA, "--help"], 21);
    row("va --help", help, times(median(bare), "× node -e 0")(median(help)));
  },
  large() {
    const d = time("d3-delaunay", 1e5, 9);
    const small = EXACT.map((method) => time(`law ${method}`, 1e5, 5, times(d, "D")));
    time("law mixture", 1e6, 3, times(time("d3-delaunay", 1e6, 3), "D"));
    EXACT.forEach((method, k) => {
      time(`law ${method}`, 1e6, 3, times(small[k], "× 100,000"));
      wholeCommand(method, 1e6, [".csv", ".geojson"]);
    });
  },
  coast() {
    for (const method of EXACT) {
      time(`coast ${method}`, 5000, 9, times(time(`box ${method}`, 5000, 9), "× box"));
    }
  },
  "3d"() {
    let compare: ((seconds: number) => string) | undefined;
    if (spawnSync("voro++", ["--version"]).error) console.error("voro++ is not on PATH.");
    else {
      const points = uniformPoints(1e5, 3, 1);
      const lines = Array.from({ length: 1e5 }, (_, id) => [
        id,
        ...points.subarray(3 * id, 3 * id + 3),
      ]);
      const file = join(scratch, "points");
      writeFileSync(file, `${lines.map((line) => line.join(" ")).join("\n")}\n`);
      const bounds = [0, 1, 2].flatMap(() => ["0", String(Math.cbrt(1e5))]);
      const seconds = timeCommand("voro++", ["-p", "-c", "%i %v", ...bounds, file], 5);
      row("voro++, 100,000", seconds, "");
      compare = times(median(seconds), "× voro++");
    }
    time("diagram3", 1e5, 5, compare);
    for (const method of EXACT) time(`grains ${method}`, 1e5, 1, compare);
  },
  limit() {
    for (const method of EXACT) wholeCommand(method, 1e7, [".csv"]);
  },
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
try {
  if (unknown)
    throw new Error(`There is no section ${unknown}; use ${Object.keys(SECTIONS).join(", ")}.`);
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`${cpus().length} × ${cpus()[0].model}, ${memory} GiB, Node ${process.version}\n`);
  console.log("| job, cells | median s | first s | ratio | result |\n|---|--:|--:|--:|---|");
  for (const name of asked.length > 0 ? asked : ["small", "large", "coast", "3d"]) SECTIONS[name]();
} finally {
  rmSync(scratch, { recursive: true });
}
