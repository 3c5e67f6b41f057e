// A concentration that varies, as the points of a lattice find it.

import { holds } from "../../plan/holds.ts";
import type { Part } from "../../plan/parts.ts";
import type { Plan } from "../../plan/plan.ts";
import { sum } from "../../plan/strata.ts";

/** The points along each axis at which a part's concentration is read. */
const SAMPLES = 96;

/** The concentration at the points of a lattice that lie in a part. */
export function sampleShares({ region, concentration }: Part): number[] {
  const { min, max } = region;
  const shares: number[] = [];
  for (let k = 0; concentration && k < SAMPLES ** 2; k++) {
    const [x, y] = [k % SAMPLES, Math.floor(k / SAMPLES)].map(
      (step, axis) => min[axis] + ((step + 0.5) / SAMPLES) * (max[axis] - min[axis]),
    );
    if (holds(region, [x, y])) shares.push(concentration(x, y));
  }
  return shares.some((share) => share > 0) ? shares : [1];
}

/** A part's concentration times the factor that gives it this mean, though it is nowhere above 1. */
export function raised(
  { concentration }: Part,
  shares: readonly number[],
  mean: number,
): Part["concentration"] {
  let factor = 1;
  for (let step = 0; step < 50; step++) {
    factor *= (mean * shares.length) / sum(shares.map((share) => Math.min(1, factor * share)));
  }
  return (x, y) => Math.min(1, factor * (concentration?.(x, y) ?? 1));
}

/** The integral of a function of the concentration over the parts that get floes. */
export function integrate({ parts }: Plan, density: (share: number) => number): number {
  return sum(
    parts.map((part) => {
      const shares = sampleShares(part);
      return (part.region.size * sum(shares.map(density))) / shares.length;
    }),
  );
}
