import { ConjugateGradients } from "./conjugate-gradients.ts";
import type { Geometry, SizeProblem, SizeSolution } from "./geometry.ts";
import { diagonalOf, type Graph, multiply } from "./graph.ts";
import { firstMisfit, forcing, type Misfit, misfit } from "./misfit.ts";
import { Multigrid } from "./multigrid.ts";
import { addGains } from "./site-jacobian.ts";

const P = (globalThis as any).P ?? {};

/** The problem of {@link solveWeights}. */
export interface WeightProblem extends SizeProblem {
  /** The weights to start from. Default: all 0. */
  readonly weights?: Float64Array;
  /** In this many first steps the sites also move to their centroids, for rounder cells. Default: 0. */
  readonly centring?: number;
}

/**
 * Finds the weights that give power cells the target sizes, by the damped Newton method of Kitagawa,
 * Mérigot and Thibert (2019): a step is halved until no cell nears empty and the error falls.
 *
 * It yields the largest relative error before each step. Each step's cost is linear in the sites.
 *
 * @throws RangeError if a cell is empty at the start, or a target is not positive.
 */
export function* solveWeights(problem: WeightProblem): Generator<number, SizeSolution, undefined> {
  const { measure, tolerance = 1e-6 } = problem;
  let sites = problem.sites.slice();
  let geometry = measure(sites, problem.weights);
  const count = geometry.sizes.length;
  let weights = problem.weights?.slice() ?? new Float64Array(count);
  let current = firstMisfit(geometry.sizes, problem.targets);
  const solver = new ConjugateGradients(count);
  let centring = problem.centring ?? 0;
  const { dimension } = geometry;
  let trialSites = sites.slice();
  let trialWeights = weights.slice();
  const moves = new Float64Array(sites.length);

  for (let step = 0; step < 200 && (current.worst > tolerance || centring > 0); step++) {
    yield current.worst;
    const isCentring = centring > 0 && step >= (P.first ?? 0);
    if (isCentring) { centring--; for (let k = 0; k < moves.length; k++) moves[k] = (P.omega ?? 1) * geometry.toCentroids[k]; }
    else moves.fill(0);
    const change = newtonStep(solver, geometry, current, isCentring ? moves : undefined, isCentring ? (P.cf ?? 0.1) : forcing(current, tolerance, P.floor ?? 0.003));
    const before = geometry.sizes.slice();
    let next = current;
    let length = 1;
    let log = "";
    for (; length > 1e-6; length /= 2) {
      for (let i = 0; i < count; i++) {
        let squared = 0;
        for (let k = dimension * i; k < dimension * (i + 1); k++) {
          trialSites[k] = sites[k] + length * moves[k];
          squared += moves[k] * moves[k];
        }
        trialWeights[i] = weights[i] + length * change[i] + (P.sq ?? 0) * length * length * squared;
      }
      geometry = measure(trialSites, trialWeights);
      let bad = 0;
      for (let i = 0; i < count; i++) if (geometry.sizes[i] < 0.05 * Math.min(before[i], current.targets[i])) bad++;
      log += ` ${bad}`;
      if (bad) continue;
      next = misfit(geometry.sizes, problem.targets);
      if (isCentring || next.typical < current.typical) break;
    }
    if (P.log) console.log("  ", current.typical.toExponential(1), current.worst.toExponential(1), isCentring ? "C" : " ", "len", length, "cg", (globalThis as any).CG, "bad", log);
    if (length <= 1e-6) { measure(sites, weights); break; }
    [sites, trialSites, weights, trialWeights] = [trialSites, sites, trialWeights, weights];
    current = next;
  }
  const { targets, worst } = current;
  return { sites, weights, targets, error: worst, converged: worst <= tolerance };
}

function newtonStep(
  solver: ConjugateGradients,
  geometry: Geometry,
  { targets }: Misfit,
  moves: Float64Array | undefined,
  reduction: number,
): Float64Array {
  const { sizes, facetCount, pairs, couplings } = geometry;
  const { residual } = solver;
  for (let i = 0; i < sizes.length; i++) residual[i] = sizes[i] - targets[i];
  if (moves) addGains(geometry, moves, residual);
  for (let i = 0; i < sizes.length; i++) residual[i] *= -2;
  const shifts = new Float64Array(sizes.length);
  const laplacian: Graph = { edgeCount: facetCount, pairs, weights: couplings, shifts };
  diagonalOf(laplacian).forEach((entry, i) => { shifts[i] = 1e-12 * entry; });
  const multigrid = new Multigrid(laplacian);
  return solver.solve({
    matrix: (x, image) => multiply(laplacian, x, image),
    preconditioner: (rhs, x) => multigrid.apply(rhs, x),
    scales: targets,
    reduction,
    maxSteps: 60,
  });
}
