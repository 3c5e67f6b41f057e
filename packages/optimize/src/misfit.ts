import { InputError } from "@va/distributions";
import type { SizeProblem } from "./geometry.ts";

/** A linear solve leaves at most this share of its residual, or its step may not go downhill. */
const ROUGHEST_SOLVE = 0.2;
/** Below this typical error, cells are near enough to their last shapes to be worth centring. */
const ROUGHLY_SOLVED = 0.15;

/** How far sizes are from their targets. */
export interface Misfit {
  readonly targets: Float64Array;
  /** The largest relative error. */
  readonly worst: number;
  /** The root mean square of an error that treats too small like too large; infinite if a cell is empty. */
  readonly typical: number;
}

/** Measures sizes against a problem's targets. */
export class MisfitMeter {
  private readonly wanted: SizeProblem["targets"];
  /** A trial's targets must not overwrite those of the state that it may fall back to. */
  private readonly buffers: Float64Array[] = [];

  constructor(wanted: SizeProblem["targets"]) {
    this.wanted = wanted;
  }

  /** The misfit at the start, where an empty cell or a bad target is the caller's mistake. */
  first(sizes: Float64Array): Misfit {
    const empty = sizes.indexOf(0);
    if (empty >= 0) throw new InputError(`the cell of site ${empty} is empty at the start`);
    const first = misfit(sizes, this.targets(sizes, 0));
    if (first.targets.length !== sizes.length || !Number.isFinite(first.typical)) {
      throw new InputError(`each of the ${sizes.length} cells needs a positive, finite target`);
    }
    return first;
  }

  /** The misfit of a trial step, which leaves the targets of `current` as they are. */
  trial(sizes: Float64Array, current: Misfit): Misfit {
    return misfit(sizes, this.targets(sizes, current.targets === this.buffers[0] ? 1 : 0));
  }

  private targets(sizes: Float64Array, buffer: number): Float64Array {
    if (typeof this.wanted !== "function") return this.wanted;
    this.buffers[buffer] ??= new Float64Array(sizes.length);
    this.wanted(sizes, this.buffers[buffer]);
    return this.buffers[buffer];
  }
}

function misfit(sizes: Float64Array, targets: Float64Array): Misfit {
  let worst = 0;
  let sum = 0;
  for (let i = 0; i < sizes.length; i++) {
    const ratio = sizes[i] / targets[i];
    worst = Math.max(worst, Math.abs(ratio - 1));
    sum += ratio > 0 ? ((ratio - 1) * (ratio - 1)) / ratio : Infinity;
  }
  return { targets, worst, typical: sum >= 0 ? Math.sqrt(sum / sizes.length) : Infinity };
}

/** A linear solve leaves `factor` times the present error of its residual, but at least `floor`. */
export interface ForcingTerm {
  readonly factor: number;
  readonly floor: number;
  /** The most that it may leave. Default: the most with which a step still goes downhill. */
  readonly ceiling?: number;
}

/**
 * How far to reduce the residual of a linear solve. A step's own error is about the square of the
 * present one, so more accuracy than that, or than the tolerance asks for, is wasted.
 */
export function forcing(
  { worst }: Misfit,
  tolerance: number,
  { factor, floor, ceiling = ROUGHEST_SOLVE }: ForcingTerm,
): number {
  return Math.min(ceiling, Math.max(factor * worst, (0.1 * tolerance) / worst, floor));
}

/** Whether the sizes are near enough for sites to be moved for other ends, which upsets them again. */
export function isRoughlySolved({ typical, worst }: Misfit, tolerance: number): boolean {
  return typical < ROUGHLY_SOLVED || worst <= tolerance;
}

/** Either measure of the error may fall: on the way from a poor start they do not always agree. */
export function improves(reached: Misfit, current: Misfit, factor: number): boolean {
  return reached.typical < factor * current.typical || reached.worst < factor * current.worst;
}
