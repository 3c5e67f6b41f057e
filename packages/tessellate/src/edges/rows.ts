/**
 * Receives quantities of a cell with their derivatives, a row each. `@va/optimize` has this form too.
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
 * Adds `factor` times t·δp, for a point p on the facet between a site at the origin and one at t:
 * t·δp = p·δxᵢ + (t − p)·δxⱼ + (δweightᵢ − δweightⱼ)/2. Both vectors start at a slot of their array.
 */
export function addFacetMove(
  rows: RowWriter,
  i: number,
  j: number,
  towards: Float64Array,
  t: number,
  points: Float64Array,
  p: number,
  factor: number,
): void {
  const x = factor * points[p];
  const y = factor * points[p + 1];
  const z = factor * points[p + 2];
  rows.addTerm(i, x, y, z, factor / 2);
  rows.addTerm(
    j,
    factor * towards[t] - x,
    factor * towards[t + 1] - y,
    factor * towards[t + 2] - z,
    -factor / 2,
  );
}
