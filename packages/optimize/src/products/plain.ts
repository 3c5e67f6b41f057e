// What a bundle for browsers has in place of compiled.ts: the loops in JavaScript alone.
import type { Engine, Loops } from "./engine.ts";
import * as loops from "./loops.ts";

/** An engine with no memory. */
export const startEngine = (): Engine => ({});

/** There is no memory to extend. */
export const extend = (_engine: Engine, _bytes: number): Uint8Array | undefined => undefined;

/** The loops in JavaScript. */
export const loopsOf = (_engine: Engine): Loops => loops;
