import type { Allocate } from "../allocate.ts";

/**
 * The facets between cells, as `Diagram` describes them. Each block of cells writes to a place of its
 * own, and {@link closeGaps} then makes one list of them.
 */
export interface Facets {
  readonly dimension: 2 | 3;
  /** The most facets that a block has place for. */
  readonly room: number;
  /** The number of facets in each block, even if they did not all fit. */
  readonly counts: Int32Array;
  readonly pairs: Int32Array;
  readonly couplings: Float32Array;
  readonly slopes: Float32Array;
}

/** Empty facets, with place for `room` of them in each block. */
export function makeFacets(
  dimension: 2 | 3,
  blocks: number,
  room: number,
  allocate: Allocate,
): Facets {
  return {
    dimension,
    room,
    counts: allocate(Int32Array, blocks),
    pairs: allocate(Int32Array, 2 * blocks * room),
    couplings: allocate(Float32Array, blocks * room),
    slopes: allocate(Float32Array, 2 * dimension * blocks * room),
  };
}

/** Moves the blocks' facets together, and gives their number. */
export function closeGaps({ dimension, room, counts, pairs, couplings, slopes }: Facets): number {
  const width = 2 * dimension;
  let total = 0;
  for (let block = 0; block < counts.length; block++) {
    const start = block * room;
    const end = start + counts[block];
    pairs.copyWithin(2 * total, 2 * start, 2 * end);
    couplings.copyWithin(total, start, end);
    slopes.copyWithin(width * total, width * start, width * end);
    total += counts[block];
  }
  return total;
}
