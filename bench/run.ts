// npm run bench [-- SECTION…], where the sections are those of SECTIONS. Keep the machine idle.
import { rmSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { compare, type Entry } from "./compare.ts";
import { command, job, scratch, solvingGiven, VA, va, voroPlusPlus } from "./entries.ts";
import { DIAMETERS, LAW } from "./inputs.ts";

const EXACT = ["voronoi", "power"];
const THREADS = [1, 2];
const GRAINS = `--target ${DIAMETERS} --measure diameter --dimension 3 --periodic x,y,z`;

/** `va generate` by each exact method, on each number of threads. */
function generating(
  flags: string,
  count: number,
  formats: readonly string[],
  threads = THREADS,
): Entry[] {
  return EXACT.flatMap((method) => {
    const words = `generate ${flags} --method ${method} --count ${count}`.split(" ");
    return threads.map((n) => va(`${method}, ${count.toLocaleString("en-US")}`, words, formats, n));
  });
}

async function given(count: number, dimension: 2 | 3): Promise<Entry[]> {
  const words = await solvingGiven(count, dimension);
  return THREADS.map((n) =>
    va(`given sites, ${count.toLocaleString("en-US")}`, words, [".csv"], n),
  );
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

const SECTIONS: Record<string, () => void | Promise<void>> = {
  small() {
    compare(2, "M", [job("d3-voronoi-map", 1000, 2), ...exact("law", 1000, 9)]);
    compare(20, "E", [
      command("node -e 0", process.execPath, ["-e", "0"]),
      command("va --help", process.execPath, [VA, "--help"]),
    ]);
  },
  async "2d"() {
    const commands = [...generating(`--target ${LAW}`, 1e5, [".csv"]), ...(await given(1e5, 2))];
    compare(5, "D", [job("d3-delaunay", 1e5, 1), ...commands]);
  },
  large() {
    compare(2, "D", [
      job("d3-delaunay", 1e6, 1),
      job("law mixture", 1e6, 1),
      ...generating(`--target ${LAW}`, 1e6, []),
      ...generating(`--target ${LAW}`, 1e6, [".csv", ".geojson"]),
    ]);
  },
  nested() {
    for (const [count, runs] of [
      [1e5, 3],
      [1e6, 1],
    ]) {
      for (const kind of ["law", "ice"]) {
        compare(runs, "P", [job(`${kind} power`, count, runs), job(`${kind} nested`, count, runs)]);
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
  async "3d"() {
    const diagrams = [job("volumes", 1e5, 2), job("polyhedra", 1e5, 2)];
    const commands = [...generating(GRAINS, 1e5, [".csv"]), ...(await given(1e5, 3))];
    compare(3, "V", [voroPlusPlus(1e5), ...diagrams, ...commands]);
  },
  voxels() {
    const words = `generate ${GRAINS} --method power --count 10000 --voxels 256x256x256`.split(" ");
    compare(3, "V", [voroPlusPlus(1e5), va("power, 10,000, 256³ voxels", words, [".vti"], 1)]);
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
      [20_000, 150],
    ]) {
      const out = join(scratch, "member-{seed}.csv");
      const args = [VA, "generate", "--target", LAW, "--count", `${count}`, "--out", out];
      const name = `${members} members of ${count.toLocaleString("en-US")}`;
      const together = (threads: number): Entry =>
        command(`${name}, --threads ${threads}`, process.execPath, [
          ...args,
          ...["--seeds", `1-${members}`, "--threads", `${threads}`],
        ]);
      compare(2, "S", [together(2), together(1)]);
    }
  },
  limit() {
    compare(1, "L", generating(`--target ${LAW}`, 1e7, [".csv"], [2]));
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
    : ["small", "2d", "3d", "large", "nested", "treemap", "coast", "edges"])
    await SECTIONS[name]();
} finally {
  rmSync(scratch, { recursive: true });
}
