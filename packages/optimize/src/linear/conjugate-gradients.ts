import type { Threads } from "../threads.ts";
import { combine, dot, SPAN, spans, total } from "./vectors.ts";
import type { Workspace } from "./workspace.ts";

/** Writes the image of `x` to `image`. */
export type Operator = (x: Float64Array, image: Float64Array) => void;

/** A symmetric positive system, and when to stop. */
export interface LinearSystem {
  readonly matrix: Operator;
  readonly preconditioner: Operator;
  /** Each residual is judged relative to its entry here. */
  readonly scales: Float64Array;
  /** The factor by which the residual must fall. */
  readonly reduction: number;
  readonly maxSteps: number;
}

type Vectors = Readonly<
  Record<"residual" | "x" | "guess" | "direction" | "image" | "inverseScales", Float64Array>
>;

/** Flexible conjugate gradients, which allow a preconditioner that is not quite linear. */
export class ConjugateGradients {
  /** The right-hand side before a solve; what is left of it afterwards. */
  readonly residual: Float64Array;
  private readonly vectors: Vectors;
  private readonly sums: Float64Array;
  private readonly threads: Threads;

  constructor(size: number, space: Workspace) {
    this.threads = space.threads;
    this.sums = space.vector(spans(size));
    this.residual = space.vector(size);
    this.vectors = {
      residual: this.residual,
      x: space.vector(size),
      guess: space.vector(size),
      direction: space.vector(size),
      image: space.vector(size),
      inverseScales: space.vector(size),
    };
  }

  /** The result is overwritten by the next solve. */
  solve({ matrix, preconditioner, scales, reduction, maxSteps }: LinearSystem): Float64Array {
    const { threads, sums, vectors } = this;
    const { residual, x, guess, direction, image, inverseScales } = vectors;
    for (const vector of [x, direction, image]) vector.fill(0);
    invert(scales, inverseScales);
    const goal = reduction * reduction * total(threads, advance, sums, vectors, 0);
    let energy = 1;
    for (let step = 0; step < maxSteps; step++) {
      preconditioner(residual, guess);
      const overlap = total(threads, dot, sums, guess, image) / energy;
      threads.run(sums.length, combine, -overlap, direction, 1, guess);
      matrix(direction, image);
      energy = total(threads, dot, sums, direction, image);
      if (!(energy > 0)) break;
      const length = total(threads, dot, sums, direction, residual) / energy;
      if (total(threads, advance, sums, vectors, length) <= goal) break;
    }
    return x;
  }
}

function invert(values: Float64Array, inverses: Float64Array): void {
  for (let i = 0; i < values.length; i++) inverses[i] = 1 / values[i];
}

/** A kernel: goes along the direction, and sums the squares of the scaled residual. */
export function advance(block: number, sums: Float64Array, vectors: Vectors, length: number): void {
  sums[block] = advanceFrom(block * SPAN, vectors, length);
}

function advanceFrom(start: number, vectors: Vectors, length: number): number {
  const { residual, x, direction, image, inverseScales } = vectors;
  let sum = 0;
  for (let i = start, end = Math.min(i + SPAN, x.length); i < end; i++) {
    x[i] += length * direction[i];
    residual[i] -= length * image[i];
    const scaled = residual[i] * inverseScales[i];
    sum += scaled * scaled;
  }
  return sum;
}
