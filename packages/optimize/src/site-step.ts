import type { Geometry } from "./geometry.ts";
import { overBlocks, partition, reordered } from "./linear/blocks.ts";
import { ConjugateGradients, type Operator } from "./linear/conjugate-gradients.ts";
import { graphOf } from "./linear/graph.ts";
import { CoarseLevel } from "./linear/multigrid.ts";
import { addScaled, combine, spans } from "./linear/vectors.ts";
import { Workspace } from "./linear/workspace.ts";
import { addGainsOf, findMoves, type Jacobian } from "./site-jacobian.ts";
import {
  addCorrections,
  approximate,
  findImage,
  finishDiagonal,
  type SiteSystem,
  sumOverGroups,
} from "./site-system.ts";
import type { Threads } from "./threads.ts";

/** The longest move of a site, as a share of the distance to its nearest neighbour: too short to meet it. */
const LONGEST_MOVE = 0.3;

/** One Levenberg-Marquardt step: solves (J M Jᵀ + μ) λ = targets − sizes, and moves by M Jᵀ λ. */
export class SiteStep {
  private readonly space: Workspace;
  private readonly solver: ConjugateGradients;
  private readonly system: SiteSystem;

  constructor({ sizes, dimension }: Geometry, threads?: Threads) {
    this.space = new Workspace(sizes.length, threads);
    this.solver = new ConjugateGradients(sizes.length, this.space);
    this.system = {
      shifts: this.space.vector(sizes.length),
      moves: this.space.vector(dimension * sizes.length),
      inverseDiagonal: this.space.vector(sizes.length),
    };
  }

  /** The moves that reach the targets and differ least from `drift`. The next step overwrites them. */
  find(
    geometry: Geometry,
    targets: Float64Array,
    drift: Float64Array | undefined,
    { damping, reduction, maxSteps }: { damping: number; reduction: number; maxSteps: number },
  ): Float64Array {
    const { space, solver, system } = this;
    const { threads } = space;
    const { shifts, moves } = system;
    const { sizes } = geometry;
    solver.residual.set(sizes);
    if (drift) addGainsOf(geometry, drift, solver.residual);
    setSystem(sizes, targets, damping, solver.residual, shifts);

    space.reset();
    const jacobian = inBlocks(geometry, space);
    const multipliers = solver.solve({
      matrix(x, image) {
        overBlocks(threads, findMoves, jacobian, space.engine, x, moves);
        overBlocks(threads, findImage, jacobian, space.engine, system, x, image);
      },
      // The preconditioner keeps single precision, so it works in units of one cell's size squared.
      preconditioner: this.preconditioner(jacobian, targets[0] * targets[0]),
      scales: targets,
      reduction,
      maxSteps,
    });
    overBlocks(threads, findMoves, jacobian, space.engine, multipliers, moves);
    if (drift) addScaled(moves, 1, drift, moves);
    capMoves(geometry, moves);
    return moves;
  }

  private preconditioner(jacobian: Jacobian, unit: number): Operator {
    const { space, system } = this;
    const { threads } = space;
    const { blocks, edgeStarts } = jacobian;
    const mobilities = space.take(Float32Array, edgeStarts[blocks + 1]);
    overBlocks(threads, approximate, jacobian, system, unit, mobilities);
    threads.run(blocks, finishDiagonal, jacobian, system, unit);
    const shifts = space.take(Float64Array, system.shifts.length);
    threads.run(spans(shifts.length), combine, 0, shifts.fill(0), 1 / unit, system.shifts);
    const coarse = new CoarseLevel(graphOf(jacobian, mobilities, shifts), space);
    const { restriction } = coarse;
    return (residual, x) => {
      threads.run(blocks, sumOverGroups, jacobian, restriction, residual);
      const smooth = coarse.solve();
      threads.run(
        blocks,
        addCorrections,
        jacobian,
        system,
        restriction.parents,
        smooth,
        residual,
        x,
      );
    };
  }
}

/** Turns the expected sizes in `residual` into what they lack, and sets μ. */
function setSystem(
  sizes: Float64Array,
  targets: Float64Array,
  damping: number,
  residual: Float64Array,
  shifts: Float64Array,
): void {
  for (let i = 0; i < sizes.length; i++) {
    residual[i] = targets[i] - residual[i];
    shifts[i] = (damping + 1e-12) * sizes[i] * targets[i];
  }
}

/** A copy of the derivatives that threads can work on. */
function inBlocks(geometry: Geometry, space: Workspace): Jacobian {
  const { dimension, sizes, facetCount } = geometry;
  const facets = partition(geometry.pairs, facetCount, sizes.length, space);
  const slopes = reordered(geometry.slopes, 2 * dimension, facets, space);
  const clearances = space.take(Float32Array, sizes.length);
  clearances.set(geometry.clearances);
  const { blocks, nodeStarts, edgeStarts, pairs } = facets;
  return { blocks, nodeStarts, edgeStarts, pairs, dimension, slopes, clearances };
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
