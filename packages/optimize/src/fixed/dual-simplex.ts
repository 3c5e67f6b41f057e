/** A pivot this small a share of the terms that it sums is round-off. */
const LEAST_PIVOT = 1e-9;

/**
 * The dual simplex method for the least height h over points (x, y, z, h) of a box, under constraints
 * that are added one by one. It holds the lowest point that meets the four constraints of its basis.
 */
export class DualSimplex {
  /** x, y, z and h. */
  readonly point = new Float64Array(4);
  /** The label of each constraint of the basis; −1 for a wall. */
  readonly basis = new Int32Array(4);
  /** Four slots an edge that leaves the point. Edge m gains 1 on constraint m and keeps the others. */
  private readonly edges = new Float64Array(16);
  private readonly rates = new Float64Array(4);

  /** Starts at the lowest point of the box under one constraint, which is given as for {@link enter}. */
  start(box: Float64Array, rows: Float64Array, row: number, label: number): void {
    const { point, edges, basis } = this;
    edges.fill(0);
    point[3] = rows[5 * row + 4];
    for (let axis = 0; axis < 3; axis++) {
      const slope = -rows[5 * row + axis];
      const inward = slope > 0 ? 1 : -1;
      point[axis] = box[slope > 0 ? axis : 3 + axis];
      point[3] += slope * point[axis];
      edges[5 * axis] = inward;
      edges[4 * axis + 3] = inward * slope;
      basis[axis] = -1;
    }
    edges[15] = 1;
    basis[3] = label;
  }

  /** How far the point is from meeting a constraint; negative if it has room to spare. */
  shortfall(rows: Float64Array, row: number): number {
    const { point } = this;
    const k = 5 * row;
    return (
      rows[k + 4] -
      rows[k] * point[0] -
      rows[k + 1] * point[1] -
      rows[k + 2] * point[2] -
      rows[k + 3] * point[3]
    );
  }

  /**
   * Takes a broken constraint into the basis, and gives false if no point can meet it.
   *
   * @param rows - Five numbers a to e for each constraint a·x + b·y + c·z + d·h ≥ e.
   */
  enter(rows: Float64Array, row: number, label: number): boolean {
    const { point, edges, rates } = this;
    let leaving = -1;
    let leastCost = Infinity;
    for (let m = 0; m < 4; m++) {
      let rate = 0;
      let scale = 0;
      for (let slot = 0; slot < 4; slot++) {
        const term = rows[5 * row + slot] * edges[4 * m + slot];
        rate += term;
        scale += Math.abs(term);
      }
      rates[m] = rate;
      if (rate > LEAST_PIVOT * scale && edges[4 * m + 3] < leastCost * rate) {
        leastCost = edges[4 * m + 3] / rate;
        leaving = m;
      }
    }
    if (leaving < 0) return false;
    const length = this.shortfall(rows, row);
    const inverse = 1 / rates[leaving];
    for (let slot = 0; slot < 4; slot++) {
      const along = edges[4 * leaving + slot] * inverse;
      point[slot] += length * along;
      edges[slot] -= rates[0] * along;
      edges[4 + slot] -= rates[1] * along;
      edges[8 + slot] -= rates[2] * along;
      edges[12 + slot] -= rates[3] * along;
      edges[4 * leaving + slot] = along;
    }
    this.basis[leaving] = label;
    return true;
  }
}
