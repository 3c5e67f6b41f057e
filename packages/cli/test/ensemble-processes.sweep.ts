// Ensembles as real processes, which are interrupted, killed and starved.
import { readFileSync, statSync, watch } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { ending, files, LAW, path, read, start, useFolders, va } from "./harness.ts";

useFolders();

/** Each member takes long enough over its files for a signal to arrive meanwhile. */
const SLOW = `generate ${LAW} --method mixture --count 10000 --out @a{seed}.csv @a{seed}.geojson`;

const workersOf = ({ pid }): number[] =>
  readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8")
    .split(" ")
    .filter((id) => id && readFileSync(`/proc/${id}/cmdline`, "utf8").includes("ensemble"))
    .map(Number);

function isRunning(pid: number): boolean {
  try {
    return !/^\d+ \(.*\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** Waits until one member is in place and another is partly written. */
function midWrite(): Promise<void> {
  return new Promise((resolve) => {
    const watcher = watch(path("."), (_, name) => {
      if (!name?.endsWith(".tmp") || !files().some((file) => file.endsWith(".geojson"))) return;
      if (!statSync(path(name), { throwIfNoEntry: false })?.size) return;
      watcher.close();
      resolve();
    });
  });
}

const temporaries = () => files().filter((name) => name.endsWith(".tmp"));

describe.skipIf(process.platform !== "linux")("on Linux", () => {
  test.each([
    ["SIGINT", "the whole group, as Ctrl-C does"],
    ["SIGTERM", "the command alone"],
    ["SIGKILL", "the command alone"],
  ])("%s to %s leaves whole members, which --resume keeps", async (signal, whom) => {
    const child = start(`${SLOW} --seeds 1-1000`, ":", true);
    const end = ending(child);
    await midWrite();
    const workers = workersOf(child);
    process.kill(whom.includes("group") ? -Number(child.pid) : Number(child.pid), signal);
    const ended = await end;
    expect(ended.signal).toBe(signal);
    if (signal === "SIGKILL") await vi.waitUntil(() => !workers.some(isRunning), 60_000);
    else expect(ended.stderr).toMatch(/interrupted; .* --resume .*\n$/);
    expect(ended.stderr).not.toMatch(/^error/m);
    expect([workers.length > 0, workers.filter(isRunning), temporaries()]).toEqual([true, [], []]);

    const seeds = files().flatMap((name) => /^a(\d+)\.csv$/.exec(name)?.[1] ?? []);
    const { code, stdout } = await va(`${SLOW} --seeds ${seeds} --resume`);
    expect([code, stdout.match(/; kept /g)?.length]).toEqual([0, seeds.length]);
  });

  test("a worker that is killed fails one member, and leaves no part of it", async () => {
    const child = start(`${SLOW} --seeds 1-3 --threads 1 --json`);
    const end = ending(child);
    const [worker] = await vi.waitUntil(
      () => workersOf(child).length > 0 && workersOf(child),
      60_000,
    );
    await midWrite();
    process.kill(worker, "SIGKILL");
    const { code, stdout, stderr } = await end;
    const reports = stdout.split("\n", 3).map((line) => JSON.parse(line));
    const { seed } = reports.find(({ error }) => /killed/.test(error));
    expect(reports.map(({ converged }) => converged)).toEqual([1, 2, 3].map((n) => n !== seed));
    expect(stderr).toMatch(new RegExp(`error: seed ${seed} failed; .*--resume`));
    expect([code, temporaries()]).toEqual([3, []]);
    expect(files().filter((name) => name.startsWith("a"))).toHaveLength(4);
  });

  test("standard input is read once, for all members", async () => {
    const child = start("generate --sizes - --count 5 --seeds 1-3 --quiet --out @a{seed}.csv");
    child.stdin?.end("1\n2\n3\n");
    expect(await ending(child)).toMatchObject({ code: 0, stdout: "", stderr: "" });
    expect(files().map((name) => read(name).trim().split("\n").length)).toEqual([6, 6, 6]);
  });
});
