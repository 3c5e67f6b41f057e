import { findStrongestEdges, formGroups } from "./linear/aggregate.ts";
import { contract, numberThrough } from "./linear/coarsen.ts";
import { advance } from "./linear/conjugate-gradients.ts";
import { findDegrees, multiply } from "./linear/graph.ts";
import { invertDiagonal, restrictResidual, sweepBack, sweepForward } from "./linear/smoother.ts";
import { combine, dot } from "./linear/vectors.ts";
import { findMoves } from "./site-jacobian.ts";
import {
  addCorrections,
  approximate,
  findImage,
  finishDiagonal,
  sumOverGroups,
} from "./site-system.ts";

/**
 * Every kernel that the solvers hand to {@link Threads.run}, so that threads can name one by its place
 * here. The list is opaque, and changes between releases.
 *
 * @group Low-level
 */
// biome-ignore format: a line for each stage
export const solverKernels: readonly ((block: number, ...rest: never[]) => void)[] = [
  dot, combine, advance,
  findDegrees, multiply,
  findStrongestEdges, formGroups, numberThrough, contract,
  invertDiagonal, sweepForward, restrictResidual, sweepBack,
  findMoves, findImage, approximate, finishDiagonal, sumOverGroups, addCorrections,
];
