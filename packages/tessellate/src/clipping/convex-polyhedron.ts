import { grow } from "../grow.ts";
import { next } from "../half-edge.ts";
import { NEGLIGIBLE_EDGE, type Shape } from "../shape.ts";
import { BOX_EDGES } from "./box-edges.ts";
import { ConvexCell } from "./convex-cell.ts";

/** A face below this share of its cell's surface is round-off, as where four cells meet along an edge. */
export const NEGLIGIBLE_FACE = 1e-13;

/**
 * A 3D cell under construction. Every vertex has exactly three edges; where more meet, as in a
 * lattice, several vertices coincide. A cut keeps that structure valid whichever vertices it
 * removes, so round-off cannot break it.
 *
 * Half-edge 4v + k leaves vertex v. Around a face, `next(twins[edge])` follows `edge`.
 */
export class ConvexPolyhedron extends ConvexCell {
  private twins = new Int32Array(256);
  /** The plane on the left of each half-edge, seen from outside. */
  private faces = new Int32Array(256);
  /** Scratch, a slot a half-edge: visited flags, the new vertex on a cut edge, or point labels. */
  private marks = new Int32Array(256);

  describe(shape: Shape, outlined: boolean): void {
    shape.clear();
    if (this.isEmpty) return;
    const { vertices, twins, faces, marks, normals } = this;
    const end = 4 * this.vertexCount;
    shape.reserve(end);
    const { centres, towards, centroid } = shape;
    for (let edge = 0; edge < end; edge++) marks[edge] = +((edge & 3) === 3);

    // Each face is the base of a pyramid whose apex is vertex 0.
    let volume = 0;
    let surface = 0;
    let momentX = 0;
    let momentY = 0;
    let momentZ = 0;
    for (let first = 0; first < end; first++) {
      if (marks[first]) continue;
      const plane = 3 * faces[first];
      const nx = normals[plane];
      const ny = normals[plane + 1];
      const nz = normals[plane + 2];
      const x = vertices[first & ~3];
      const y = vertices[(first & ~3) + 1];
      const z = vertices[(first & ~3) + 2];
      let ax = 0;
      let ay = 0;
      let az = 0;
      let total = 0;
      let cx = 0;
      let cy = 0;
      let cz = 0;
      for (let edge = next(twins[first]); edge !== first; edge = next(twins[edge])) {
        marks[edge] = 1;
        const bx = vertices[edge & ~3] - x;
        const by = vertices[(edge & ~3) + 1] - y;
        const bz = vertices[(edge & ~3) + 2] - z;
        const fan = nx * (ay * bz - az * by) + ny * (az * bx - ax * bz) + nz * (ax * by - ay * bx);
        total += fan;
        cx += fan * (ax + bx);
        cy += fan * (ay + by);
        cz += fan * (az + bz);
        ax = bx;
        ay = by;
        az = bz;
      }
      if (!(total > 0)) continue;
      cx = x + cx / (3 * total);
      cy = y + cy / (3 * total);
      cz = z + cz / (3 * total);
      const inverse = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
      const area = 0.5 * total * inverse;
      const rise = nx * (x - vertices[0]) + ny * (y - vertices[1]) + nz * (z - vertices[2]);
      const pyramid = (area * rise * inverse) / 3;
      volume += pyramid;
      surface += area;
      momentX += pyramid * cx;
      momentY += pyramid * cy;
      momentZ += pyramid * cz;

      const k = shape.facetCount++;
      shape.neighbours[k] = this.beyond[faces[first]];
      shape.extents[k] = area;
      shape.ringEnds[k] = first;
      towards[3 * k] = nx;
      towards[3 * k + 1] = ny;
      towards[3 * k + 2] = nz;
      centres[3 * k] = cx;
      centres[3 * k + 1] = cy;
      centres[3 * k + 2] = cz;
    }
    // The centroid of a pyramid lies a quarter of the way from that of its base to its apex.
    shape.size = volume;
    shape.perimeter = surface;
    centroid[0] = 0.25 * vertices[0] + (0.75 * momentX) / volume;
    centroid[1] = 0.25 * vertices[1] + (0.75 * momentY) / volume;
    centroid[2] = 0.25 * vertices[2] + (0.75 * momentZ) / volume;
    if (outlined) this.outline(shape);
  }

  protected becomeBox(): void {
    const { vertices, twins, faces, low, high } = this;
    for (let v = 0; v < 8; v++) {
      vertices[4 * v] = v & 1 ? high[0] : low[0];
      vertices[4 * v + 1] = v & 2 ? high[1] : low[1];
      vertices[4 * v + 2] = v & 4 ? high[2] : low[2];
    }
    for (let edge = 0; edge < 32; edge++) {
      twins[edge] = BOX_EDGES.twins[edge];
      faces[edge] = BOX_EDGES.faces[edge];
    }
    this.vertexCount = 8;
  }

