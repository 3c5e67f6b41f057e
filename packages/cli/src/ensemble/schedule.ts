// Hands members to worker processes, as many at once as the cores and the memory allow.
import type { Destination } from "../write/atomic.ts";
import type { Outcome, Recipe } from "./member.ts";
import { machineResources, memoryBound, share } from "./resources.ts";
import { WorkerProcess } from "./worker-process.ts";

/** A member that is still to be made. */
export interface Member {
  readonly seed: number;
  readonly outputs: readonly Destination[];
}

/** Watching and stopping the members. */
export interface Watch {
  /** Called as each member ends, in no fixed order. */
  onOutcome(seed: number, outcome: Outcome): void;
  /** Called with the sum of the shares that the running members have done. */
  onProgress(running: number): void;
  /** Ends the running members, which then have no outcome, and starts no more. */
  readonly signal: AbortSignal;
}

/** Makes the members, starting them in order. It resolves once every worker has gone. */
export async function makeMembers(
  recipe: Recipe,
  members: readonly Member[],
  { onOutcome, onProgress, signal }: Watch,
): Promise<void> {
  const resources = machineResources(recipe.flags.threads);
  const bound = memoryBound(recipe.options);
  const workers = new Set<WorkerProcess>();
  const showProgress = (): void =>
    onProgress([...workers].reduce((sum, { fraction }) => sum + fraction, 0));
  const startWorker = await WorkerProcess.starter(recipe, showProgress);
  const stopAll = (): Promise<unknown> => Promise.all([...workers].map((one) => one.stop()));
  const loops: Promise<void>[] = [];
  let [started, finished, peakMemory] = [0, 0, 0];

  const allowed = (): ReturnType<typeof share> =>
    share(resources, peakMemory || bound, members.length - finished);
  const hasWork = (): boolean => started < members.length && !signal.aborted;

  /** Keeps one worker busy, until it dies, the work runs out, or there is no room for it. */
  async function keepBusy(worker: WorkerProcess): Promise<void> {
    while (worker.isAlive && hasWork() && workers.size <= allowed().members) {
      const { seed, outputs } = members[started++];
      const making = worker.make({ seed, threads: allowed().threads }, outputs);
      addWorkers();
      const outcome = await making;
      finished++;
      // A member that failed may not have come to its peak.
      if ("report" in outcome) peakMemory = Math.max(peakMemory, worker.peakMemory);
      if ("report" in outcome || !signal.aborted) onOutcome(seed, outcome);
      showProgress();
    }
    workers.delete(worker);
    await worker.stop();
    addWorkers();
  }

  function addWorkers(): void {
    if (!hasWork() || workers.size >= allowed().members) return;
    const worker = startWorker();
    workers.add(worker);
    loops.push(keepBusy(worker));
  }

  signal.addEventListener("abort", stopAll);
  try {
    addWorkers();
    // The list grows while it is awaited.
    for (const loop of loops) await loop;
  } finally {
    await stopAll();
  }
}
