import { InputError, type PoissonVoronoiOptions, poissonVoronoi } from "@va/distributions";
import { Matrix } from "ml-matrix";
import { minimiseOnSimplex } from "./simplex-step.ts";

/** The least-squares problem of Stadler and De Diego, their equation (2.5). */
export interface FractionsProblem extends PoissonVoronoiOptions {
  /** The mean cell size s of each component, in any order. */
  readonly scales: readonly number[];
  /** The sizes y at which the fit is made. */
  readonly nodes: readonly number[];
  /** The logarithm of the target's density, up to a constant: −m·log(y) for a power law. */
  readonly logDensity: (size: number) => number;
  /** The weight ω of each node. Default: all 1. */
  readonly quadrature?: readonly number[];
  /** Whether the offset A is free (the default) or at least 0, as the paper prints it. */
  readonly offset?: "free" | "nonnegative";
}

/** The solution of a {@link FractionsProblem}. */
export interface FractionsSolution {
  /** The share α of the domain that each scale covers. They sum to 1. */
  readonly fractions: number[];
  /** The offset A. */
  readonly offset: number;
  /** Half the weighted sum of the squared residuals. */
  readonly objective: number;
  /** Whether the iteration came to rest at a minimum. */
  readonly converged: boolean;
}

/** The problem at one choice of fractions, with the best offset for them. */
interface State {
  readonly fractions: number[];
  /** The mixture f(α; y) at each node. */
  readonly mixture: number[];
  readonly residuals: number[];
  readonly offset: number;
  readonly offsetIsFree: boolean;
  readonly objective: number;
}

/** Only a guard against an endless loop: Newton's method needs far fewer steps. */
const MAX_STEPS = 300;
/** The relative gain at which steps end, being round-off, and up to which the fit counts as converged. */
const GAIN = { stop: 1e-14, converged: 1e-8 };
/** Added to the objective wherever it serves as a scale, since a perfect fit makes it 0. */
const OBJECTIVE_FLOOR = 1e-3;

/**
 * Finds the fractions α ≥ 0, Σα = 1, and the offset A that minimise
 * ½ Σ ω (log f(α; y) − A − logDensity(y))², where f(α; y) = Σ (α / s) f_s(y) is the mixture of
 * Poisson-Voronoi laws. The best A has a closed form; α takes Newton steps within the simplex.
 *
 * @throws RangeError for a scale, node or weight that is not positive, a node at which the target's
 * density is 0, or one that no scale reaches.
 *
 * @example
 * ```ts
 * import { fitFractions } from "@va/optimize";
 *
 * const { fractions } = fitFractions({
 *   scales: [1, 1 / 2, 1 / 4, 1 / 8],
 *   nodes: [0.1, 0.15, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2],
 *   logDensity: (size) => -1.75 * Math.log(size),
 *   offset: "nonnegative",
 * });
 * console.log(fractions); // [0.479, 0.099, 0.146, 0.277]
 * ```
 */
export function fitFractions(problem: FractionsProblem): FractionsSolution {
  const { scales, nodes, quadrature = nodes.map(() => 1) } = problem;
  checkProblem(problem, quadrature);
  const basis = componentsAtNodes(problem);
  const target = targetAtNodes(problem);
  const totalWeight = quadrature.reduce((sum, weight) => sum + weight);
  const weights = quadrature.map((weight) => weight / totalWeight);

  const evaluate = (fractions: number[]): State => {
    const mixture = basis.map((row) => dot(row, fractions));
    const differences = mixture.map((value, l) => Math.log(value) - target[l]);
    const meanDifference = dot(weights, differences);
    const offsetIsFree = problem.offset !== "nonnegative" || meanDifference > 0;
    const offset = offsetIsFree ? meanDifference : 0;
    const residuals = differences.map((difference) => difference - offset);
    const objective = residuals.reduce((sum, r, l) => sum + weights[l] * r * r, 0) / 2;
    return { fractions, mixture, residuals, offset, offsetIsFree, objective };
  };

  let state = evaluate(firstGuess(scales, nodes, target));
  // The gain that Newton's step promises, relative to the objective.
  let gain = Infinity;
  for (let step = 0; step < MAX_STEPS && gain > GAIN.stop; step++) {
    const { fractions, objective } = state;
    const { gradient, hessian } = derivatives(state, basis, weights);
    const goal = minimiseOnSimplex(hessian, gradient, fractions);
    const direction = goal.map((value, i) => value - fractions[i]);
    const promised = -dot(gradient, direction);
    gain = promised / (objective + OBJECTIVE_FLOOR);

    // Halve the step until it pays. The last steps gain less than round-off, and are taken on trust.
    const roundOff = 1e-13 * (objective + OBJECTIVE_FLOOR);
    for (let length = 1; length > 1e-12 && state.fractions === fractions; length /= 2) {
      const trial = evaluate(fractions.map((value, i) => value + length * direction[i]));
      if (trial.objective <= objective - 0.1 * length * promised + roundOff) state = trial;
    }
    if (state.fractions === fractions) break;
  }
  const { fractions, offset, objective } = state;
  return {
    fractions,
    offset,
    objective: objective * totalWeight,
    converged: gain <= GAIN.converged,
  };
}

