import { type Allocate, BLOCK } from "../allocate.ts";
import type { Shape } from "../shape.ts";

/** The most neighbours kept for a cell. A random 3D cell has 15.5, and few have more than this. */
export const CACHE_WIDTH = 20;

/** Each cell's last known neighbours. Clipping by them first saves cuts that later ones would undo. */
export class NeighbourCache {
  /** Cell i has `counts[i]` neighbours, from slot `CACHE_WIDTH × i` on. */
  readonly ids: Int32Array;
  readonly counts: Uint8Array;

  constructor(count: number, allocate: Allocate) {
    this.ids = allocate(Int32Array, CACHE_WIDTH * count);
    this.counts = allocate(Uint8Array, count);
  }

  /**
   * Replaces a cell's neighbours by those of its new shape.
   *
   * @param isFirstDiagram - If so, the cell is also listed with its neighbours of higher id in its
   * block, which have no entries of their own yet.
   */
  store(id: number, { facetCount, neighbours }: Shape, isFirstDiagram: boolean): void {
    const { ids, counts } = this;
    const blockEnd = id - (id % BLOCK) + BLOCK;
    counts[id] = 0;
    for (let k = 0; k < facetCount; k++) {
      const other = neighbours[k];
      if (other < 0 || other === id) continue;
      if (counts[id] < CACHE_WIDTH) ids[CACHE_WIDTH * id + counts[id]++] = other;
      if (isFirstDiagram && other > id && other < blockEnd && counts[other] < CACHE_WIDTH) {
        ids[CACHE_WIDTH * other + counts[other]++] = id;
      }
    }
  }
}