  protected removeOutside(plane: number, outside: number): void {
    if (4 * (this.vertexCount + 3 * outside) > this.twins.length) this.reserve(3 * outside);
    const { vertices, twins, faces, marks, slack, outside: removed } = this;
    const oldEnd = 4 * this.vertexCount;

    // A new vertex on each edge that the plane crosses; its half-edge 0 leads inward.
    let end = oldEnd;
    for (let r = 0; r < outside; r++) {
      const v = removed[r];
      for (let edge = v; edge < v + 3; edge++) {
        const inward = twins[edge];
        if (vertices[(inward & ~3) + 3] > slack) {
          marks[edge] = -1;
          continue;
        }
        this.writeCrossing(inward & ~3, v, vertices, end);
        twins[inward] = end;
        twins[end] = inward;
        faces[end] = faces[edge];
        faces[end + 1] = faces[inward];
        faces[end + 2] = plane;
        marks[edge] = end;
        marks[end] = edge;
        end += 4;
      }
    }

    // Follow each face through the removed part to where it comes back, and bridge the gap.
    for (let v = oldEnd; v < end; v += 4) {
      let edge = next(marks[v]);
      while (marks[edge] < 0) edge = next(twins[edge]);
      twins[v + 1] = marks[edge] + 2;
      twins[marks[edge] + 2] = v + 1;
    }

    // The last vertices move into the holes.
    for (let r = outside - 1; r >= 0; r--) {
      const hole = removed[r];
      end -= 4;
      if (hole === end) continue;
      for (let k = 0; k < 3; k++) {
        const twin = twins[end + k];
        vertices[hole + k] = vertices[end + k];
        faces[hole + k] = faces[end + k];
        twins[hole + k] = twin;
        twins[twin] = hole + k;
      }
    }
    this.vertexCount = end >> 2;
  }

  private reserve(extra: number): void {
    this.twins = grow(this.twins, 4 * (this.vertexCount + extra) + 4);
    const slots = this.twins.length;
    this.vertices = grow(this.vertices, slots);
    this.faces = grow(this.faces, slots);
    this.marks = grow(this.marks, slots);
    this.outside = grow(this.outside, slots / 4 + 1);
  }

  /**
   * Lists points and rings, with coincident vertices made one and the faces between them left out.
   * On entry `shape.ringEnds` holds a half-edge of each face.
   */
  private outline(shape: Shape): void {
    const { vertices, twins, marks: labels } = this;
    const end = 4 * this.vertexCount;
    const limitSquared = (NEGLIGIBLE_EDGE * (shape.size / shape.perimeter)) ** 2;
    const { points } = shape;
    let pointCount = 0;
    for (let v = 0; v < end; v += 4) labels[v] = -1;
    for (let v = 0; v < end; v += 4) {
      if (labels[v] >= 0) continue;
      points[3 * pointCount] = vertices[v];
      points[3 * pointCount + 1] = vertices[v + 1];
      points[3 * pointCount + 2] = vertices[v + 2];
      labels[v] = pointCount++;
      if (this.hasShortEdge(v, limitSquared)) this.spreadLabel(v, limitSquared);
    }
    shape.pointCount = pointCount;

    let count = 0;
    for (let k = 0; k < shape.facetCount; k++) {
      const start = count;
      const first = shape.ringEnds[k];
      let edge = first;
      do {
        const following = next(twins[edge]);
        const label = labels[edge & ~3];
        if (label !== labels[following & ~3]) shape.corners[count++] = label;
        edge = following;
      } while (edge !== first);
      if (count - start < 3 || shape.extents[k] < NEGLIGIBLE_FACE * shape.perimeter) count = start;
      else {
        if (shape.ringCount < k) shape.moveFacet(k, shape.ringCount);
        shape.ringEnds[shape.ringCount++] = count;
      }
    }
    shape.facetCount = shape.ringCount;
  }

  private hasShortEdge(v: number, limitSquared: number): boolean {
    return (
      this.isShort(v, limitSquared) ||
      this.isShort(v + 1, limitSquared) ||
      this.isShort(v + 2, limitSquared)
    );
  }

  private isShort(edge: number, limitSquared: number): boolean {
    const { vertices } = this;
    const from = edge & ~3;
    const to = this.twins[edge] & ~3;
    const x = vertices[to] - vertices[from];
    const y = vertices[to + 1] - vertices[from + 1];
    const z = vertices[to + 2] - vertices[from + 2];
    return x * x + y * y + z * z <= limitSquared;
  }

  /** Gives a vertex's label to all that are joined to it by negligible edges. */
  private spreadLabel(v: number, limitSquared: number): void {
    const { twins, marks: labels } = this;
    for (let edge = v; edge < v + 3; edge++) {
      const other = twins[edge] & ~3;
      if (labels[other] >= 0 || !this.isShort(edge, limitSquared)) continue;
      labels[other] = labels[v];
      this.spreadLabel(other, limitSquared);
    }
  }
}
