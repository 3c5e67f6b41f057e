import type { Domain } from "@va/domain";
import { grow } from "../grow.ts";
import { NO_NEIGHBOUR, type Shape } from "../shape.ts";

/**
 * A vertex within this share of the cell's radius from a plane counts as on it. That is some thousand
 * times the round-off of one cut, since a vertex inherits the errors of those that it was cut from.
 */
const ON_PLANE = 1e-12;

/**
 * A box around a site, cut down to the site's cell one neighbour at a time. The site is the origin,
 * so round-off is relative to the cell and not to where it lies.
 */
export abstract class ConvexCell {
  /** The vertices, four slots each: x, y, z and the height above the last plane tried. */
  protected vertices = new Float64Array(256);
  protected vertexCount = 0;
  /** The first slots of the vertices that a cut removes. */
  protected outside = new Int32Array(64);
  /** The outward normals of the planes that have cut, three slots each. */
  protected normals = new Float64Array(192);
  /** The cell beyond each plane. */
  protected beyond = new Int32Array(64);
  protected planeCount = 0;
  /** The squared distance from the site to the farthest vertex. */
  radiusSquared = Infinity;
  /** The site to cut with next: x, y, z, and by how much its weight exceeds ours. */
  readonly candidate = new Float64Array(4);
  /** The height up to which a vertex counts as on the last plane. */
  protected slack = NaN;
  private isRadiusStale = false;

  protected readonly low = new Float64Array(3);
  protected readonly high = new Float64Array(3);

  get isEmpty(): boolean {
    return this.vertexCount === 0;
  }

  /**
   * Starts as the domain's box, or as much of it as lies within `limit` of the site along each axis.
   * Along a periodic axis the site's own images are the walls. Plane 2·axis is the low wall.
   *
   * @param start - Where the site's coordinates start in `sites`.
   */
  reset(
    domain: Domain,
    id: number,
    sites: Float64Array,
    limit = Infinity,
    start = domain.dimension * id,
  ): void {
    const { dimension, min, max, periodic } = domain;
    const { candidate } = this;
    candidate[0] = candidate[1] = candidate[2] = 0;
    this.planeCount = 0;
    this.radiusSquared = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const site = sites[start + axis];
      const side = max[axis] - min[axis];
      const low = Math.max(periodic[axis] ? -side / 2 : min[axis] - site, -limit);
      const high = Math.min(periodic[axis] ? side / 2 : max[axis] - site, limit);
      candidate[axis] = -side;
      this.addPlane(periodic[axis] ? id : NO_NEIGHBOUR);
      candidate[axis] = side;
      this.addPlane(periodic[axis] ? id : NO_NEIGHBOUR);
      candidate[axis] = 0;
      this.low[axis] = low;
      this.high[axis] = high;
      this.radiusSquared += Math.max(low * low, high * high);
    }
    this.becomeBox();
  }

  /** Clips the cell by its bisector with `candidate`. The radius may be too large until `updateRadius`. */
  cut(neighbour: number): void {
    const { candidate, vertices, outside } = this;
    const x = candidate[0];
    const y = candidate[1];
    const z = candidate[2];
    const squared = x * x + y * y + z * z;
    // A vertex within round-off of the plane stays, so a lattice's extra neighbours cut nothing.
    const slack = ON_PLANE * Math.sqrt(squared * this.radiusSquared);
    const offset = 0.5 * (squared - candidate[3]);
    let count = 0;
    for (let v = 0, end = 4 * this.vertexCount; v < end; v += 4) {
      const height = vertices[v] * x + vertices[v + 1] * y + vertices[v + 2] * z - offset;
      vertices[v + 3] = height;
      outside[count] = v;
      count += +(height > slack);
    }
    if (count === this.vertexCount || squared === 0) this.vertexCount = 0;
    else if (count > 0) {
      this.slack = slack;
      this.isRadiusStale = true;
      this.removeOutside(this.addPlane(neighbour), count);
    }
  }

  /** Brings the radius up to date. */
  updateRadius(): void {
    if (!this.isRadiusStale) return;
    const { vertices } = this;
    let farthest = 0;
    for (let v = 0, end = 4 * this.vertexCount; v < end; v += 4) {
      const x = vertices[v];
      const y = vertices[v + 1];
      const z = vertices[v + 2];
      const squared = x * x + y * y + z * z;
      // A maximum without a branch, which would be mispredicted too often.
      const isFarther = +(squared > farthest);
      farthest = isFarther * squared + (1 - isFarther) * farthest;
    }
    this.radiusSquared = farthest;
    this.isRadiusStale = false;
  }

  /**
   * Whether a site in a box could cut the cell, if its weight does not exceed ours by too much. The box
   * is given by its centre, its half sides, and that greatest excess.
   */
  mayBeCutFrom(box: Float64Array): boolean {
    const { vertices } = this;
    const centreX = box[0];
    const centreY = box[1];
    const centreZ = box[2];
    const halfX = box[3];
    const halfY = box[4];
    const halfZ = box[5];
    const excess = box[6];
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

  /** Replaces the first `count` vertices listed in `outside` by a facet in a plane. */
  protected abstract removeOutside(plane: number, count: number): void;

  /** Writes to slot `to` of `target` the point where the edge from `inner` to `outer` is cut. */
  protected writeCrossing(inner: number, outer: number, target: Float64Array, to: number): void {
    const { vertices } = this;
    const depth = vertices[inner + 3];
    const t = depth >= 0 ? 0 : depth / (depth - vertices[outer + 3]);
    target[to] = vertices[inner] + t * (vertices[outer] - vertices[inner]);
    target[to + 1] = vertices[inner + 1] + t * (vertices[outer + 1] - vertices[inner + 1]);
    target[to + 2] = vertices[inner + 2] + t * (vertices[outer + 2] - vertices[inner + 2]);
    target[to + 3] = 0;
  }

  /** Records the plane between the site and `candidate`. */
  private addPlane(neighbour: number): number {
    const plane = this.planeCount++;
    if (plane === this.beyond.length) {
      this.beyond = grow(this.beyond, plane + 1);
      this.normals = grow(this.normals, 3 * this.beyond.length);
    }
    const { normals, candidate } = this;
    normals[3 * plane] = candidate[0];
    normals[3 * plane + 1] = candidate[1];
    normals[3 * plane + 2] = candidate[2];
    this.beyond[plane] = neighbour;
    return plane;
  }
}
