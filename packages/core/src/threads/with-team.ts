import type { Domain } from "@va/domain";
import { awaited, type Steps } from "../steps.ts";
import type { Team } from "./team.ts";

/** The cells for each thread. With fewer, a worker does not make up for starting and compiling its code. */
const CELLS_A_THREAD = { 2: 50_000, 3: 7_500 } as const;
/** The default is no more, since the steps that stay on one thread then take most of the time. */
const MOST_THREADS = 8;

/** What tells of the cores: `navigator` in a browser and from Node.js 21 on, and `process` before. */
interface Host {
  readonly navigator?: { readonly hardwareConcurrency?: number };
  readonly process?: { getBuiltinModule?(name: "node:os"): { availableParallelism(): number } };
}

/** Runs steps with a team of threads, if there are cells and memory enough, and memory can be shared. */
export function* withTeam<T>(
  { count, domain, threads }: { count: number; domain: Domain; threads: number | undefined },
  steps: (team: Team | undefined) => Steps<T>,
): Steps<T> {
  const useful = Math.floor(count / CELLS_A_THREAD[domain.dimension]);
  const size = useful < 2 ? 1 : Math.min(useful, threads ?? Math.min(cores(), MOST_THREADS));
  if (size < 2 || typeof SharedArrayBuffer === "undefined") return yield* steps(undefined);
  const { Team, hasMemoryForWorkers } = yield* awaited(import("./team.ts"));
  if (!hasMemoryForWorkers(count, domain.dimension)) return yield* steps(undefined);
  const team = new Team(size);
  try {
    return yield* steps(team);
  } finally {
    team.stop();
  }
}

function cores(): number {
  const { navigator, process } = globalThis as Host;
  const os = process?.getBuiltinModule?.("node:os");
  return os?.availableParallelism() ?? navigator?.hardwareConcurrency ?? 1;
}
