// The kernels of the system (J M Jᵀ + μ) λ = targets − sizes, and of its preconditioner.
import type { Restriction } from "./linear/smoother.ts";
import type { Engine } from "./products/engine.ts";
import { addGains, type Jacobian } from "./site-jacobian.ts";

/** The weight of the diagonal against the coarse correction, which misses what varies within a group. */
const DIAGONAL_WEIGHT = 1.5;
/** Facets of one cell move together in a smooth flow, which makes them this much more effective. */
const COHERENCE = 3;

/** The vectors of the system. */
export interface SiteSystem {
  /** μ, a cell at a time, so that it damps relative errors. */
  readonly shifts: Float64Array;
  readonly moves: Float64Array;
  readonly inverseDiagonal: Float64Array;
}

/** A kernel: image = μ x + J · moves */
export function findImage(
  block: number,
  jacobian: Jacobian,
  engine: Engine,
  { shifts, moves }: SiteSystem,
  x: Float64Array,
  image: Float64Array,
): void {
  const { nodeStarts } = jacobian;
  for (let i = nodeStarts[block], end = nodeStarts[block + 1]; i < end; i++) {
    image[i] = shifts[i] * x[i];
  }
  addGains(block, jacobian, engine, moves, image);
}

/**
 * A kernel: two cheap approximations of J M Jᵀ. Its diagonal serves for errors that change from cell to
 * cell. For smooth ones it acts as a Laplacian, whose weights say how readily each facet moves.
 */
export function approximate(
  block: number,
  { dimension, nodeStarts, edgeStarts, pairs, slopes, clearances }: Jacobian,
  { shifts, inverseDiagonal: diagonal, moves: ownSlopes }: SiteSystem,
  unit: number,
  mobilities: Float32Array,
): void {
  for (let i = nodeStarts[block], end = nodeStarts[block + 1]; i < end; i++) {
    diagonal[i] = shifts[i];
    for (let k = dimension * i; k < dimension * (i + 1); k++) ownSlopes[k] = 0;
  }
  const scale = COHERENCE / unit;
  for (let f = edgeStarts[block], end = edgeStarts[block + 1]; f < end; f++) {
    const i = pairs[2 * f];
    const j = pairs[2 * f + 1];
    let near = 0;
    let far = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const a = slopes[2 * dimension * f + axis];
      const b = slopes[2 * dimension * f + dimension + axis];
      near += a * a;
      far += b * b;
      ownSlopes[dimension * i + axis] += a;
      ownSlopes[dimension * j + axis] -= b;
    }
    diagonal[i] += far * clearances[j];
    diagonal[j] += near * clearances[i];
    mobilities[f] = scale * (near * clearances[i] + far * clearances[j]);
  }
}

/** A kernel: completes the diagonal that `approximate` began with each site's own part, and inverts it. */
export function finishDiagonal(
  block: number,
  { dimension, nodeStarts, clearances }: Jacobian,
  { inverseDiagonal: diagonal, moves: ownSlopes }: SiteSystem,
  unit: number,
): void {
  for (let i = nodeStarts[block], end = nodeStarts[block + 1]; i < end; i++) {
    let own = 0;
    for (let k = dimension * i; k < dimension * (i + 1); k++) own += ownSlopes[k] * ownSlopes[k];
    diagonal[i] = (DIAGONAL_WEIGHT * unit) / (diagonal[i] + own * clearances[i]);
  }
}

/** A kernel: sums a residual over each group. */
export function sumOverGroups(
  block: number,
  { nodeStarts }: Jacobian,
  { parents, parentStarts, rhs: sums }: Restriction,
  residual: Float64Array,
): void {
  for (let i = parentStarts[block], end = parentStarts[block + 1]; i < end; i++) sums[i] = 0;
  for (let i = nodeStarts[block], end = nodeStarts[block + 1]; i < end; i++) {
    sums[parents[i]] += residual[i];
  }
}

/** A kernel: adds the corrections of the two approximations. */
export function addCorrections(
  block: number,
  { nodeStarts }: Jacobian,
  { inverseDiagonal }: SiteSystem,
  parents: Int32Array,
  smooth: Float64Array,
  residual: Float64Array,
  x: Float64Array,
): void {
  for (let i = nodeStarts[block], end = nodeStarts[block + 1]; i < end; i++) {
    x[i] = inverseDiagonal[i] * residual[i] + smooth[parents[i]];
  }
}
