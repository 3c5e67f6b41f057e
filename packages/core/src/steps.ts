import type { Progress, RunOptions } from "./options/types.ts";

/** Work that pauses between its steps to say how far it is, or to wait for a promise. */
export type Steps<T> = Generator<Progress | Promise<void>, T, undefined>;

/** The longest that steps follow each other before timers and messages get a turn, in milliseconds. */
const SLICE = 50;

/** Runs steps to their end, reporting progress and heeding the signal. */
export async function run<T>(steps: Steps<T>, options: RunOptions): Promise<T> {
  try {
    return await follow(steps, options);
  } finally {
    // Steps that were stopped midway must still end their threads.
    steps.return(undefined as T);
  }
}

async function follow<T>(steps: Steps<T>, { onProgress, signal }: RunOptions): Promise<T> {
  let fraction = 0;
  let rested = performance.now();
  for (;;) {
    signal?.throwIfAborted();
    const step = steps.next();
    if (step.done) {
      onProgress?.({ stage: "cells", fraction: 1 });
      return step.value;
    }
    if (step.value instanceof Promise) {
      await step.value;
      continue;
    }
    fraction = Math.max(fraction, step.value.fraction);
    onProgress?.({ ...step.value, fraction });
    if (performance.now() - rested > SLICE) {
      await new Promise((resume) => setTimeout(resume));
      rested = performance.now();
    }
  }
}

/** Waits within steps, for code that only the course of a run shows it to need. */
export function* awaited<T>(promise: Promise<T>): Steps<T> {
  let value: T | undefined;
  yield promise.then((result) => {
    value = result;
  });
  return value as T;
}

/** Counts a solver's steps, and turns its errors into progress. */
export class SolveWatch {
  iterations = 0;
  private readonly tolerance: number;

  constructor(tolerance: number) {
    this.tolerance = tolerance;
  }

  /** Runs a solver to its end, and yields its progress. The solver yields its largest error, if it knows it. */
  *follow<T>(solver: Generator<number | undefined, T, undefined>): Steps<T> {
    for (let step = solver.next(); ; step = solver.next()) {
      if (step.done) return step.value;
      const error = step.value;
      // The first steps gain few digits, so progress counts steps as well as digits. The solve
      // spans 0.1 to 0.9 of the run, between the layout and the cells.
      const byCount = 1 - 0.85 ** this.iterations++;
      const byDigits = Math.log(Math.min(error ?? 1, 1)) / Math.log(this.tolerance);
      yield { stage: "solve", fraction: 0.1 + 0.5 * byCount + 0.3 * Math.min(byDigits, 1), error };
    }
  }
}
