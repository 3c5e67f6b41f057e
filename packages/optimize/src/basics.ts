// The exports that bring in nothing which a run loads on demand.
export type { EdgeProblem, RowWriter } from "./edges/problem.ts";
export type { Geometry, SizeProblem, SizeSolution } from "./geometry.ts";
export type { Threads } from "./threads.ts";
