import type { Domain } from "@va/domain";
import type { Allocate } from "../allocate.ts";
import type { CellSource } from "../shape.ts";

/** Makes a cell source whose state is in arrays from `allocate`. */
export type MakeSource = (domain: Domain, count: number, allocate: Allocate) => CellSource;

/** What another thread needs to make its own twin of a cell source. */
export interface SharedSource {
  readonly domain: Domain;
  readonly count: number;
  /** The arrays that the source's constructors asked for, in turn. */
  readonly arrays: readonly ArrayBufferView[];
}

/** This thread's source for each shared one. */
const sources = new WeakMap<SharedSource, CellSource>();

/** Makes the first source, and notes its arrays for the twins. */
export function shareSource(
  make: MakeSource,
  domain: Domain,
  count: number,
  allocate: Allocate,
): SharedSource {
  const arrays: ArrayBufferView[] = [];
  const recording: Allocate = (kind, length) => {
    const array = allocate(kind, length);
    arrays.push(array);
    return array;
  };
  const shared = { domain, count, arrays };
  sources.set(shared, make(domain, count, recording));
  return shared;
}

/** This thread's source. It has scratch space of its own, and sees the updates of the first. */
export function sourceOf(make: MakeSource, shared: SharedSource): CellSource {
  let source = sources.get(shared);
  if (!source) {
    let next = 0;
    const allocate = (() => shared.arrays[next++]) as Allocate;
    source = make(shared.domain, shared.count, allocate);
    sources.set(shared, source);
  }
  return source;
}
