import { type Domain, labelRings } from "@va/domain";
import type { Cells } from "@va/tessellate";
import { Leaves } from "./leaves.ts";
import { splitPeriodic } from "./periodic-split.ts";
import { type Region, regionOf } from "./region.ts";
import { samplePoints } from "./sample-points.ts";
import type { Split, SplitRequest } from "./split.ts";
import { Splitter } from "./splitter.ts";

/**
 * Power cells within power cells, in 2D. Take a domain's region, split it, split the parts as often as the
 * tree of sizes has levels, and make the last ones cells.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { Nesting } from "@va/treemap";
 *
 * const nesting = new Nesting(3, Math.random);
 * const steps = { centring: 10, tolerance: 1e-9 };
 * const halves = nesting.split(nesting.regionOf(box([4, 2])), { sizes: [1, 1], ...steps });
 * const parts = nesting.split(halves.regions[1], { sizes: [1, 3], ...steps });
 * nesting.keep(0, halves, 0);
 * nesting.keep(1, parts, 0);
 * nesting.keep(2, parts, 1);
 * console.log(nesting.cells().sizes); // [4, 1, 3]
 * ```
 */
export class Nesting {
  private readonly random: () => number;
  private readonly splitter: Splitter;
  private readonly leaves: Leaves;
  private readonly periodicBoxes = new Map<Region, Domain>();

  /**
   * @param count - The number of cells that there will be.
   * @param random - Uniform numbers from 0 to 1.
   */
  constructor(count: number, random: () => number) {
    this.random = random;
    this.splitter = new Splitter(random);
    this.leaves = new Leaves(count);
  }

  /** The region of a whole 2D domain. The first split of a periodic box heeds its periods. */
  regionOf(domain: Domain): Region {
    const [[west, south], [east, north]] = [domain.min, domain.max];
    const { polygons = [[Float64Array.of(west, south, east, south, east, north, west, north)]] } =
      domain;
    const region = regionOf(labelRings(polygons));
    if (domain.periodic.includes(true)) this.periodicBoxes.set(region, domain);
    return region;
  }

  /** Random points that are spread evenly over a region, interleaved. */
  sample(region: Region, count: number): Float64Array {
    return samplePoints(region, count, this.random);
  }

  /** Splits a region into at most 128 power cells of exact sizes. A split that is not liked can be done again. */
  split(region: Region, request: SplitRequest): Split {
    const box = this.periodicBoxes.get(region);
    if (!box) return this.splitter.split(region, request);
    const { sites = this.sample(region, request.sizes.length) } = request;
    return splitPeriodic(box, { ...request, sites }, () => this.splitter.newCrack());
  }

  /** Makes part `k` of a split the cell of index `id`. */
  keep(id: number, { regions, sites, weights }: Split, k: number): void {
    this.leaves.add(id, regions[k], [sites[2 * k], sites[2 * k + 1]], weights[k]);
  }

  /** The cells, once all have been kept. Neighbours are found only where no region was left out between them. */
  cells(): Cells {
    return this.leaves.cells();
  }
}
