import type { ForcingTerm } from "./misfit.ts";

/** Newton's method converges quadratically only if its linear solves tighten with the error. */
export const FORCING: ForcingTerm = { factor: 0.3, floor: 2e-4 };
/** A poor start can need very short steps, but shorter ones than this are lost in round-off. */
export const SHORTEST_STEP = 2 ** -40;
/** Below this error, a full step that fails has met round-off, and a shorter one will too. */
export const NEAR_ROUND_OFF = 1e-7;
