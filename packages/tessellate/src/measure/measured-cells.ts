import type { Domain } from "@va/domain";
import { InputError } from "@va/domain";
import { allocateOn, BLOCK } from "../allocate.ts";
import type { Cells } from "../cells.ts";
import { checkId, checkSites } from "../checks.ts";
import { collectCells } from "../collect/collect-cells.ts";
import { collectOnThreads } from "../collect/collect-on-threads.ts";
import { ONE_THREAD, type Threads } from "../threads.ts";
import type { CellMaker } from "./cell-maker.ts";
import { closeGaps, type Facets, makeFacets } from "./facets.ts";
import type { Measures } from "./measure-block.ts";
import { type SharedSource, shareSource, sourceOf } from "./shared-source.ts";

/**
 * The first room for facets, per cell. Random cells have 6 edges or 15.5 faces, each shared by two, and a
 * block has more than its half where most of the cells around it come earlier.
 */
const FACETS_PER_CELL = { 2: 3.5, 3: 10 } as const;
/** Room to spare once a block has had too little, so that the next update fits. */
const SPARE_ROOM = 1.2;

/** A `Diagram` whose way of making cells is left open, so that a bundle need hold only one of them. */
export class MeasuredCells {
  /** The number of axes. */
  readonly dimension: 2 | 3;
  /** Each cell's area or volume; 0 for an empty cell, whose other entries then mean nothing. */
  readonly sizes: Float64Array;
  /** Each cell's perimeter or surface area. */
  readonly perimeters: Float32Array;
  /** From each site to its cell's centroid, interleaved. */
  readonly toCentroids: Float32Array;
  /** The squared distance from each site to its nearest neighbour, or mirror image in a wall. */
  readonly clearances: Float32Array;
  /** The number of facets between two cells. The next three arrays may have room for more. */
  facetCount = 0;
  /** Each facet's cells i and j, in order of i. */
  pairs: Int32Array;
  /** Each facet's l/d. */
  couplings: Float32Array;
  /** Each facet's two vectors (l/d)(m − xᵢ) and (l/d)(xⱼ − m). */
  slopes: Float32Array;

  private readonly maker: CellMaker;
  private readonly domain: Domain;
  private readonly threads: Threads;
  private readonly source: SharedSource;
  private readonly measures: Measures;
  private facets: Facets;
  private hasSites = false;
  private weights: Float64Array | undefined;

  constructor(maker: CellMaker, domain: Domain, count: number, threads: Threads = ONE_THREAD) {
    if (!Number.isInteger(count) || count < 0) {
      throw new InputError(`a diagram needs a whole number of sites, not ${count}`);
    }
    const { dimension } = domain;
    const allocate = allocateOn(threads);
    this.maker = maker;
    this.domain = domain;
    this.dimension = dimension;
    this.threads = threads;
    this.source = shareSource(maker.source, domain, count, allocate);
    this.sizes = allocate(Float64Array, count);
    this.perimeters = allocate(Float32Array, count);
    this.toCentroids = allocate(Float32Array, dimension * count);
    this.clearances = allocate(Float32Array, count);
    const walls = domain.periodic.flatMap((wraps, axis) =>
      wraps ? [-Infinity, Infinity] : [domain.min[axis], domain.max[axis]],
    );
    this.measures = {
      dimension,
      walls: new Float64Array(walls),
      sites: allocate(Float64Array, dimension * count),
      sizes: this.sizes,
      perimeters: this.perimeters,
      toCentroids: this.toCentroids,
      clearances: this.clearances,
    };
    const room = Math.ceil(FACETS_PER_CELL[dimension] * Math.min(count, BLOCK)) + 64;
    this.facets = makeFacets(dimension, Math.ceil(count / BLOCK), room, allocate);
    ({ pairs: this.pairs, couplings: this.couplings, slopes: this.slopes } = this.facets);
  }

  /**
   * Measures the cells of new sites and weights. The weights are not copied: leave them as they are
   * until `cells` has been called or is no longer wanted.
   *
   * @throws InputError that names a site which is not finite or is outside the bounding box.
   */
  update(sites: Float64Array, weights?: Float64Array): void {
    const { maker, dimension, threads, source, measures, sizes } = this;
    if (sites.length !== dimension * sizes.length) {
      throw new InputError(`this diagram is for ${sizes.length} sites of ${dimension} numbers`);
    }
    checkSites(sites, weights, this.domain);
    this.hasSites = true;
    this.weights = weights;
    measures.sites.set(sites);
    sourceOf(maker.source, source).update(sites, weights, threads);
    const blocks = this.facets.counts.length;
    for (;;) {
      threads.run(blocks, maker.measure, source, measures, this.facets);
      const most = this.facets.counts.reduce((a, b) => Math.max(a, b), 0);
      if (most <= this.facets.room) break;
      const room = Math.ceil(SPARE_ROOM * most);
      this.facets = makeFacets(dimension, blocks, room, allocateOn(threads));
    }
    this.facetCount = closeGaps(this.facets);
    ({ pairs: this.pairs, couplings: this.couplings, slopes: this.slopes } = this.facets);
  }

  /**
   * The cells of the last update, with their outlines.
   *
   * @param keep - The sites whose cells are wanted, in the order wanted. Default: all.
   * @throws InputError for an index that names no site, and before the first update.
   */
  cells(keep?: ArrayLike<number>): Cells {
    const { maker, domain, threads, source, measures, weights } = this;
    if (!this.hasSites && this.sizes.length > 0) {
      throw new InputError("this diagram has no sites yet; call `update` first");
    }
    for (let k = 0; keep && k < keep.length; k++) checkId(keep[k], this.sizes.length);
    const selection = { domain, sites: measures.sites, weights, ids: keep };
    if (threads === ONE_THREAD) return collectCells(sourceOf(maker.source, source), selection);
    return collectOnThreads(maker.outline, source, selection, threads);
  }
}
