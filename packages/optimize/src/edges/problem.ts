import type { SizeProblem } from "../geometry.ts";

/**
 * Receives the quantities of a cell with their derivatives, a row each.
 *
 * @group Low-level
 */
export interface RowWriter {
  /** A bounded quantity needs no row once it is this many times its bound. */
  readonly reach: number;
  /** Adds to the open row the derivatives with respect to one site's x, y, z and weight. */
  addTerm(site: number, x: number, y: number, z: number, weight: number): void;
  /** Ends the row of the cell's size. */
  endSize(size: number): void;
  /** Ends the row of a length that must be at least `least`. */
  endBound(length: number, least: number): void;
}

/**
 * The problem of `lengthenEdges`. The `EdgeDiagram` of `@va/tessellate` has `update` and `linearise`.
 *
 * @group Low-level
 */
export interface EdgeProblem extends Pick<SizeProblem, "measure" | "tolerance"> {
  /** The sites, interleaved. Their cells should have the target sizes already. */
  readonly sites: Float64Array;
  /** The weights of power cells. Without them only the sites move, and the cells stay Voronoi cells. */
  readonly weights?: Float64Array;
  /** The size that each cell is to keep. */
  readonly targets: Float64Array;
  /** Takes the solver's own arrays after each move. It may put sites that have left the domain back. */
  readonly update: (sites: Float64Array, weights?: Float64Array) => void;
  /** Writes the row of a cell's size, and then those of its bounds. Each bound belongs to one cell. */
  readonly linearise: (id: number, rows: RowWriter) => void;
  /** The work that may pass without halving the short edges, as a multiple of measuring every cell. */
  readonly patience: number;
  /** Uniform numbers from 0 to 1, for moves out of a deadlock. */
  readonly random: () => number;
}
