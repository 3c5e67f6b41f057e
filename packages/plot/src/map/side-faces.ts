import type { Result } from "@va/core";
import { cellAt, wrapCells } from "@va/tessellate";

/** The part of one cell that lies on one side of a prism. */
export interface SideFace {
  /** The cell. */
  readonly id: number;
  /** The corners as `[x, y, z]`, counter-clockwise seen from outside. */
  readonly corners: number[][];
  /** The side's outward unit normal. */
  readonly normal: number[];
}

/** A face whose normal rises less than this is upright, which one towards open water is only by accident. */
const UPRIGHT = 1e-6;

/**
 * The faces of a 3D result's cells on the upright walls of its domain, cell by cell, within its height.
 *
 * @example
 * ```ts
 * import { fromSites } from "@va/core";
 * import { sideFaces } from "@va/plot";
 *
 * // One cell fills the cube, so it has all four upright walls.
 * const result = await fromSites({ sites: [[1, 1, 1]], box: [2, 2, 2] });
 * console.log(sideFaces(result).length); // 4
 * ```
 */
export function sideFaces({ cells, domain }: Pick<Result, "cells" | "domain">): SideFace[] {
  const within = domain.periodic[2] && !cells.pieces ? wrapCells(cells, domain) : cells;
  const { cellOffsets, across } = within;
  const found: SideFace[] = [];
  for (let id = 0; id < within.count; id++) {
    const beyond = across.subarray(cellOffsets[id], cellOffsets[id + 1]);
    if (!beyond.includes(-1)) continue;
    for (const [face, corners] of cellAt(within, id).faces.entries()) {
      if (beyond[face] >= 0) continue;
      const normal = normalOf(corners);
      if (Math.abs(normal[2]) < UPRIGHT) found.push({ id, corners, normal });
    }
  }
  return found;
}

/** Newell's normal of a flat ring. */
function normalOf(corners: number[][]): number[] {
  const sums = [0, 1, 2].map((axis) => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    return corners.reduce((sum, from, k) => {
      const to = corners[(k + 1) % corners.length];
      return sum + (from[u] - to[u]) * (from[v] - corners[0][v] + (to[v] - corners[0][v]));
    }, 0);
  });
  const length = Math.hypot(...sums);
  return sums.map((sum) => sum / length);
}
