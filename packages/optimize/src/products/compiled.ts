import { BYTES } from "./bytes.ts";
import type { Engine, Loops } from "./engine.ts";
import * as loops from "./loops.ts";

const PAGE_BYTES = 2 ** 16;
/** WebAssembly has 32-bit addresses. */
const MOST_PAGES = 2 ** 16;

let compiled: WebAssembly.Module | undefined;
const instances = new WeakMap<Engine, Loops>();

/** An engine with an empty memory, or with none where WebAssembly cannot run. */
export function startEngine(): Engine {
  try {
    const engine = {
      memory: new WebAssembly.Memory({ initial: 0, maximum: MOST_PAGES, shared: true }),
    };
    loopsOf(engine);
    return engine;
  } catch {
    // There is no WebAssembly under `--jitless`, and no room for its addresses under `ulimit -v`.
    return {};
  }
}

/** Adds zeroed bytes to an engine's memory, unless it has none or is full. */
export function extend({ memory }: Engine, bytes: number): Uint8Array | undefined {
  if (!memory) return undefined;
  try {
    const start = PAGE_BYTES * memory.grow(Math.ceil(bytes / PAGE_BYTES));
    return new Uint8Array(memory.buffer, start, bytes);
  } catch {
    return undefined;
  }
}

/** This thread's loops for an engine. The compiled ones take each array by its address. */
export function loopsOf(engine: Engine): Loops {
  const { memory } = engine;
  if (!memory) return loops;
  let found = instances.get(engine);
  if (!found) {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(BYTES), (char) => char.charCodeAt(0)));
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    const entries = Object.keys(loops).map((name) => {
      const loop = exports[name] as (...addresses: number[]) => void;
      const call = (start: number, end: number, ...arrays: ArrayBufferView[]): void =>
        loop(start, end, ...arrays.map(({ byteOffset }) => byteOffset));
      return [name, call];
    });
    found = Object.fromEntries(entries) as Loops;
    instances.set(engine, found);
  }
  return found;
}
