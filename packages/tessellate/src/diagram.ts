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
