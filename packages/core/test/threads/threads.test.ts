import { expect, test } from "vitest";
import { generate } from "../../src/index.ts";
import { atFifthBlock, onThreads, useBundle } from "./bundle.ts";

const run = useBundle();
const LAW = `target: "lognormal:mean=1,sd=0.5", seed: 1`;
const GRAINS = `${LAW}, count: 7500, dimension: 3, method: "power"`;
/** Holds the run until its workers are ready, so that they have a part in it however slowly they start. */
const PATIENT = `onProgress({ stage }) {
  if (stage === "layout" && workers.length) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
}`;

test.for([
  ["Voronoi cells", `${LAW}, count: 45000`],
  ["grains", GRAINS],
])("%s have the same bits on one thread and on three", ([, options]) => {
  const [one, three] = run(onThreads(`generate({ ${options}, threads, ${PATIENT} })`, [1, 3]));
  expect(one).toMatchObject({ converged: true, workers: 0 });
  expect(three).toMatchObject({ digest: one.digest, workers: 2 });
  expect(three.helped).toBeGreaterThan(0);
});

test("a small run starts no worker", () => {
  const [small] = run(onThreads(`generate({ ${LAW}, count: 3000, threads })`, [8]));
  expect(small).toMatchObject({ converged: true, workers: 0 });
});

test("a run whose workers would not fit the container's memory starts none", () => {
  const body = onThreads(`generate({ ${GRAINS}, threads })`, [2]);
  const [tight] = run(body, { before: "process.constrainedMemory = () => 20e6" });
  expect(tight).toMatchObject({ converged: true, workers: 0 });
});

test("without shared memory, or with workers that cannot start, one thread does it all", () => {
  const body = onThreads(`generate({ ${GRAINS}, threads })`, [2]);
  const [unshared] = run(body, { before: "delete globalThis.SharedArrayBuffer" });
  const [unstarted] = run(body, { inWorker: `await import("./missing.js")` });
  expect(unshared).toMatchObject({ converged: true, workers: 0 });
  expect(unstarted).toMatchObject({ digest: unshared.digest, workers: 1, helped: 0 });
});

test("the bits are those of one thread when only some threads have room for WebAssembly", () => {
  // The clipper's module has a memory of its own, whereas the solver's imports one.
  const noRoom = `const { Instance } = WebAssembly;
    WebAssembly.Instance = function (module, imports) {
      if (!imports) throw new RangeError("no room");
      return new Instance(module, imports);
    }`;
  const body = onThreads(`generate({ ${GRAINS}, threads, ${PATIENT} })`, [1, 2]);
  const [compiled, plain] = [{ inWorker: noRoom }, { before: noRoom }].map((setting) => {
    const [one, two] = run(body, setting);
    expect(two).toMatchObject({ digest: one.digest, workers: 1 });
    return one.digest;
  });
  expect(compiled).not.toBe(plain);
});

test.for([
  ["throws", `throw new Error("out of order")`, "out of order"],
  ["exits", "process.exit(1)", "it was ended"],
])("a worker that %s within a block ends the run with its cause", ([, action, cause]) => {
  const body = `return generate({ ${GRAINS}, threads: 2, ${PATIENT} }).catch((error) => [error.option, error.message])`;
  expect(run(body, { inWorker: atFifthBlock(action) })).toEqual([
    "threads",
    `a worker thread failed (${cause}); run again, or set \`threads\` to 1`,
  ]);
});

test("a run that is stopped ends its workers", () => {
  const body = `const stop = new AbortController();
    const onProgress = ({ stage }) => stage === "solve" && stop.abort("enough");
    const reason = await generate({ ${GRAINS}, threads: 2, signal: stop.signal, onProgress }).catch(String);
    while (workers.some(({ threadId }) => threadId >= 0)) await sleep(10);
    return [reason, workers.length];`;
  expect(run(body)).toEqual(["enough", 1]);
});

test.for([0, 1.5, -1, "2", Number.NaN])("%s threads are refused", async (threads) => {
  await expect(generate({ target: "constant:value=1", count: 5, threads })).rejects.toThrow(
    "threads must be a whole number from 1 to 1024",
  );
});
