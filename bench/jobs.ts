// One timed job in a process of its own: `jobs.ts NAME COUNT RUNS` prints a Timing as JSON.
import { createRequire } from "node:module";
import type * as Core from "@va/core";
import type * as Domains from "@va/domain";
import type * as Tessellate from "@va/tessellate";
import { Delaunay } from "d3-delaunay";
import { built, coastline, DIAMETERS, LAW, uniformPoints } from "./inputs.ts";
import { treemapRun } from "./treemap.ts";

/** Seconds for each run in turn, and the quality of the last. */
export interface Timing {
  readonly seconds: readonly number[];
  readonly quality: string;
}

/** Prepares a run, which gives a description of its result. Only the run is timed. */
type Job = (count: number, seed: number) => Promise<() => Promise<string> | string>;

function generating(options: Core.GenerateOptions): Job {
  return async (count, seed) => {
    const { generate } = await built<typeof Core>("core");
    return async () => {
      const { report } = await generate({ ...options, count, seed, threads: 1 });
      if (!report.converged) throw new Error(report.warnings.join(" "));
      const figures = [
        report.maxError === null
          ? `KS ${report.ks?.toFixed(2)}`
          : `error ${report.maxError.toExponential(0)}, ${report.iterations} steps`,
        `roundness ${report.meanRoundness.toFixed(3)}`,
        `correlation ${report.neighbourCorrelation?.toFixed(2)}`,
      ];
      if (options.minEdge) figures.push(`shortest edge ${report.minEdge?.toFixed(3)}`);
      return figures.join(", ");
    };
  };
}

const d3Delaunay: Job = async (count, seed) => {
  const points = uniformPoints(count, 2, seed);
  const side = Math.sqrt(count);
  return () => {
    const voronoi = new Delaunay(points).voronoi([0, 0, side, side]);
    let area = 0;
    for (let id = 0; id < count; id++) {
      const ring = voronoi.cellPolygon(id);
      for (let k = 1; k < ring.length; k++) {
        area += (ring[k - 1][0] * ring[k][1] - ring[k][0] * ring[k - 1][1]) / 2;
      }
    }
    return `mean area ${Math.abs(area / count).toFixed(6)}`;
  };
};

const d3VoronoiMap: Job = async (count, seed) => {
  const { voronoiMapSimulation } = createRequire(import.meta.url)("d3-voronoi-map");
  const { targetLaw } = await built<typeof Core>("core");
  const law = targetLaw({ target: LAW }, 2);
  const data = Array.from({ length: count }, (_, i) => ({
    weight: law.quantile((i + 0.5) / count),
  }));
  const side = Math.sqrt(data.reduce((sum, { weight }) => sum + weight, 0));
  const draws = uniformPoints(100 * count, 1, seed).map((value) => value / (100 * count));
  return () => {
    let drawn = 0;
    const simulation = voronoiMapSimulation(data)
      .clip([
        [0, 0],
        [0, side],
        [side, side],
        [side, 0],
      ])
      .prng(() => draws[drawn++ % draws.length])
      .stop();
    while (!simulation.state().ended) simulation.tick();
    let error = 0;
    for (const ring of simulation.state().polygons) {
      let area = 0;
      for (let k = 0; k < ring.length; k++) {
        const next = ring[(k + 1) % ring.length];
        area += (ring[k][0] * next[1] - next[0] * ring[k][1]) / 2;
      }
      const { weight } = ring.site.originalObject.data.originalData;
      error = Math.max(error, Math.abs(Math.abs(area) / weight - 1));
    }
    return `error ${error.toExponential(0)}`;
  };
};

/** One periodic diagram of uniform points in 3D: its volumes alone, or with every face and corner. */
function diagram(what: "volumes" | "polyhedra"): Job {
  return async (count, seed) => {
    const { box, hilbertOrder } = await built<typeof Domains>("domain");
    const { Diagram, tessellate } = await built<typeof Tessellate>("tessellate");
    const points = uniformPoints(count, 3, seed);
    const side = Math.cbrt(count);
    const domain = box([side, side, side], { periodic: ["x", "y", "z"] });
    const volumes = (): Float64Array => {
      if (what === "polyhedra") return tessellate(points, domain).sizes;
      const cells = new Diagram(domain, count);
      const order = hilbertOrder(points, domain);
      cells.update(points.map((_, k) => points[3 * order[Math.floor(k / 3)] + (k % 3)]));
      return cells.sizes;
    };
    return () => {
      const squares = volumes().reduce((sum, size) => sum + (size - 1) ** 2, 0);
      return `variance ${(squares / count).toFixed(3)}`;
    };
  };
}

const SIZES = { target: DIAMETERS, measure: "diameter" } as const;
const GRAINS: Core.GenerateOptions = { ...SIZES, dimension: 3, periodic: ["x", "y", "z"] };
const FLOES = "power-law:exponent=1.75,min=1,max=100";

/** A peer by its name, or `KIND METHOD`, which may go on with `minEdge SHARE`. */
function jobNamed(name: string): Job {
  const [kind, method, , share] = name.split(" ") as [string, Core.Method, string?, string?];
  const edges = share ? { minEdge: Number(share) } : {};
  if (kind === "law") return generating({ target: LAW, method });
  if (kind === "flat") return generating({ ...SIZES, method, ...edges });
  if (kind === "grains") return generating({ ...GRAINS, method, ...edges });
  if (kind === "box") return generating({ target: FLOES, method });
  if (kind === "ice") return generating({ target: FLOES, method, concentration: 0.8 });
  if (kind === "coast") {
    const region = { domain: coastline(), coordinates: "planar", rescale: true } as const;
    return generating({ target: FLOES, method, ...region });
  }
  const peers: Record<string, Job> = {
    "d3-delaunay": d3Delaunay,
    "d3-voronoi-map": d3VoronoiMap,
    "d3-voronoi-treemap": (count, seed) => treemapRun("peer", count, seed),
    voronoiTreemap: (count, seed) => treemapRun("ours", count, seed),
    volumes: diagram("volumes"),
    polyhedra: diagram("polyhedra"),
  };
  return peers[name];
}

const [name, count, runs] = process.argv.slice(2);
const job = jobNamed(name);
const seconds: number[] = [];
let quality = "";
for (let seed = 1; seed <= Number(runs); seed++) {
  const run = await job(Number(count), seed);
  const start = performance.now();
  quality = await run();
  seconds.push((performance.now() - start) / 1000);
}
console.log(JSON.stringify({ seconds, quality } satisfies Timing));
