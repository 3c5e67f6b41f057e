import type { Domain } from "@va/domain";
import { cellSource } from "../cell-source.ts";
import { type CellSource, Shape } from "../shape.ts";
import { addHeldPoint, addWalls } from "./guards.ts";
import { OutlinePieces } from "./outline-pieces.ts";
import { addFacetMove, type RowWriter } from "./rows.ts";
import { Skeleton } from "./skeleton.ts";

/**
 * The options of {@link EdgeDiagram}.
 *
 * @group Low-level
 */
export interface EdgeOptions {
  /** The least length of each cell's edges; `Infinity` if they do not matter. An edge takes the least of its cells'. */
  readonly least: Float64Array;
  /** Whether cells are cut at the box along its periodic axes, so that the cuts' edges count too. */
  readonly wrap?: boolean;
  /** Points that cells must go on holding, by the cell's index. */
  readonly held?: ReadonlyMap<number, readonly number[]>;
}

/**
 * The lengths of short edges and their derivatives, a cell at a time, for sites that move again and
 * again.
 *
 * @group Low-level
 */
export class EdgeDiagram {
  private readonly domain: Domain;
  private readonly options: EdgeOptions;
  private readonly source: CellSource;
  private readonly outline: OutlinePieces | undefined;
  private readonly shape = new Shape();
  private readonly skeleton = new Skeleton();
  private sites: Float64Array = new Float64Array(0);

  constructor(domain: Domain, options: EdgeOptions) {
    this.domain = domain;
    this.options = options;
    this.source = cellSource(domain, options.least.length);
    this.outline = domain.polygons && new OutlinePieces(domain);
  }

  /** Takes new sites and weights. The arrays are not copied. */
  update(sites: Float64Array, weights?: Float64Array): void {
    this.sites = sites;
    this.source.update(sites, weights);
  }

  /** Writes the row of a cell's size, then those of the short edges on which it has the lowest index. */
  linearise(id: number, rows: RowWriter): void {
    const { shape, skeleton, domain } = this;
    this.source.describe(id, shape, true);
    this.addSize(id, rows);
    if (!(shape.size > 0)) return;
    skeleton.load(shape, domain.dimension);
    const point = this.options.held?.get(id);
    const cell = { id, domain, sites: this.sites, shape };
    if (point) addHeldPoint(cell, point, this.options.least[id], rows);
    addWalls(cell, rows);
    if (this.options.wrap) this.cutAtBox(id);
    this.addEdges(id, rows);
  }

  private addSize(id: number, rows: RowWriter): void {
    const { facetCount, neighbours, towards, centres, extents, size } = this.shape;
    for (let k = 0; k < facetCount; k++) {
      if (neighbours[k] < 0) continue;
      const t = 3 * k;
      const distance = Math.sqrt(towards[t] ** 2 + towards[t + 1] ** 2 + towards[t + 2] ** 2);
      addFacetMove(rows, id, neighbours[k], towards, t, centres, t, extents[k] / distance);
    }
    rows.endSize(size);
  }

  private addEdges(id: number, rows: RowWriter): void {
    const { edges, edgeCount, points, beyond } = this.skeleton;
    const { least: bounds } = this.options;
    const { dimension } = this.domain;
    for (let e = 0; e < 4 * edgeCount; e += 4) {
      const left = beyond[edges[e + 2]] < 0 ? id : beyond[edges[e + 2]];
      const right = beyond[edges[e + 3]] < 0 ? id : beyond[edges[e + 3]];
      if (left < id || right < id) continue;
      const from = 3 * edges[e];
      const to = 3 * edges[e + 1];
      const x = points[to] - points[from];
      const y = points[to + 1] - points[from + 1];
      const z = points[to + 2] - points[from + 2];
      const length = Math.sqrt(x * x + y * y + z * z);
      let least = Math.min(bounds[id], bounds[left], bounds[right]);
      if (least === Infinity || length >= rows.reach * least) continue;
      if (this.outline && (left === id || (dimension === 3 && right === id))) {
        const [siteX, siteY] = [this.sites[dimension * id], this.sites[dimension * id + 1]];
        const [ax, ay] = [siteX + points[from], siteY + points[from + 1]];
        least = Math.min(
          least,
          this.outline.mostAsked(ax, ay, siteX + points[to], siteY + points[to + 1]),
        );
        if (length >= rows.reach * least) continue;
      }
      // An edge of no length has no direction. It gets one with the next move of its sites.
      const inverse = length > 0 ? 1 / length : 0;
      this.addVertexMove(id, to, x * inverse, y * inverse, z * inverse, rows);
      this.addVertexMove(id, from, -x * inverse, -y * inverse, -z * inverse, rows);
      rows.endBound(length, least);
    }
  }

  /**
   * Adds how far a vertex moves along (x, y, z). It stays on its three planes, so that direction is
   * split along their normals by Cramer's rule, and each part follows its plane.
   */
  private addVertexMove(
    id: number,
    vertex: number,
    x: number,
    y: number,
    z: number,
    rows: RowWriter,
  ): void {
    const { normals: n, beyond, vertexPlanes, points } = this.skeleton;
    for (let k = 0; k < 3; k++) {
      const plane = vertexPlanes[vertex + k];
      if (beyond[plane] < 0) continue;
      const a = 3 * plane;
      const b = 3 * vertexPlanes[vertex + ((k + 1) % 3)];
      const c = 3 * vertexPlanes[vertex + ((k + 2) % 3)];
      const crossX = n[b + 1] * n[c + 2] - n[b + 2] * n[c + 1];
      const crossY = n[b + 2] * n[c] - n[b] * n[c + 2];
      const crossZ = n[b] * n[c + 1] - n[b + 1] * n[c];
      const part =
        (x * crossX + y * crossY + z * crossZ) /
        (n[a] * crossX + n[a + 1] * crossY + n[a + 2] * crossZ);
      if (Number.isFinite(part)) addFacetMove(rows, id, beyond[plane], n, a, points, vertex, part);
    }
  }

  /** Cuts the skeleton at each side of the periodic box, and of its images, that passes through the cell. */
  private cutAtBox(id: number): void {
    const { dimension, min, max, periodic } = this.domain;
    const { points, pointCount } = this.shape;
    for (let axis = 0; axis < dimension; axis++) {
      if (!periodic[axis]) continue;
      let [low, high] = [Infinity, -Infinity];
      for (let k = axis; k < 3 * pointCount; k += 3) {
        low = Math.min(low, points[k]);
        high = Math.max(high, points[k]);
      }
      const period = max[axis] - min[axis];
      const side = min[axis] - this.sites[dimension * id + axis];
      for (let at = side + period * Math.ceil((low - side) / period); at < high; at += period) {
        this.skeleton.cut(axis, at);
      }
    }
  }
}
