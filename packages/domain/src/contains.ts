import type { Domain, Polygon } from "./domain.ts";
import { EdgeGrid, interval } from "./rings/edge-grid.ts";
import { resolution } from "./rings/resolution.ts";
import { edgesOf } from "./rings/ring.ts";

type PointTest = (x: number, y: number) => boolean;

// A domain is plain data, so its index is kept beside it.
const tests = new WeakMap<readonly Polygon[], PointTest>();

/**
 * Whether a point lies in a domain, in planar coordinates. A box includes its walls; a point exactly
 * on an outline may fall either way. Of a 3D domain only x and y are tested.
 *
 * The first call on an outline builds an index. Later calls test only the edges near the point.
 *
 * @example
 * ```ts
 * import { contains, disc } from "@va/domain";
 *
 * const pond = disc(1);
 * console.log(contains(pond, 0.5, 0.5), contains(pond, 0.9, 0.9)); // true false
 * ```
 */
export function contains(domain: Domain, x: number, y: number): boolean {
  const { min, max, polygons } = domain;
  if (!(x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1])) return false;
  if (polygons === undefined) return true;
  let test = tests.get(polygons);
  if (test === undefined) {
    test = pointTest(edgesOf(polygons.flat()));
    tests.set(polygons, test);
  }
  return test(x, y);
}

/** Counts crossings along a ray, but only as far as the first box without an edge. */
export function pointTest(edges: Float64Array): PointTest {
  const grid = new EdgeGrid(edges, resolution(edges));
  const { xs, ys, columns, offsets } = grid;
  // For each box without an edge, whether it lies inside.
  const filled = new Uint8Array(offsets.length - 1);
  const isClear = (box: number): boolean => offsets[box] === offsets[box + 1];

  let parity = 0;
  const flip = (): void => {
    parity ^= 1;
  };
  const walk = (first: number, end: number, x: number, y: number): number => {
    parity = 0;
    for (let box = first; box < end; box++) {
      if (isClear(box)) return parity ^ filled[box];
      grid.eachCrossing(box, x, y, flip);
    }
    return parity;
  };

  // From right to left, so that each walk ends at a box that is already known.
  for (let box = filled.length - 1; box >= 0; box--) {
    if (!isClear(box)) continue;
    const row = Math.floor(box / columns);
    filled[box] = walk(box + 1, (row + 1) * columns, -Infinity, ys[row]);
  }
  return (x, y) => {
    const first = interval(ys, y) * columns;
    return walk(first + interval(xs, x), first + columns, x, y) === 1;
  };
}
