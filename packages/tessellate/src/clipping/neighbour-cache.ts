import { type Allocate, BLOCK } from "../allocate.ts";
import type { Shape } from "../shape.ts";

/** The most neighbours kept for a cell. A random 3D cell has 15.5, and few have more than this. */
export const CACHE_WIDTH = 20;

// What a cell's list holds: those earlier cells of its block that have met it, its neighbours in an
// earlier diagram, or those in this one.
const HEARSAY = 0;
const EARLIER = 1;
const CURRENT = 2;

/** Each cell's last known neighbours. Clipping by them first saves cuts that later ones would undo. */
export class NeighbourCache {
  /** Cell i has `counts[i]` neighbours, from slot `CACHE_WIDTH × i` on. */
  readonly ids: Int32Array;
  readonly counts: Uint8Array;
  private readonly states: Uint8Array;

  constructor(count: number, allocate: Allocate) {
    this.ids = allocate(Int32Array, CACHE_WIDTH * count);
    this.counts = allocate(Uint8Array, count);
    this.states = allocate(Uint8Array, count);
  }

  /** Lets each cell's neighbours be stored once more. */
  startDiagram(): void {
    const { states } = this;
    for (let id = 0; id < states.length; id++) if (states[id] === CURRENT) states[id] = EARLIER;
  }

  /**
   * Replaces a cell's neighbours by those of its new shape, unless it has been stored in this diagram.
   * A cell's first shape also lists it with those neighbours in its block that have had none yet.
   */
  store(id: number, { facetCount, neighbours }: Shape): void {
    const { ids, counts, states } = this;
    if (states[id] === CURRENT) return;
    const isFirst = states[id] === HEARSAY;
    const block = id - (id % BLOCK);
    states[id] = CURRENT;
    let count = 0;
    for (let k = 0; k < facetCount; k++) {
      const other = neighbours[k];
      if (other < 0 || other === id) continue;
      if (count < CACHE_WIDTH) ids[CACHE_WIDTH * id + count++] = other;
      if (!isFirst || other < block || other >= block + BLOCK) continue;
      if (states[other] === HEARSAY && counts[other] < CACHE_WIDTH) {
        ids[CACHE_WIDTH * other + counts[other]++] = id;
      }
    }
    counts[id] = count;
  }
}
