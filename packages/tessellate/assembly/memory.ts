import { Entry, Facet, List, Measures, Node, PAIR, Plane, Vertex } from "./records";

/** The most vertices, and the most planes, that a cell may have. A random cell has 27 vertices. */
export const CAPACITY = 1024;

// The caller writes these: the arrays of a `SiteTree`, and the ids of a cell's last known neighbours.
export let nodes: Node = changetype<Node>(0);
export let entries: Entry = changetype<Entry>(0);
export let ids: List<i32> = changetype<List<i32>>(0);
export let entryOf: List<i32> = changetype<List<i32>>(0);
export let leafOffsets: List<i32> = changetype<List<i32>>(0);
export const known = changetype<List<i32>>(memory.data(4 * 256));

// The caller reads these. A face has at least two of the 3 × CAPACITY half-edges.
export const measures = changetype<Measures>(memory.data(offsetof<Measures>()));
export const facets = changetype<Facet>(memory.data(2 * CAPACITY * offsetof<Facet>()));
export const points = changetype<List<f64>>(memory.data(8 * 3 * CAPACITY));
export const corners = changetype<List<i32>>(memory.data(4 * 3 * CAPACITY));

/** The arithmetic on the addresses of vertices needs them to start at a multiple of `PAIR`. */
export const vertices = changetype<Vertex>(
  (memory.data((CAPACITY / 2 + 2) * i32(PAIR)) + PAIR - 1) & ~(PAIR - 1),
);
export const planes = changetype<Plane>(memory.data(CAPACITY * offsetof<Plane>()));
/** The vertices that a cut removes. */
export const outside = changetype<List<Vertex>>(memory.data(4 * (CAPACITY + 2)));
/** For each entry, 1 + the image of it that has been tried on the current cell, or 0. */
export let tried: List<u8> = changetype<List<u8>>(0);
/** The first leaf among the nodes. */
export let firstLeaf = 0;

let top: u64 = 0;

/** Places the arrays for a tree of `count` sites, and tells whether the memory could grow to hold them. */
export function layOut(count: i32, leafCount: i32): bool {
  firstLeaf = leafCount;
  top = __heap_base;
  nodes = take<Node>(2 * leafCount, offsetof<Node>());
  // Entries are read two at a time.
  entries = take<Entry>(count + 1, offsetof<Entry>());
  ids = take<List<i32>>(count, 4);
  entryOf = take<List<i32>>(count, 4);
  leafOffsets = take<List<i32>>(leafCount + 1, 4);
  tried = take<List<u8>>(count, 1);
  const missingPages = i32(top >> 16) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) return false;
  memory.fill(changetype<usize>(tried), 0, count);
  return true;
}

/** The next free address that starts a cache line. */
function take<T>(count: i32, size: usize): T {
  const start = (top + 63) & ~63;
  top = start + u64(count) * size;
  return changetype<T>(usize(start));
}
