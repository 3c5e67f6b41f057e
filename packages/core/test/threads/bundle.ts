import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";
import { afterAll, beforeAll } from "vitest";
import { SLOT } from "../../src/threads/board.ts";

/** What each script starts with. It lists the workers, and counts the tasks of which they took a block. */
const PRELUDE = `import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
const workers = [];
let helped = 0;
const { postMessage } = Worker.prototype;
Worker.prototype.postMessage = function (message) {
  if (message.counters) workers.push(this);
  postMessage.call(this, message);
};
const { store } = Atomics;
Atomics.store = (counters, slot, value) => {
  if (value === 0 && counters[${SLOT.claimedByWorkers}] > 0) helped++;
  return store(counters, slot, value);
};
function digest({ cells, targets, report, options }) {
  const hash = createHash("sha1").update(JSON.stringify([report, options]));
  for (const array of [targets, ...Object.values(cells)]) {
    if (String(array?.buffer).includes("Shared")) throw new Error("a result is in shared memory");
    if (array?.buffer) hash.update(array);
  }
  return hash.digest("hex");
}`;

/** Has workers start for fewer cells, which keeps the tests quick. */
const EAGER: Plugin = {
  name: "eager",
  setup: ({ onLoad }) =>
    onLoad({ filter: /with-team\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        /(CELLS_A_THREAD = ).*/,
        "$1{ 2: 15_000, 3: 2_500 };",
      ),
      loader: "ts",
    })),
};

/** How a script is run. */
export interface Setting {
  /** Code that runs before the library is imported. */
  readonly before?: string;
  /** Code that runs in each worker before the worker's own. */
  readonly inWorker?: string;
}

/**
 * Bundles `@va/core` with its worker, since a worker cannot load the source. The function that it returns
 * runs the body of an async function in a process of its own, which must end by itself, and gives its value.
 */
export function useBundle(): (body: string, setting?: Setting) => unknown {
  const outdir = mkdtempSync(join(tmpdir(), "va-threads-"));
  beforeAll(async () => {
    const source = fileURLToPath(new URL("../../src", import.meta.url));
    await build({
      plugins: [EAGER],
      platform: "node",
      entryPoints: {
        core: join(source, "index.ts"),
        own: join(source, "threads/kernel-worker.ts"),
      },
      ...{ outdir, bundle: true, splitting: true, format: "esm", conditions: ["@va/source"] },
    });
    writeFileSync(join(outdir, "package.json"), '{"type":"module"}');
  });
  afterAll(() => rmSync(outdir, { recursive: true }));

  return (body, { before = "", inWorker = "" } = {}) => {
    writeFileSync(join(outdir, "kernel-worker.js"), `${inWorker}; await import("./own.js");`);
    const script = `${PRELUDE}; ${before};
      const { generate, fromSites } = await import(${JSON.stringify(pathToFileURL(join(outdir, "core.js")))});
      console.log(JSON.stringify(await (async () => { ${body} })()));`;
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--input-type=module", "-e", script],
      {
        encoding: "utf8",
        timeout: 280_000,
      },
    );
    if (status !== 0 || stderr) throw new Error(`the script ended with ${status}: ${stderr}`);
    return JSON.parse(stdout);
  };
}

/** A body that runs a call on each number of threads, and gives what came of each. */
export function onThreads(call: string, counts: readonly number[]): string {
  return `const runs = [];
    for (const threads of ${JSON.stringify(counts)}) {
      workers.length = helped = 0;
      const result = await ${call};
      runs.push({ digest: digest(result), converged: result.report.converged, workers: workers.length, helped });
    }
    return runs;`;
}

/** Code for a worker, which does something as it claims its fifth block. */
export function atFifthBlock(action: string): string {
  return `const { add } = Atomics; let blocks = 0;
    Atomics.add = (counters, slot, value) => {
      if (slot === ${SLOT.claimedByWorkers} && ++blocks === 5) { ${action} }
      return add(counters, slot, value);
    }`;
}
