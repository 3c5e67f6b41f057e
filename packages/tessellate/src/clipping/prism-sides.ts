import type { Ring } from "@va/domain";
import { NO_NEIGHBOUR } from "../shape.ts";
import type { OpenCell } from "./clipper.ts";

/** The upright walls of a convex prism, which cut the cells that reach them. */
export class PrismSides {
  private readonly ring: Ring;
  /** The outward unit normal of the side that starts at each corner of the ring. */
  private readonly normals: Float64Array;
  /** A circle within the outline. A cell inside it meets no side, which spares most cells the search. */
  private readonly centre = [0, 0];
  private readonly inradius: number;

  /** @param ring - The outline, convex and counter-clockwise. */
  constructor(ring: Ring) {
    this.ring = ring;
    this.normals = new Float64Array(ring.length);
    for (let k = 0; k < ring.length; k += 2) {
      const next = (k + 2) % ring.length;
      const [dx, dy] = [ring[next] - ring[k], ring[next + 1] - ring[k + 1]];
      const length = Math.hypot(dx, dy);
      this.normals.set([dy / length, -dx / length], k);
      this.centre[0] += (2 * ring[k]) / ring.length;
      this.centre[1] += (2 * ring[k + 1]) / ring.length;
    }
    const [x, y] = this.centre;
    this.inradius = this.depth(this.nearest(x, y), x, y);
  }

  /** Cuts off what lies beyond the sides from the cell of a site at (x, y). */
  clip(cell: OpenCell, x: number, y: number): void {
    const offCentre = Math.sqrt((x - this.centre[0]) ** 2 + (y - this.centre[1]) ** 2);
    if (cell.isEmpty || offCentre + Math.sqrt(cell.radiusSquared) < this.inradius) return;
    // The nearest side takes off the most, and leaves few others within reach.
    this.cut(cell, this.nearest(x, y), x, y);
    cell.updateRadius();
    if (cell.isEmpty) return;
    const radius = Math.sqrt(cell.radiusSquared);
    for (let side = 0; side < this.ring.length && !cell.isEmpty; side += 2) {
      if (this.depth(side, x, y) < radius) this.cut(cell, side, x, y);
    }
    cell.updateRadius();
  }

  /** A side is the bisector with a site one radius away along its normal, of the weight that puts it there. */
  private cut(cell: OpenCell, side: number, x: number, y: number): void {
    const radius = Math.sqrt(cell.radiusSquared);
    cell.candidate[0] = radius * this.normals[side];
    cell.candidate[1] = radius * this.normals[side + 1];
    cell.candidate[2] = 0;
    cell.candidate[3] = radius * (radius - 2 * this.depth(side, x, y));
    cell.cut(NO_NEIGHBOUR);
  }

  private nearest(x: number, y: number): number {
    let nearest = 0;
    for (let side = 0, least = Infinity; side < this.ring.length; side += 2) {
      const depth = this.depth(side, x, y);
      if (depth >= least) continue;
      least = depth;
      nearest = side;
    }
    return nearest;
  }

  /** How far a point lies within a side; negative beyond it. */
  private depth(side: number, x: number, y: number): number {
    const { ring, normals } = this;
    return normals[side] * (ring[side] - x) + normals[side + 1] * (ring[side + 1] - y);
  }
}
