// The loops over edges, which are most of a linear solve. This file is both TypeScript and AssemblyScript:
// it is also compiled to WebAssembly, which gives the same bits in half the time. So it keeps to loops
// and arithmetic. Each function takes the edges from `start` up to `end`.
import type { Doubles, Floats, Int, Ints } from "./arrays.ts";

/** product += Laplacian · x */
export function addFlows(
  start: Int,
  end: Int,
  pairs: Ints,
  weights: Floats,
  x: Doubles,
  product: Doubles,
): void {
  for (let e = start; e < end; e++) {
    const i = pairs[e << 1];
    const j = pairs[(e << 1) | 1];
    const flow = weights[e] * (x[i] - x[j]);
    product[i] += flow;
    product[j] -= flow;
  }
}

/** Forward substitution: each node gains from its earlier neighbours, as they are by then. */
export function substituteForward(
  start: Int,
  end: Int,
  pairs: Ints,
  weights: Floats,
  inverses: Doubles,
  x: Doubles,
): void {
  for (let e = start; e < end; e++) {
    const i = pairs[e << 1];
    const j = pairs[(e << 1) | 1];
    x[i] += weights[e] * inverses[i] * x[j];
  }
}

/** Back substitution, on sums that have yet to be divided by the diagonal. */
export function substituteBack(
  start: Int,
  end: Int,
  pairs: Ints,
  weights: Floats,
  inverses: Doubles,
  sums: Doubles,
): void {
  for (let e = end - 1; e >= start; e--) {
    const i = pairs[e << 1];
    const j = pairs[(e << 1) | 1];
    sums[j] += weights[e] * inverses[i] * sums[i];
  }
}

/** Adds to each node's sum what its earlier neighbours give it. */
export function addFromEarlier(
  start: Int,
  end: Int,
  pairs: Ints,
  weights: Floats,
  x: Doubles,
  sums: Doubles,
): void {
  for (let e = start; e < end; e++) {
    const i = pairs[e << 1];
    const j = pairs[(e << 1) | 1];
    sums[i] += weights[e] * x[j];
  }
}

/** Adds to each group's sum what its nodes' later neighbours give them. */
export function addFromLater(
  start: Int,
  end: Int,
  pairs: Ints,
  weights: Floats,
  x: Doubles,
  parents: Ints,
  sums: Doubles,
): void {
  for (let e = start; e < end; e++) {
    const i = pairs[e << 1];
    const j = pairs[(e << 1) | 1];
    const group = parents[j];
    sums[group] += weights[e] * x[i];
  }
}

// J is the derivative of the sizes with respect to the sites. Its loops run much faster with a constant
// stride, so each is written out for both dimensions.

/** gains += J · moves, in 2D */
export function addGains2(
  start: Int,
  end: Int,
  pairs: Ints,
  slopes: Floats,
  moves: Doubles,
  gains: Doubles,
): void {
  for (let e = start; e < end; e++) {
    const i = pairs[e << 1];
    const j = pairs[(e << 1) | 1];
    const s = e << 2;
    const near = slopes[s] * moves[i << 1] + slopes[s | 1] * moves[(i << 1) | 1];
    const far = slopes[s | 2] * moves[j << 1] + slopes[s | 3] * moves[(j << 1) | 1];
    gains[i] += near + far;
    gains[j] -= near + far;
  }
}

/** gains += J · moves, in 3D */
export function addGains3(
  start: Int,
  end: Int,
  pairs: Ints,
  slopes: Floats,
  moves: Doubles,
  gains: Doubles,
): void {
  for (let e = start; e < end; e++) {
    const i = pairs[e << 1];
    const j = pairs[(e << 1) | 1];
    const s = 6 * e;
    const a = 3 * i;
    const b = 3 * j;
    const near = slopes[s] * moves[a] + slopes[s + 1] * moves[a + 1] + slopes[s + 2] * moves[a + 2];
    const far =
      slopes[s + 3] * moves[b] + slopes[s + 4] * moves[b + 1] + slopes[s + 5] * moves[b + 2];
    gains[i] += near + far;
    gains[j] -= near + far;
  }
}

/** moves += M Jᵀ · multipliers in 2D, where M holds the clearances */
export function addMoves2(
  start: Int,
  end: Int,
  pairs: Ints,
  slopes: Floats,
  clearances: Floats,
  multipliers: Doubles,
  moves: Doubles,
): void {
  for (let e = start; e < end; e++) {
    const i = pairs[e << 1];
    const j = pairs[(e << 1) | 1];
    const push = multipliers[i] - multipliers[j];
    const near = push * clearances[i];
    const far = push * clearances[j];
    const s = e << 2;
    moves[i << 1] += slopes[s] * near;
    moves[(i << 1) | 1] += slopes[s | 1] * near;
    moves[j << 1] += slopes[s | 2] * far;
    moves[(j << 1) | 1] += slopes[s | 3] * far;
  }
}

/** moves += M Jᵀ · multipliers in 3D */
export function addMoves3(
  start: Int,
  end: Int,
  pairs: Ints,
  slopes: Floats,
  clearances: Floats,
  multipliers: Doubles,
  moves: Doubles,
): void {
  for (let e = start; e < end; e++) {
    const i = pairs[e << 1];
    const j = pairs[(e << 1) | 1];
    const push = multipliers[i] - multipliers[j];
    const near = push * clearances[i];
    const far = push * clearances[j];
    const s = 6 * e;
    moves[3 * i] += slopes[s] * near;
    moves[3 * i + 1] += slopes[s + 1] * near;
    moves[3 * i + 2] += slopes[s + 2] * near;
    moves[3 * j] += slopes[s + 3] * far;
    moves[3 * j + 1] += slopes[s + 4] * far;
    moves[3 * j + 2] += slopes[s + 5] * far;
  }
}
