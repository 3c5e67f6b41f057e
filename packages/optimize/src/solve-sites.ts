import { ConjugateGradients } from "./conjugate-gradients.ts";
import type { Geometry, SizeProblem, SizeSolution } from "./geometry.ts";
import { firstMisfit, forcing, type Misfit, misfit } from "./misfit.ts";
import { Multigrid } from "./multigrid.ts";
import { addGains, findMoves } from "./site-jacobian.ts";

const P = (globalThis as any).P ?? {};
/** The longest move of a site, as a share of the distance to its nearest neighbour. */
const LONGEST_MOVE = P.cap ?? 0.3;
/** The solver has stalled when this many steps have not halved the error. */
const PATIENCE = P.patience ?? 12;

/**
 * Moves sites until their ordinary Voronoi cells have the target sizes, by Levenberg-Marquardt steps.
 * There are more coordinates than conditions, so each step is the shortest that meets the linearised
 * conditions, and the result stays near the start. A poor start can stall.
 *
 * It yields the largest relative error before each step. Each step's cost is linear in the sites.
 *
 * @throws RangeError if a cell is empty at the start, or a target is not positive.
 */
export function* solveSites(problem: SizeProblem): Generator<number, SizeSolution, undefined> {
  const { measure, tolerance = 1e-6 } = problem;
  let sites = problem.sites.slice();
  let trial = new Float64Array(sites.length);
  let geometry = measure(sites);
  let current = firstMisfit(geometry.sizes, problem.targets);
  const stepper = new Stepper(geometry);
  const history: number[] = [];
  let caution = 1;

  while (current.worst > tolerance) {
    history.push(current.typical);
    if (current.typical > 0.5 * (history.at(-1 - PATIENCE) ?? Infinity)) break;
    yield current.worst;

    const damping = caution * (P.mu ?? 1) * Math.min(current.typical, 1) ** (P.mup ?? 1.5);
    const moves = stepper.step(geometry, current, damping, forcing(current, tolerance, P.floor ?? 0.03));
    let next = current;
    let length = 1;
    for (; length > 0.1; length /= 2) {
      for (let k = 0; k < sites.length; k++) trial[k] = sites[k] + length * moves[k];
      geometry = measure(trial);
      next = misfit(geometry.sizes, problem.targets);
      if (next.typical < current.typical) break;
    }
    if (P.log) console.log("  ", current.typical.toExponential(1), current.worst.toExponential(1), "len", length, "cg", (globalThis as any).CG);
    caution = length === 1 ? Math.max(1, caution / 3) : 10 * caution;
    if (next.typical < current.typical) {
      [sites, trial] = [trial, sites];
      current = next;
    } else geometry = measure(sites);
  }
  const { targets, worst } = current;
  return { sites, targets, error: worst, converged: worst <= tolerance };
}

/** Solves (J M Jᵀ + μ) λ = targets − sizes, and moves by M Jᵀ λ. */
class Stepper {
  private readonly solver: ConjugateGradients;
  private readonly moves: Float64Array;
  private readonly shifts: Float64Array;

  constructor({ sizes, dimension }: Geometry) {
    this.solver = new ConjugateGradients(sizes.length);
    this.moves = new Float64Array(dimension * sizes.length);
    this.shifts = new Float64Array(sizes.length);
  }

  step(geometry: Geometry, { targets }: Misfit, damping: number, reduction: number): Float64Array {
    const { solver, moves, shifts } = this;
    const { sizes, facetCount, pairs } = geometry;
    // The preconditioner keeps single precision, so it works in units of a cell's size squared.
    const unit = targets[0] * targets[0];
    const unitShifts = new Float64Array(sizes.length);
    for (let i = 0; i < sizes.length; i++) {
      solver.residual[i] = targets[i] - sizes[i];
      shifts[i] = (damping + 1e-12) * sizes[i] * targets[i];
      unitShifts[i] = shifts[i] / unit;
    }
    const weights = facetMobilities(geometry, unit);
    const multigrid = new Multigrid({ edgeCount: facetCount, pairs, weights, shifts: unitShifts });
    const pressures = solver.solve({
      matrix: (x, image) => {
        for (let i = 0; i < x.length; i++) image[i] = shifts[i] * x[i];
        findMoves(geometry, x, moves);
        addGains(geometry, moves, image);
      },
      preconditioner: (rhs, x) => multigrid.apply(rhs, x),
      scales: targets,
      reduction,
      maxSteps: P.maxSteps ?? 40,
    });
    findMoves(geometry, pressures, moves);
    capMoves(geometry, moves);
    return moves;
  }
}

/**
 * How readily each facet moves, if nothing else tugs at its two sites. The Laplacian with these
 * weights is close enough to J M Jᵀ to precondition it, and has a third of its entries.
 */
function facetMobilities(geometry: Geometry, unit: number): Float32Array {
  const { dimension, facetCount, pairs, slopes, clearances } = geometry;
  const mobilities = new Float32Array(facetCount);
  for (let f = 0; f < facetCount; f++) {
    let near = 0;
    let far = 0;
    for (let k = 2 * dimension * f; k < (2 * f + 1) * dimension; k++) {
      near += slopes[k] * slopes[k];
      far += slopes[k + dimension] * slopes[k + dimension];
    }
    mobilities[f] = (P.mob ?? 1) * (near * clearances[pairs[2 * f]] + far * clearances[pairs[2 * f + 1]]) / unit;
  }
  return mobilities;
}

function capMoves({ dimension, clearances }: Geometry, moves: Float64Array): void {
  for (let i = 0; i < clearances.length; i++) {
    let squared = 0;
    for (let k = dimension * i; k < dimension * (i + 1); k++) squared += moves[k] * moves[k];
    if (squared <= LONGEST_MOVE * LONGEST_MOVE * clearances[i]) continue;
    const shrink = LONGEST_MOVE * Math.sqrt(clearances[i] / squared);
    for (let k = dimension * i; k < dimension * (i + 1); k++) moves[k] *= shrink;
  }
}
