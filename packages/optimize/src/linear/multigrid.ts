import { overBlocks } from "./blocks.ts";
import { coarsen } from "./coarsen.ts";
import { findDegrees, type Graph, multiply } from "./graph.ts";
import {
  exchange,
  invertDiagonal,
  type Level,
  type Restriction,
  restrictResidual,
  sweepBack,
  sweepForward,
} from "./smoother.ts";
import { combine, dot, spans, total } from "./vectors.ts";
import type { Workspace } from "./workspace.ts";

/** A correction that is constant on each group falls short of a smooth error, so it is enlarged. */
const OVERCORRECTION = 1.3;

/**
 * An approximate inverse of a graph's matrix, at a cost linear in its size: aggregation multigrid
 * with a K-cycle, after Notay, "An aggregation-based algebraic multigrid method" (2010).
 */
export class Multigrid {
  private readonly space: Workspace;
  private readonly level: Level;
  private readonly coarse: CoarseLevel | undefined;

  constructor(graph: Graph, space: Workspace, depth = 0) {
    const size = graph.shifts.length;
    const inverses = space.take(Float64Array, size);
    this.space = space;
    this.level = { graph, inverses, sums: space.take(Float64Array, size) };
    overBlocks(space.threads, findDegrees, graph, inverses);
    space.threads.run(graph.blocks, invertDiagonal, this.level);
    const hasEdges = graph.edgeStarts[graph.blocks + 1] > 0;
    this.coarse = hasEdges ? new CoarseLevel(graph, space, depth + 1) : undefined;
  }

  /** One cycle: a Gauss-Seidel sweep, a correction from the coarser graph, and a sweep back. */
  apply(rhs: Float64Array, x: Float64Array): void {
    const { level, coarse } = this;
    const { threads, engine } = this.space;
    const { graph } = level;
    threads.run(graph.blocks, sweepForward, level, engine, rhs, x);
    if (!coarse) return;
    const { restriction } = coarse;
    overBlocks(threads, restrictResidual, graph, engine, restriction, x);
    const correction = coarse.solve();
    exchange(level, restriction.parents, correction, x);
    threads.run(graph.blocks, sweepBack, level, engine, restriction.parents, correction, x);
  }
}

/** The next coarser graph, solved by one cycle or by two steps of conjugate gradients. */
export class CoarseLevel {
  /** It holds the right-hand side, which `solve` uses up. */
  readonly restriction: Restriction;
  private readonly space: Workspace;
  private readonly graph: Graph;
  private readonly multigrid: Multigrid;
  /** Two steps on every other level converge as well as on every level, at a third of the cost. */
  private readonly stepsTwice: boolean;
  private readonly sums: Float64Array;
  private readonly first: Float64Array;
  private readonly second: Float64Array;
  private readonly firstImage: Float64Array;
  private readonly secondImage: Float64Array;

  constructor(fine: Graph, space: Workspace, depth = 1) {
    const { parents, parentStarts, graph } = coarsen(fine, space);
    const size = graph.shifts.length;
    this.restriction = { parents, parentStarts, rhs: space.take(Float64Array, size) };
    this.space = space;
    this.graph = graph;
    this.multigrid = new Multigrid(graph, space, depth);
    // A second step pays only on a level that is not tiny, and is clearly smaller than the last.
    this.stepsTwice = depth % 2 === 0 && size > 16 && 1.5 * size < parents.length;
    this.sums = space.take(Float64Array, spans(size));
    this.first = space.take(Float64Array, size);
    const spare = this.stepsTwice ? size : 0;
    this.second = space.take(Float64Array, spare);
    this.firstImage = space.take(Float64Array, spare);
    this.secondImage = space.take(Float64Array, spare);
  }

  /** The correction, which the next call overwrites. */
  solve(): Float64Array {
    const { threads, engine } = this.space;
    const { graph, multigrid, sums, first, second, firstImage, secondImage } = this;
    const { rhs } = this.restriction;
    multigrid.apply(rhs, first);
    if (!this.stepsTwice) {
      threads.run(sums.length, combine, OVERCORRECTION, first, 0, first);
      return first;
    }
    overBlocks(threads, multiply, graph, engine, first, firstImage);
    const firstEnergy = this.dot(first, firstImage);
    if (!(firstEnergy > 0)) return first;
    const firstLength = this.dot(first, rhs) / firstEnergy;
    threads.run(sums.length, combine, 1, rhs, -firstLength, firstImage);

    multigrid.apply(rhs, second);
    overBlocks(threads, multiply, graph, engine, second, secondImage);
    const overlap = this.dot(second, firstImage) / firstEnergy;
    const secondEnergy = this.dot(second, secondImage) - overlap * overlap * firstEnergy;
    const secondLength = secondEnergy > 0 ? this.dot(second, rhs) / secondEnergy : 0;
    const share = firstLength - overlap * secondLength;
    threads.run(sums.length, combine, share, first, secondLength, second);
    return first;
  }

  private dot(a: Float64Array, b: Float64Array): number {
    return total(this.space.threads, dot, this.sums, a, b);
  }
}
