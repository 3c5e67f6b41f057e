import type { Domain } from "@va/domain";
import { awaited, type Steps } from "../steps.ts";
import type { Team } from "./team.ts";

/** The cells for each thread. With fewer, a worker does not make up for starting and compiling its code. */
const CELLS_A_THREAD = { 2: 50_000, 3: 7_500 } as const;

/** Runs steps with a team of threads, if there are cells enough and the machine allows one. */
export function* withTeam<T>(
  { count, domain, threads }: { count: number; domain: Domain; threads: number | undefined },
  steps: (team: Team | undefined) => Steps<T>,
): Steps<T> {
  const useful = Math.floor(count / CELLS_A_THREAD[domain.dimension]);
  if (useful < 2 || threads === 1) return yield* steps(undefined);
  const { teamFor } = yield* awaited(import("./team-for.ts"));
  const team = teamFor(count, domain.dimension, useful, threads);
  try {
    return yield* steps(team);
  } finally {
    team?.stop();
  }
}
