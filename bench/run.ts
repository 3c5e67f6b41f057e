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

/** Something to time. Each call is one round, in a new process, of one or more runs. */
interface Entry {
  readonly name: string;
  readonly round: () => Timing;
}

function row(...cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** For each entry, its best time in seconds over all runs, and over the first runs of its processes. */
interface Best {
  readonly warm: readonly number[];
  readonly cold: readonly number[];
}

/**
 * Times entries in turn, round after round, and prints the best time of each with its ratio to the
 * first entry's. A shared machine has slow spells, and this keeps them from favouring anyone.
 */
function compare(rounds: number, unit: string, entries: readonly Entry[]): Best {
  const timings = Array.from({ length: rounds }, () => entries.map(({ round }) => round()));
  const best = (pick: (seconds: readonly number[]) => number): number[] =>
    entries.map((_, k) => Math.min(...timings.map((round) => pick(round[k].seconds))));
  const warm = best((seconds) => Math.min(...seconds));
  const cold = best((seconds) => seconds[0]);
  entries.forEach(({ name }, k) => {
    const figures = [warm, cold].flatMap((times) => [
      times[k].toPrecision(3),
      k === 0 ? unit : `${(times[k] / times[0]).toPrecision(3)} ${unit}`,
    ]);
    row(name, ...figures, timings[0][k].quality);
  });
  return { warm, cold };
}

function job(name: string, count: number, runs: number): Entry {
  const args = ["--import", "tsx", path("jobs.ts"), name, String(count), String(runs)];
  // Without the workspace's path mapping, the built packages import each other and not the source.
  const env = { ...process.env, TSX_TSCONFIG_PATH: path("../tsconfig.base.json") };
  return {
    name: `${name}, ${count.toLocaleString("en-US")}`,
    round: () => JSON.parse(execFileSync(process.execPath, args, { env, encoding: "utf8" })),
  };
}

function command(name: string, file: string, args: readonly string[], runs = 1): Entry {
  // Settings such as NODE_EXTRA_CA_CERTS slow Node's own start, which would flatter a ratio to it.
  const env = { PATH: process.env.PATH };
  const once = (): number => {
    const start = performance.now();
    execFileSync(file, args, { stdio: "ignore", env });
    return (performance.now() - start) / 1000;
  };
  return { name, round: () => ({ seconds: Array.from({ length: runs }, once), quality: "" }) };
}

/** `va generate` with these flags, and its peak memory. */
function generating(name: string, flags: readonly string[], formats: readonly string[]): Entry {
  const peak = `process.on("exit", () => console.log(process.resourceUsage().maxRSS))`;
  const args = [
    "--import",
    `data:text/javascript,${peak}`,
    VA,
    "generate",
    "--seed",
    "1",
    ...flags,
  ];
  for (const format of formats) args.push("--out", join(scratch, `cells${format}`));
  const round = (): Timing => {
    const start = performance.now();
    const output = execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" });
    const seconds = [(performance.now() - start) / 1000];
    const gigabytes = (Number(output.trim().split("\n").at(-1)) * 1024) / 1e9;
    return { seconds, quality: `peak memory ${gigabytes.toFixed(2)} GB` };
  };
  return { name: `va generate ${name}, to ${formats.join(" and ")}`, round };
}

function wholeCommand(method: string, count: number, formats: readonly string[]): void {
  const flags = ["--target", LAW, "--method", method, "--count", String(count)];
  const { name, round } = generating(`${method}, ${count.toLocaleString("en-US")}`, flags, formats);
  const { seconds, quality } = round();
  row(name, "", "", seconds[0].toPrecision(3), "", quality);
}

/** voro++ on the points of the first run of the 3D diagram jobs. */
function voroPlusPlus(count: number): Entry {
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

const exact = (kind: string, count: number, runs: number): Entry[] =>
  EXACT.map((method) => job(`${kind} ${method}`, count, runs));

/** Runs with the `minEdge` that each method reaches in 2D and 3D, against the same runs without it. */
function longEdges(count: number, rounds: number, runs: number): void {
  const shares = {
    "flat voronoi": 0.15,
    "flat power": 0.2,
    "grains voronoi": 0.05,
    "grains power": 0.15,
  };
  for (const [name, share] of Object.entries(shares)) {
    compare(rounds, "P", [job(name, count, runs), job(`${name} minEdge ${share}`, count, runs)]);
  }
}

const SECTIONS: Record<string, () => void> = {
  small() {
    compare(2, "M", [job("d3-voronoi-map", 1000, 2), ...exact("law", 1000, 9)]);
    compare(20, "E", [
      command("node -e 0", process.execPath, ["-e", "0"]),
      command("va --help", process.execPath, [VA, "--help"]),
    ]);
  },
  large() {
    const small = compare(3, "D", [job("d3-delaunay", 1e5, 9), ...exact("law", 1e5, 3)]);
    const large = compare(3, "D", [
      job("d3-delaunay", 1e6, 2),
      ...exact("law", 1e6, 1),
      job("law mixture", 1e6, 2),
    ]);
    EXACT.forEach((method, k) => {
      const growth = (runs: keyof Best): string =>
        (large[runs][k + 1] / small[runs][k + 1]).toPrecision(3);
      row(`law ${method}, 1,000,000 over 100,000`, "", growth("warm"), "", growth("cold"), "");
    });
    for (const method of EXACT) wholeCommand(method, 1e6, [".csv", ".geojson"]);
  },
  nested() {
    for (const [count, runs] of [
      [1e5, 3],
      [1e6, 1],
    ]) {
      for (const kind of ["law", "ice"]) {
        compare(3, "P", [job(`${kind} power`, count, runs), job(`${kind} nested`, count, runs)]);
      }
    }
  },
  treemap() {
    compare(3, "T", [job("voronoiTreemap", 1000, 15), job("d3-voronoi-treemap", 1000, 5)]);
  },
  coast() {
    for (const method of EXACT) {
      compare(3, "B", [job(`box ${method}`, 5000, 5), job(`coast ${method}`, 5000, 5)]);
    }
  },
  "3d"() {
    const diagrams = [job("volumes", 1e5, 3), job("polyhedra", 1e5, 3)];
    compare(3, "V", [voroPlusPlus(1e5), ...diagrams, ...exact("grains", 1e5, 1)]);
  },
  voxels() {
    const grains =
      "--target lognormal:mean=1,sd=0.35 --measure diameter --method power --count 10000";
    const flags = `${grains} --dimension 3 --periodic x,y,z --voxels 256x256x256`.split(" ");
    compare(3, "V", [voroPlusPlus(1e5), generating("power, 10,000, 256³ voxels", flags, [".vti"])]);
  },
  edges() {
    longEdges(1000, 2, 3);
  },
  "edges-large"() {
    longEdges(1e5, 1, 1);
  },
  ensemble() {
    for (const [count, members] of [
      [1000, 1000],
      [20_000, 50],
    ]) {
      const out = join(scratch, "member-{seed}.csv");
      const args = [VA, "generate", "--target", LAW, "--count", `${count}`, "--out", out];
      const name = `${members} members of ${count.toLocaleString("en-US")}`;
      const together = (threads: number): Entry =>
        command(`${name}, --threads ${threads}`, process.execPath, [
          ...args,
          ...["--seeds", `1-${members}`, "--threads", `${threads}`],
        ]);
      const script = `for seed in $(seq ${members}); do "$@" --seed "$seed" || exit; done`;
      const loop = command(`${name}, a shell loop`, "sh", [
        "-c",
        script,
        "sh",
        process.execPath,
        ...args,
      ]);
      compare(3, "S", [together(2), together(1), ...(members > 100 ? [] : [loop])]);
    }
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
  console.log(
    "| Job, cells | Best s | Ratio | First s | Ratio | Result |\n|---|--:|--:|--:|--:|---|",
  );
  for (const name of asked.length > 0
    ? asked
    : ["small", "large", "nested", "treemap", "coast", "3d", "edges"])
    SECTIONS[name]();
} finally {
  rmSync(scratch, { recursive: true });
}
