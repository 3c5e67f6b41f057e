import { type Allocate, allocateLocally } from "../allocate.ts";
import { ONE_THREAD, type Threads } from "../threads.ts";
import { Insertion } from "./insertion.ts";
import { Mending } from "./mending.ts";
import { Triangles, UNUSED } from "./triangles.ts";

export { UNUSED };

/** With more inverted triangles than this for each point, a rebuild is quicker than a repair. */
const MOST_INVERTED = 0.1;

/**
 * The regular triangulation of weighted points: the dual of their power diagram, and the Delaunay
 * triangulation when the weights are equal. The last three points are a frame around all the others.
 * A point whose cell is empty is in no triangle.
 */
export class Triangulation extends Triangles {
  private readonly insertion: Insertion;
  private readonly mending: Mending;
  /** The order of the last rebuild. */
  private order: Uint32Array | undefined;

  constructor(count: number, allocate: Allocate = allocateLocally) {
    super(count, allocate);
    this.insertion = new Insertion(this);
    this.mending = new Mending(this, allocate);
  }

  /**
   * Triangulates afresh.
   *
   * @param order - All the points, such that each is near the one before. Later repairs use it too.
   */
  rebuild(order: Uint32Array): void {
    this.order = order;
    this.clear();
    this.insertion.insertAll(order);
  }

  /**
   * Mends the triangulation after its points have changed: takes out the points that have crossed an
   * edge or lost their cell, flips edges, and inserts all that are missing. This is far quicker than a
   * rebuild when they changed little. Gives false if a rebuild must follow.
   */
  repair(threads: Threads = ONE_THREAD): boolean {
    const { order } = this;
    // Before any rebuild the triangles are at best a guess, too doubtful to take points out of.
    if (!order) return this.isComplete && this.mending.mend(0, threads) && this.isComplete;
    if (!this.mending.mend(MOST_INVERTED * this.count, threads)) return false;
    if (!this.isComplete) this.insertion.insertAll(missingFrom(order, this.findPresent()));
    return true;
  }

  /** 1 for each point that is in a triangle. */
  private findPresent(): Uint8Array {
    const { corners, end } = this;
    const isPresent = new Uint8Array(this.count + 3);
    for (let t = 0; t < end; t += 4) {
      if (corners[t] === UNUSED) continue;
      isPresent[corners[t]] = isPresent[corners[t + 1]] = isPresent[corners[t + 2]] = 1;
    }
    return isPresent;
  }
}

function missingFrom(order: Uint32Array, isPresent: Uint8Array): Uint32Array {
  const missing: number[] = [];
  for (let k = 0; k < order.length; k++) if (!isPresent[order[k]]) missing.push(order[k]);
  return new Uint32Array(missing);
}
