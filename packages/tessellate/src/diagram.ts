import type { Domain } from "@va/domain";
import { ANY_CELLS } from "./measure/any-cells.ts";
import { MeasuredCells } from "./measure/measured-cells.ts";
import type { Threads } from "./threads.ts";

/**
 * The sizes of cells and their derivatives, for sites and weights that change again and again. Each
 * {@link Diagram.update} reuses the memory and the neighbours of the last one, and overwrites the arrays.
 * It is quickest when sites that are close in space are close in the list, as `hilbertOrder` puts them.
 *
 * A facet of extent l and centroid m lies between sites xᵢ and xⱼ at distance d, with i > j. As they
 * change, cell i gains from cell j the size (l/d)·[(m − xᵢ)·δxᵢ + (xⱼ − m)·δxⱼ + (δweightᵢ − δweightⱼ)/2].
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { Diagram } from "@va/tessellate";
 *
 * // Lloyd's relaxation moves each site to the centroid of its cell, again and again.
 * const sites = Float64Array.of(0.1, 0.1, 0.2, 0.8, 0.7, 0.3, 0.6, 0.6);
 * const diagram = new Diagram(box([1, 1]), 4);
 * for (let step = 0; step < 50; step++) {
 *   diagram.update(sites);
 *   for (let k = 0; k < sites.length; k++) sites[k] += diagram.toCentroids[k];
 * }
 * console.log(diagram.sizes); // [0.25, 0.25, 0.25, 0.25]
 * ```
 */
export class Diagram extends MeasuredCells {
  /**
   * Makes room for `count` sites in a domain.
   *
   * @param threads - Threads to measure the cells on. The result is the same without them, and with them
   * the arrays are in their memory.
   * @throws InputError for a count that is negative or not whole.
   */
  constructor(domain: Domain, count: number, threads?: Threads) {
    super(ANY_CELLS, domain, count, threads);
  }
}
