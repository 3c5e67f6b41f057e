import type { Geometry } from "./geometry.ts";

// J is the derivative of the sizes with respect to the sites.

/** gains += J · moves */
export function addGains(geometry: Geometry, moves: Float64Array, gains: Float64Array): void {
  const { dimension, facetCount, pairs, slopes } = geometry;
  for (let f = 0; f < facetCount; f++) {
    const i = pairs[2 * f];
    const j = pairs[2 * f + 1];
    const near = 2 * dimension * f;
    const far = near + dimension;
    const a = dimension * i;
    const b = dimension * j;
    let gain = slopes[near] * moves[a] + slopes[near + 1] * moves[a + 1];
    gain += slopes[far] * moves[b] + slopes[far + 1] * moves[b + 1];
    if (dimension === 3) gain += slopes[near + 2] * moves[a + 2] + slopes[far + 2] * moves[b + 2];
    gains[i] += gain;
    gains[j] -= gain;
  }
}

/** moves = M Jᵀ · pressures, where M holds the clearances: a site with more room moves more. */
export function findMoves(geometry: Geometry, pressures: Float64Array, moves: Float64Array): void {
  const { dimension, facetCount, pairs, slopes, clearances } = geometry;
  moves.fill(0);
  for (let f = 0; f < facetCount; f++) {
    const i = pairs[2 * f];
    const j = pairs[2 * f + 1];
    const near = 2 * dimension * f;
    const far = near + dimension;
    const a = dimension * i;
    const b = dimension * j;
    const push = pressures[i] - pressures[j];
    const onNear = push * clearances[i];
    const onFar = push * clearances[j];
    moves[a] += slopes[near] * onNear;
    moves[a + 1] += slopes[near + 1] * onNear;
    moves[b] += slopes[far] * onFar;
    moves[b + 1] += slopes[far + 1] * onFar;
    if (dimension === 3) {
      moves[a + 2] += slopes[near + 2] * onNear;
      moves[b + 2] += slopes[far + 2] * onFar;
    }
  }
}
