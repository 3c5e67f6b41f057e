import type * as loops from "./loops.ts";

/** The loops over edges, in JavaScript or compiled. */
export type Loops = typeof loops;

/** Says which loops can run on a solver's arrays. It is plain data, so that a worker can be sent it. */
export interface Engine {
  /** The memory that all the arrays are in, if the compiled loops can reach them. */
  readonly memory?: WebAssembly.Memory;
}
