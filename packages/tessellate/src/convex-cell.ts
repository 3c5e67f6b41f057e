import type { Domain } from "@va/domain";
import { grow } from "./grow.ts";
import { NOBODY, type Shape } from "./shape.ts";

/**
 * A box around a site, cut down to the site's cell one neighbour at a time. The site is the origin,
 * so rounding errors are relative to the cell and not to where it lies.
 */
export abstract class ConvexCell {
  /** The vertices, four slots each: x, y, z and a scratch value. */
  protected vertices = new Float64Array(256);
  protected vertexCount = 0;
  /** The planes that have cut, four slots each: the outward normal and the offset. */
  protected planes = new Float64Array(256);
  /** The cell beyond each plane. */
  protected beyond = new Int32Array(64);
  protected planeCount = 0;
  /** The squared distance from the site to the farthest vertex. */
  radiusSquared = 0;

  protected readonly low = new Float64Array(3);
  protected readonly high = new Float64Array(3);

  get isEmpty(): boolean {
    return this.vertexCount === 0;
  }

  /**
   * Starts as the domain's box, or as much of it as lies within `limit` of the site along each axis.
   * Along a periodic axis the site's own images are the walls. Plane 2·axis is the low wall.
   */
  reset(domain: Domain, id: number, sites: Float64Array, limit = Infinity): void {
    const { dimension, min, max, periodic } = domain;
    this.planeCount = 0;
    this.radiusSquared = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const site = sites[dimension * id + axis];
      const side = max[axis] - min[axis];
      const low = Math.max(periodic[axis] ? -side / 2 : min[axis] - site, -limit);
      const high = Math.min(periodic[axis] ? side / 2 : max[axis] - site, limit);
      const [x, y, z] = [axis === 0 ? side : 0, axis === 1 ? side : 0, axis === 2 ? side : 0];
      this.addPlane(-x, -y, -z, -low * side, periodic[axis] ? id : NOBODY);
      this.addPlane(x, y, z, high * side, periodic[axis] ? id : NOBODY);
      this.low[axis] = low;
      this.high[axis] = high;
      this.radiusSquared += Math.max(low * low, high * high);
    }
    this.becomeBox();
  }

  /** Gives up what belongs to a neighbour at (x, y, z) whose weight exceeds ours by `excess`. */
  cut(x: number, y: number, z: number, excess: number, neighbour: number): void {
    const squared = x * x + y * y + z * z;
    const offset = 0.5 * (squared - excess);
    if (offset > 0 && offset * offset >= squared * this.radiusSquared) return;
    if (squared === 0) {
      this.vertexCount = 0;
      return;
    }

    // A vertex within rounding of the plane stays, so a lattice's extra neighbours cut nothing.
    const slack = 4e-15 * Math.sqrt(squared * this.radiusSquared);
    const { vertices } = this;
    let outside = 0;
    for (let v = 0, end = 4 * this.vertexCount; v < end; v += 4) {
      const height = vertices[v] * x + vertices[v + 1] * y + vertices[v + 2] * z - offset - slack;
      vertices[v + 3] = height;
      outside += +(height > 0);
    }
    if (outside === 0) return;
    if (outside === this.vertexCount) {
      this.vertexCount = 0;
      return;
    }
    this.removeOutside(this.addPlane(x, y, z, offset, neighbour), outside, slack);
    this.updateRadius();
  }

  /**
   * Whether a site in a box could cut the cell, if its weight exceeds ours by at most `excess`. The
   * box is given by its centre and its half sides.
   */
  isExposedTo(box: Float64Array, excess: number): boolean {
    const { vertices } = this;
    const centreX = box[0];
    const centreY = box[1];
    const centreZ = box[2];
    const halfX = box[3];
    const halfY = box[4];
    const halfZ = box[5];
    for (let v = 0, end = 4 * this.vertexCount; v < end; v += 4) {
      const x = vertices[v];
      const y = vertices[v + 1];
      const z = vertices[v + 2];
      // gap + |gap| is twice max(gap, 0), without a branch.
      let gapX = Math.abs(x - centreX) - halfX;
      let gapY = Math.abs(y - centreY) - halfY;
      let gapZ = Math.abs(z - centreZ) - halfZ;
      gapX += Math.abs(gapX);
      gapY += Math.abs(gapY);
      gapZ += Math.abs(gapZ);
      const power = 0.25 * (gapX * gapX + gapY * gapY + gapZ * gapZ) - excess;
      if (power <= x * x + y * y + z * z) return true;
    }
    return false;
  }

  /** Fills `shape` with the cell and its measures. */
  abstract describe(shape: Shape, outlined: boolean): void;

  /** Becomes the box from `low` to `high`. */
  protected abstract becomeBox(): void;

  /** Replaces the vertices with a positive scratch value, their height less `slack`, by a facet. */
  protected abstract removeOutside(plane: number, outside: number, slack: number): void;

  private addPlane(x: number, y: number, z: number, offset: number, neighbour: number): number {
    const plane = this.planeCount++;
    if (plane === this.beyond.length) {
      this.beyond = grow(this.beyond, plane + 1);
      this.planes = grow(this.planes, 4 * this.beyond.length);
    }
    const { planes } = this;
    planes[4 * plane] = x;
    planes[4 * plane + 1] = y;
    planes[4 * plane + 2] = z;
    planes[4 * plane + 3] = offset;
    this.beyond[plane] = neighbour;
    return plane;
  }

  private updateRadius(): void {
    const { vertices } = this;
    let farthest = 0;
    for (let v = 0, end = 4 * this.vertexCount; v < end; v += 4) {
      const x = vertices[v];
      const y = vertices[v + 1];
      const z = vertices[v + 2];
      const squared = x * x + y * y + z * z;
      if (squared > farthest) farthest = squared;
    }
    this.radiusSquared = farthest;
  }
}

/** Writes to slot `to` of `target` the point where the edge from `inside` to `outside` is cut. */
export function writeCrossing(
  vertices: Float64Array,
  inside: number,
  outside: number,
  slack: number,
  target: Float64Array,
  to: number,
): void {
  const depth = vertices[inside + 3];
  const t = depth + slack >= 0 ? 0 : (depth + slack) / (depth - vertices[outside + 3]);
  target[to] = vertices[inside] + t * (vertices[outside] - vertices[inside]);
  target[to + 1] = vertices[inside + 1] + t * (vertices[outside + 1] - vertices[inside + 1]);
  target[to + 2] = vertices[inside + 2] + t * (vertices[outside + 2] - vertices[inside + 2]);
  target[to + 3] = 0;
}