/** The terms f_s(y) / s of equation (2.2): a row a node, a column a scale. */
function componentsAtNodes(problem: FractionsProblem): number[][] {
  const { scales, nodes } = problem;
  const laws = scales.map((scale) => poissonVoronoi(scale, problem));
  return nodes.map((node) => {
    const densities = laws.map((law) => law.pdf(node));
    if (!densities.some((density) => density * node > 1e-100)) {
      throw new InputError(
        `no scale makes cells near the node ${node}; drop it, or add a scale there`,
      );
    }
    return densities.map((density, i) => density / scales[i]);
  });
}

function targetAtNodes({ nodes, logDensity }: FractionsProblem): number[] {
  return nodes.map((node) => {
    const value = logDensity(node);
    if (Number.isFinite(value)) return value;
    throw new InputError(
      `the target has no density at the node ${node}; keep nodes within its range`,
    );
  });
}

/** Gives each scale the share of area that the target has at the nearest node. */
function firstGuess(
  scales: readonly number[],
  nodes: readonly number[],
  target: readonly number[],
): number[] {
  const logAreas = scales.map((scale) => {
    const distances = nodes.map((node) => Math.abs(Math.log(node / scale)));
    const l = distances.indexOf(Math.min(...distances));
    return target[l] + 2 * Math.log(nodes[l]);
  });
  const top = Math.max(...logAreas);
  const areas = logAreas.map((log) => Math.exp(Math.max(log - top, -50)));
  const total = areas.reduce((sum, area) => sum + area);
  return areas.map((area) => area / total);
}

/**
 * A residual r has the gradient p = (f_s / s) / f and the Hessian −ppᵀ, so the objective has Σ ω r p
 * and Σ ω (1 − r) ppᵀ. A free offset follows the fractions, which takes the mean out of p.
 */
function derivatives(
  { mixture, residuals, offsetIsFree }: State,
  basis: readonly number[][],
  weights: readonly number[],
): { gradient: number[]; hessian: Matrix } {
  const jacobian = new Matrix(basis).divColumnVector(mixture);
  const weightedSum = (factors: readonly number[]): number[] =>
    Matrix.rowVector(factors).mmul(jacobian).getRow(0);
  const mean = weightedSum(weights);
  if (offsetIsFree) jacobian.subRowVector(mean);

  // The floor under 1 − r and the ridge keep the model convex, also with more scales than nodes.
  const curvatures = residuals.map((r, l) => weights[l] * Math.max(1 - r, 0.1));
  const hessian = jacobian.transpose().mulRowVector(curvatures).mmul(jacobian);
  mean.forEach((slope, i) => {
    hessian.set(i, i, hessian.get(i, i) * (1 + 1e-9) + 1e-9 * slope ** 2 + 1e-12);
  });
  return { gradient: weightedSum(residuals.map((r, l) => weights[l] * r)), hessian };
}

function checkProblem(problem: FractionsProblem, quadrature: readonly number[]): void {
  const { scales, nodes, offset = "free" } = problem;
  for (const [name, list] of Object.entries({ scales, nodes, quadrature })) {
    if (list.length === 0 || !list.every((value) => value > 0 && Number.isFinite(value))) {
      throw new InputError(
        `${name} must be one or more positive numbers, not [${list.join(", ")}]`,
      );
    }
  }
  if (quadrature.length !== nodes.length) {
    throw new InputError(`${nodes.length} nodes need as many weights, not ${quadrature.length}`);
  }
  if (offset !== "free" && offset !== "nonnegative") {
    throw new InputError(`offset is free or nonnegative, not ${offset}`);
  }
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}
