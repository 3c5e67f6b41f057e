import { type Domain, InputError, isDomain } from "@va/domain";
import type { Cells } from "../cells.ts";
import { BoxTree } from "./box-tree.ts";
import { distanceToPolygon, distanceToPolyhedron } from "./distance.ts";

/** Neighbours' copies of a corner differ by round-off: this share of the domain's extent, and of its coordinates. */
const ROUND_OFF = { extent: 1e-11, coordinate: 16 * Number.EPSILON };

/**
 * Makes a function that gives the id of the cell that holds a point, or −1 where there is none: outside the
 * domain, in a gap or in open water. It goes by the cells' outlines and not their sites, so it suits every
 * kind of cell. A point on an edge gets one of the cells that meet there, and periodic axes wrap around.
 * Points are in the plane of the cells: `project` takes longitude and latitude there.
 *
 * The index takes O(n log n) to build, and a search O(log n).
 *
 * @param tessellation - A result, or any cells with the domain that they fill.
 * @returns A function of `x, y`, or `x, y, z` in 3D. It throws an InputError if one is not a finite number.
 *
 * @example
 * ```ts
 * import { cellFinder, fromSites } from "@va/core";
 *
 * const find = cellFinder(await fromSites({ sites: [[1, 1], [3, 1]], box: [4, 2] }));
 * console.log(find(2.5, 0.5), find(9, 9)); // 1 -1
 * ```
 */
export function cellFinder(tessellation: {
  readonly cells: Cells;
  readonly domain: Domain;
}): (x: number, y: number, z?: number) => number {
  const { cells, domain } = tessellation;
  if (!cells || !isDomain(domain) || domain.dimension !== cells.dimension) {
    throw new InputError(
      "cellFinder takes a result, or { cells, domain } with the cells' own Domain",
    );
  }
  const { dimension, min, max, periodic } = domain;
  const sides = max.map((high, axis) => high - min[axis]);
  const tolerance =
    ROUND_OFF.extent * Math.max(...sides) +
    ROUND_OFF.coordinate * Math.max(...[...min, ...max].map(Math.abs));
  const tree = new BoxTree(cells, domain, tolerance);
  const distanceTo = dimension === 2 ? distanceToPolygon : distanceToPolyhedron;
  const point = new Float64Array(3);
  let nearest = -1;
  let least = tolerance;

  const holdsPoint = (id: number): boolean => {
    const distance = distanceTo(cells, id, point);
    if (distance <= least) [nearest, least] = [id, distance];
    return distance === 0;
  };

  // Whole cells reach across periodic sides, so each image of the point within their bounds is tried.
  const searchImages = (axis: number): boolean => {
    if (axis === dimension) return tree.some(point, holdsPoint);
    if (!periodic[axis]) return searchImages(axis + 1);
    const [low, high, side] = [tree.bounds[2 * axis], tree.bounds[2 * axis + 1], sides[axis]];
    const first = low + ((((point[axis] - low) % side) + side) % side);
    for (let image = first; image <= high; image += side) {
      point[axis] = image;
      if (searchImages(axis + 1)) return true;
    }
    return false;
  };

  return (x, y, z) => {
    if (!Number.isFinite(x) || !Number.isFinite(y) || (dimension === 3 && !Number.isFinite(z))) {
      throw new InputError(
        `a point is ${dimension} finite numbers, each an argument, not ${[x, y, z].slice(0, dimension).map(String).join(", ")}`,
      );
    }
    point[0] = x;
    point[1] = y;
    point[2] = z ?? 0;
    nearest = -1;
    least = tolerance;
    searchImages(0);
    return nearest;
  };
}
