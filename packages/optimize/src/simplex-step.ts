import { Matrix, solve } from "ml-matrix";

/**
 * The point of the simplex (entries of 0 or more that sum to 1) that minimises the quadratic model
 * ½ dᵀHd + gᵀd of a step d from `start`, by the primal active-set method.
 *
 * @param hessian - Positive definite.
 */
export function minimiseOnSimplex(
  hessian: Matrix,
  gradient: readonly number[],
  start: readonly number[],
): number[] {
  const point = [...start];
  const indices = point.map((_, i) => i);
  const isFree = point.map((value) => value > 0);
  const slopeAt = (i: number): number =>
    point.reduce((sum, value, j) => sum + hessian.get(i, j) * (value - start[j]), gradient[i]);

  for (let round = 0; round < 10 * point.length; round++) {
    const free = indices.filter((i) => isFree[i]);
    const { step, multiplier } = stepWithinFace(hessian, free, free.map(slopeAt));

    // Go as far as the first entry that reaches 0, and hold that one there.
    let length = 1;
    let blocked = -1;
    free.forEach((i, k) => {
      if (point[i] + length * step[k] < 0) [length, blocked] = [-point[i] / step[k], i];
    });
    free.forEach((i, k) => {
      point[i] = i === blocked ? 0 : Math.max(point[i] + length * step[k], 0);
    });
    if (blocked >= 0) {
      isFree[blocked] = false;
      continue;
    }

    // This face is solved. Release the entry that most wants to grow, if any does.
    const pulls = indices.map((i) =>
      isFree[i] ? 0 : -(slopeAt(i) + multiplier) / Math.sqrt(hessian.get(i, i)),
    );
    const strongest = Math.max(...pulls);
    if (!(strongest > 1e-12)) break;
    isFree[pulls.indexOf(strongest)] = true;
  }
  const total = point.reduce((sum, value) => sum + value);
  return point.map((value) => value / total);
}

/** Newton's step in the free entries that keeps their sum, and that constraint's multiplier. */
function stepWithinFace(
  hessian: Matrix,
  free: readonly number[],
  slopes: readonly number[],
): { step: number[]; multiplier: number } {
  // Entries can differ by many decades, so the system is scaled to a unit diagonal.
  const units = free.map((i) => 1 / Math.sqrt(hessian.get(i, i)));
  const norm = Math.hypot(...units);
  const border = units.map((unit) => unit / norm);
  const system = new Matrix([
    ...free.map((i, a) => [
      ...free.map((j, b) => hessian.get(i, j) * units[a] * units[b]),
      border[a],
    ]),
    [...border, 0],
  ]);
  const right = Matrix.columnVector([...slopes.map((slope, a) => -slope * units[a]), 0]);
  const solution = solve(system, right).getColumn(0);
  return {
    step: units.map((unit, a) => unit * solution[a]),
    multiplier: solution[free.length] / norm,
  };
}
