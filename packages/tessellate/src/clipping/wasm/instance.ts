import { BYTES } from "./bytes.ts";

/** The arrays of a `SiteTree` that the module needs a copy of. */
export const TREE_ARRAYS = ["nodes", "entries", "ids", "entryOf", "leafOffsets"] as const;

type Region = (typeof TREE_ARRAYS)[number] | "known" | "measures" | "facets" | "points" | "corners";

/** What assembly/index.ts exports; each member is described there. A region's value is its address. */
export interface Exports extends Readonly<Record<Region, { readonly value: number }>> {
  readonly memory: WebAssembly.Memory;
  layOut(count: number, leafCount: number): number;
  setAxis(axis: number, min: number, max: number, isPeriodic: boolean): void;
  clip(id: number, leaf: number, knownCount: number, limit: number): void;
  cut(x: number, y: number, z: number, excess: number, beyond: number): void;
  findRadiusSquared(): number;
  measure(): number;
  listPoints(negligible: number): number;
  listRings(negligible: number): void;
  listEdges(): number;
}

/** An instance of the module. */
export interface Instance {
  readonly exports: Exports;
  /** The clipper whose tree is in its memory. */
  user?: object;
}

let compiled: WebAssembly.Module | undefined;
let current: WeakRef<Instance> | undefined;
let hasFailed = false;

/**
 * This thread's instance, if it can have one. Each instance reserves gigabytes of addresses, so all
 * diagrams share one. Its memory cannot shrink, so it is let go with the last of them.
 */
export function sharedInstance(): Instance | undefined {
  let instance = current?.deref();
  if (instance || hasFailed) return instance;
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(BYTES), (char) => char.charCodeAt(0)));
    instance = { exports: new WebAssembly.Instance(compiled).exports as unknown as Exports };
    current = new WeakRef(instance);
  } catch {
    // There is no WebAssembly under `--jitless`, no SIMD on old processors, and no room under `ulimit -v`.
    hasFailed = true;
  }
  return instance;
}
