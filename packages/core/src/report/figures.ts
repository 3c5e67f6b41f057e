import { type Distribution, fitExponent, ksDistance, scale } from "@va/distributions";
import type { Domain } from "@va/domain";
import { type Cells, cellAt, roundness } from "@va/tessellate";
import { type Features, use } from "../features/features.ts";
import { sum } from "../plan/strata.ts";
import type { Report } from "./result.ts";

type SizeFigures = Pick<Report, "ks" | "ksInRange" | "shareOutside" | "exponent">;

/** How well sizes follow a law. A size within `slack` of the law's range, or of an atom, is on it. */
export function sizeFigures(
  sizes: Float64Array,
  target: Distribution | undefined,
  { scaleFactor, slack }: { scaleFactor: number; slack: number },
): SizeFigures {
  if (!target) return { ks: null, ksInRange: null, shareOutside: null, exponent: null };
  const law = scaleFactor === 1 ? target : scale(target, scaleFactor);
  const sorted = sizes.toSorted();
  let start = 0;
  let end = sorted.length;
  while (start < end && sorted[start] < law.min * (1 - slack)) start++;
  while (start < end && sorted[end - 1] > law.max * (1 + slack)) end--;
  const inRange = sorted.subarray(start, end);

  const distance = (sample: Float64Array): number | null =>
    sample.length > 0 ? ksDistance(sample, law, { tolerance: slack }) : null;
  const ks = distance(sorted);
  const isBounded = law.min > 0 && law.min < law.max && law.max < Infinity;
  const exponent = isBounded ? fitExponent(inRange, law.min, law.max) : NaN;
  return {
    ks,
    ksInRange: inRange.length === sorted.length ? ks : distance(inRange),
    shareOutside: 1 - inRange.length / sorted.length,
    exponent: Number.isFinite(exponent) ? exponent : null,
  };
}

type ShapeFigures = Pick<
  Report,
  "meanRoundness" | "minRoundness" | "neighbourCorrelation" | "cover" | "splitCells" | "holedCells"
>;

/** How round, how mixed and how whole the cells are. */
export function shapeFigures(cells: Cells, domain: Domain): ShapeFigures {
  const { count, cellOffsets } = cells;
  let total = 0;
  let least = Infinity;
  let splitCells = 0;
  let holedCells = 0;
  for (let id = 0; id < count; id++) {
    const value = roundness(cells, id);
    total += value;
    least = Math.min(least, value);
    if (cells.dimension === 3 || cellOffsets[id + 1] - cellOffsets[id] === 1) continue;
    const { polygons } = cellAt(cells, id);
    splitCells += +(polygons.length > 1);
    holedCells += +polygons.some((rings) => rings.length > 1);
  }
  return {
    meanRoundness: total / count,
    minRoundness: least,
    neighbourCorrelation: neighbourCorrelation(cells),
    cover: sum(cells.sizes) / domain.size,
    splitCells,
    holedCells,
  };
}

/** Visits every facet between two cells, once from each side. */
export function eachContact(cells: Cells, visit: (id: number, other: number) => void): void {
  const { dimension, count, cellOffsets, ringOffsets, across } = cells;
  for (let id = 0, facet = 0; id < count; id++) {
    const end = dimension === 2 ? ringOffsets[cellOffsets[id + 1]] : cellOffsets[id + 1];
    for (; facet < end; facet++) {
      if (across[facet] >= 0 && across[facet] !== id) visit(id, across[facet]);
    }
  }
}

/** Pearson's correlation of log size over the two sides of every shared facet. */
function neighbourCorrelation(cells: Cells): number | null {
  const { count, sizes } = cells;
  // Single precision is enough: these are logarithms of ratios, which keep small differences.
  const logs = new Float32Array(count);
  for (let id = 0; id < count; id++) logs[id] = Math.log(sizes[id] / sizes[0]);
  // In an array, since a closure would allocate each new value of a variable.
  const sums = new Float64Array(4);
  eachContact(cells, (id, other) => {
    sums[0]++;
    sums[1] += logs[id];
    sums[2] += logs[id] * logs[id];
    sums[3] += logs[id] * logs[other];
  });
  const [pairs, total, squares, products] = sums;
  const meanSquared = (total / pairs) ** 2;
  const variance = squares / pairs - meanSquared;
  // Equal sizes differ only by the tolerance, and that says nothing about mixing.
  return variance > 1e-10 ? (products / pairs - meanSquared) / variance : null;
}

/** The largest relative difference between a size and its target. */
export function largestError(sizes: Float64Array, targets: Float64Array): number {
  let largest = 0;
  for (let id = 0; id < targets.length; id++) {
    largest = Math.max(largest, Math.abs(sizes[id] / targets[id] - 1));
  }
  return largest;
}

/** A part's size, and a point of it by which the user can find it. */
export function describePart(
  { size, polygons = [], projection }: Domain,
  features: Features,
): Report["emptyParts"][0] {
  const corner = [...polygons[0][0].subarray(0, 2)];
  return { size, at: projection ? use(features, "unproject")(projection, corner) : corner };
}
