import { type Domain, hilbertOrder } from "@va/domain";
import type { Allocate } from "../allocate.ts";
import { ConvexPolygon } from "../clipping/convex-polygon.ts";
import { previous } from "../half-edge.ts";
import type { CellSource, Shape } from "../shape.ts";
import { ONE_THREAD, type Threads } from "../threads.ts";
import { findCentres } from "./centres.ts";
import { Triangulation, UNUSED } from "./triangulation.ts";

/** Fills a triangulation of unweighted points with a guess, which is then repaired. */
export type FirstGuess = (triangulation: Triangulation) => void;

/** How far the frame's base lies below the centre, per half width. It makes the frame near equilateral. */
const FRAME_BASE = 0.6;

/**
 * Cells in a walled rectangle, read off a triangulation. A cell clear of the walls joins the centres
 * of the triangles around its site; any other is the rectangle cut by the site's neighbours.
 */
export class TriangulatedCells implements CellSource {
  private readonly domain: Domain;
  private readonly count: number;
  private readonly triangulation: Triangulation;
  private readonly polygon = new ConvexPolygon();
  /** Each triangle's centre, from its first corner; NaN where it is not within the rectangle. */
  private readonly centres: Float64Array;
  /** A half-edge that leaves each point, or −1. */
  private readonly spokes: Int32Array;
  /** The site whose cell is being cut from the rectangle. */
  private readonly site = new Float64Array(2);
  private order: Uint32Array | undefined;
  private firstGuess: FirstGuess | undefined;

  /** @param firstGuess - Gives unweighted sites their first triangulation. Default: they are inserted. */
  constructor(domain: Domain, count: number, allocate: Allocate, firstGuess?: FirstGuess) {
    this.domain = domain;
    this.count = count;
    this.firstGuess = firstGuess;
    this.triangulation = new Triangulation(count, allocate);
    this.centres = allocate(Float64Array, this.triangulation.corners.length / 2);
    this.spokes = allocate(Int32Array, count + 3);
  }

  update(
    sites: Float64Array,
    weights: Float64Array | undefined,
    threads: Threads = ONE_THREAD,
  ): void {
    const { triangulation } = this;
    this.load(sites, weights);
    if (!weights) this.firstGuess?.(triangulation);
    this.firstGuess = undefined;
    if (!triangulation.repair(threads)) {
      this.order ??= hilbertOrder(sites, this.domain);
      triangulation.rebuild(this.order);
    }
    const { blocks, mesh, end } = triangulation;
    threads.run(blocks, findCentres, mesh, end, this.domain, this.centres);
    this.findSpokes();
  }

  describe(id: number, shape: Shape): void {
    const { points, corners, twins } = this.triangulation;
    const { centres } = this;
    shape.clear();
    const first = this.spokes[id];
    if (first < 0) return;
    const x = points[3 * id];
    const y = points[3 * id + 1];
    let edge = first;
    do {
      const t = edge & ~3;
      const base = 3 * corners[t];
      const back = previous(edge);
      const other = corners[back];
      const cornerX = points[base] - x + centres[t >> 1];
      const cornerY = points[base + 1] - y + centres[(t >> 1) + 1];
      shape.addEdge(cornerX, cornerY, other, points[3 * other] - x, points[3 * other + 1] - y);
      edge = twins[back];
    } while (edge !== first);
    shape.closeRing();
    shape.measureRings();
    // A centre outside the rectangle is NaN, which shows in the size.
    if (Number.isNaN(shape.size)) this.cutFromRectangle(id, shape);
  }

  private cutFromRectangle(id: number, shape: Shape): void {
    const { polygon } = this;
    const { points } = this.triangulation;
    const { neighbours, towards } = shape;
    this.site[0] = points[3 * id];
    this.site[1] = points[3 * id + 1];
    polygon.reset(this.domain, 0, this.site);
    for (let k = 0; k < shape.facetCount; k++) {
      const other = neighbours[k];
      if (other >= this.count) continue;
      polygon.candidate[0] = towards[3 * k];
      polygon.candidate[1] = towards[3 * k + 1];
      polygon.candidate[3] = points[3 * other + 2] - points[3 * id + 2];
      polygon.cut(other);
      polygon.updateRadius();
    }
    polygon.describe(shape);
  }

  /** Copies the sites into the triangulation, followed by the three points of its frame. */
  private load(sites: Float64Array, weights: Float64Array | undefined): void {
    const { points } = this.triangulation;
    for (let i = 0; i < this.count; i++) {
      points[3 * i] = sites[2 * i];
      points[3 * i + 1] = sites[2 * i + 1];
      points[3 * i + 2] = weights ? weights[i] : 0;
    }
    // The frame is farther from the rectangle than its diagonal, and as heavy as site 0, so its
    // cells lie wholly outside the rectangle.
    const { min, max } = this.domain;
    const [x, y] = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2];
    const reach = 2 * Math.hypot(max[0] - min[0], max[1] - min[1]);
    const weight = points[2];
    points.set(
      [
        x - reach,
        y - FRAME_BASE * reach,
        weight,
        x + reach,
        y - FRAME_BASE * reach,
        weight,
        x,
        y + reach,
        weight,
      ],
      3 * this.count,
    );
  }

  private findSpokes(): void {
    const { corners, end } = this.triangulation;
    const { spokes } = this;
    spokes.fill(-1);
    for (let t = 0; t < end; t += 4) {
      if (corners[t] === UNUSED) continue;
      spokes[corners[t]] = t;
      spokes[corners[t + 1]] = t + 1;
      spokes[corners[t + 2]] = t + 2;
    }
  }
}
