import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { generate } from "@va/core";
import { formatOf } from "@va/io";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { files, LAW, path, read, useFolders, words, write } from "./harness.ts";

useFolders();

const CLI = fileURLToPath(new URL("..", import.meta.url));
/** Enough work for a worker, and enough time for it to start. */
const LARGE = `generate ${LAW} --method mixture --count 20000 --threads 2 --out @a.geojson @b.geojson @c.geojson @d.geojson`;

/** Workers start for less work than in the real command, which would have to write half a gigabyte. */
function lowered({ path }) {
  const contents = readFileSync(path, "utf8").replace(/(?<=ROWS_A_THREAD = )\w+/, "50_000");
  return { contents, loader: "ts" };
}

// Node's workers run no TypeScript, so the command is bundled, two folders below a manifest as in its package.
let root = "";
beforeAll(async () => {
  root = mkdtempSync(join(CLI, "node_modules/.encoders-"));
  cpSync(join(CLI, "package.json"), join(root, "package.json"));
  await build({
    entryPoints: ["bin", "write/encoders", "write/encoder-worker"].map(
      (name) => `${CLI}src/${name}.ts`,
    ),
    ...{ outdir: join(root, "dist/real"), entryNames: "[name]", conditions: ["@va/source"] },
    ...{ bundle: true, splitting: true, format: "esm", platform: "node" },
    plugins: [
      {
        name: "workers for less",
        setup: ({ onLoad }) => onLoad({ filter: /encoders\.ts$/ }, lowered),
      },
    ],
    external: ["commander", "@resvg/resvg-js", "@va/gis", "@va/plot", "fflate", "read-excel-file"],
  });
});
afterAll(() => rmSync(root, { recursive: true }));

/** A copy of the bundle with other code for the worker, or with none. */
function withWorker(code?: string): string {
  const folder = mkdtempSync(join(root, "dist/other-"));
  cpSync(join(root, "dist/real"), folder, { recursive: true });
  rmSync(join(folder, "encoder-worker.js"));
  if (code) writeFileSync(join(folder, "encoder-worker.js"), code);
  return folder;
}

function start(folder: string, command: string) {
  const child = spawn(process.execPath, [join(folder, "bin.js"), ...words(command)]);
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  const ending = once(child, "close").then(([code, signal]) => ({ code, signal, stderr }));
  return { child, ending };
}

test.each([2, 4])("%i threads give the bytes of one", async (threads) => {
  const { Encoders } = await import(pathToFileURL(join(root, "dist/real/encoders.js")).href);
  const target = "lognormal:mean=1,sd=0.5";
  const result = await generate({
    target,
    thickness: target,
    method: "mixture",
    count: 9000,
    seed: 1,
  });
  const encoders = new Encoders(1e6, threads);
  try {
    for (const name of ["a.csv", "a.geojson"]) {
      const format = formatOf(name);
      const expected = Buffer.concat([...format.encode(result)]);
      // The main thread does it all until the workers are up.
      for (let here = Infinity; here > 3; ) {
        here = 0;
        const encode = (range) => {
          here++;
          return format.ranges.encode(range);
        };
        const counted = { ...format, ranges: { ...format.ranges, encode } };
        const chunks = [];
        for await (const chunk of encoders.encode(counted, result, name))
          chunks.push(chunk.slice());
        expect(Buffer.concat(chunks).equals(expected)).toBe(true);
      }
    }
  } finally {
    encoders.close();
  }
});

test("a small job starts no worker, nor does one thread, and a large job does", async () => {
  const folder = withWorker(
    `(await import("node:fs")).writeFileSync(${JSON.stringify(path("started"))}, "");`,
  );
  const commands = [LARGE.replace("20000", "1000"), LARGE.replace("threads 2", "threads 1"), LARGE];
  const started = [];
  for (const command of commands) {
    expect(await start(folder, command).ending).toMatchObject({ code: 0 });
    started.push(files().includes("started"));
  }
  expect(started).toEqual([false, false, true]);
});

test("where no worker can start, the main thread writes it all", async () => {
  expect(await start(withWorker(), LARGE).ending).toMatchObject({ code: 0, stderr: "" });
  expect(JSON.parse(read("d.geojson")).features.length).toBeGreaterThan(19_000);
});

test.each([
  ["process.exit(1)", "it was ended"],
  ['{ throw new Error("broken\\nbadly"); }', "broken"],
])("a worker that dies of %s gives one line, and no file is touched", async (death, cause) => {
  write("a.geojson", "old");
  const folder = withWorker(`import { parentPort } from "node:worker_threads";
    parentPort.on("message", () => ${death}).postMessage("ready");`);
  const { code, stderr } = await start(folder, LARGE).ending;
  expect(stderr.replace(/\S+geojson/, "FILE")).toBe(
    `error: cannot write FILE: a thread stopped (${cause}); try --threads 1\n`,
  );
  expect([code, files(), read("a.geojson")]).toEqual([2, ["a.geojson"], "old"]);
});

test.skipIf(process.platform === "win32")("Ctrl-C leaves no temporary file", async () => {
  const { child, ending } = start(join(root, "dist/real"), LARGE);
  // The check of the paths makes empty files; only the writing fills one.
  const watcher = watch(path("."), (_, name) => {
    if (!statSync(path(`${name}`), { throwIfNoEntry: false })?.size) return;
    watcher.close();
    child.kill("SIGINT");
  });
  const { signal } = await ending.finally(() => watcher.close());
  expect([signal, files()]).toEqual(["SIGINT", []]);
});
