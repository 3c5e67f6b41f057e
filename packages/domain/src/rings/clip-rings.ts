import type { Polygon } from "../domain.ts";
import { InputError } from "../input-error.ts";
import { checkRing } from "./ring.ts";

/**
 * A ring whose edges remember where they came from.
 *
 * @group Low-level
 */
export interface LabelledRing {
  /** The corners as `x0, y0, x1, y1, …`, with the region on the left. */
  readonly points: ArrayLike<number>;
  /** A label a corner, for the edge that starts there. */
  readonly labels: ArrayLike<number>;
}

/**
 * The points where `x·normalX + y·normalY < offset`.
 *
 * @group Low-level
 */
export interface HalfPlane {
  /** The first component of the outward normal, which need not have length 1. */
  readonly normalX: number;
  /** The second component of the outward normal. */
  readonly normalY: number;
  /** The value of `normal · point` on the edge. */
  readonly offset: number;
  /** The label for the edges that the cut makes. */
  readonly label: number;
}

/** A stretch of a ring, from where it enters the half-plane to where it leaves. */
interface Chain {
  points: number[];
  labels: number[];
  entry: number;
  exit: number;
  next?: Chain;
}

/**
 * Keeps the part of a region that lies in a half-plane. Pieces that the cut separates come out as
 * rings of their own. Rings that it does not touch are passed on, not copied.
 *
 * No tolerance is involved: every ring leaves as often as it enters, so joining the k-th exit along
 * the cut to the k-th entry always closes the rings.
 *
 * @throws InputError for a ring that has not two coordinates for each label.
 * @group Low-level
 */
export function clipRings(rings: readonly LabelledRing[], plane: HalfPlane): LabelledRing[] {
  const kept: LabelledRing[] = [];
  const chains: Chain[] = [];
  for (const ring of rings) {
    if (ring.points.length !== 2 * ring.labels.length) {
      throw new InputError(
        `a ring needs 2 numbers and a label for each corner, not ${ring.points.length} numbers and ${ring.labels.length} labels`,
      );
    }
    const crossings = findCrossings(ring.points, plane);
    if (crossings.length > 0) collectChains(ring, crossings, plane, chains);
    else if (side(ring, 0, plane) < 0) kept.push(ring);
  }
  if (chains.length === 1) kept.push({ points: chains[0].points, labels: chains[0].labels });
  if (chains.length <= 1) return kept;

  const byEntry = chains.toSorted((a, b) => a.entry - b.entry);
  chains.sort((a, b) => a.exit - b.exit);
  for (let k = 0; k < chains.length; k++) chains[k].next = byEntry[k];

  for (const first of chains) {
    if (!first.next) continue;
    let { points, labels } = first;
    let chain = first.next;
    while (chain !== first && chain.next) {
      points = points.concat(chain.points);
      labels = labels.concat(chain.labels);
      const next = chain.next;
      chain.next = undefined;
      chain = next;
    }
    kept.push({ points, labels });
  }
  return kept;
}

/**
 * Keeps the part of a region that lies in a box. The new edges get the label −1.
 *
 * @group Low-level
 */
export function clipRingsToBox(
  rings: readonly LabelledRing[],
  min: ArrayLike<number>,
  max: ArrayLike<number>,
): LabelledRing[] {
  if (min.length < 2 || max.length < 2) {
    throw new InputError(
      `the corners of a box need 2 numbers each, not ${min.length} and ${max.length}`,
    );
  }
  let kept = clipRings(rings, { normalX: -1, normalY: 0, offset: -min[0], label: -1 });
  kept = clipRings(kept, { normalX: 1, normalY: 0, offset: max[0], label: -1 });
  kept = clipRings(kept, { normalX: 0, normalY: -1, offset: -min[1], label: -1 });
  return clipRings(kept, { normalX: 0, normalY: 1, offset: max[1], label: -1 });
}

/**
 * All the rings of some polygons, with the label −2 on every edge.
 *
 * @group Low-level
 */
export function labelRings(polygons: readonly Polygon[]): LabelledRing[] {
  const rings = polygons.flat();
  rings.forEach(checkRing);
  return rings.map((ring) => ({
    points: Array.from(ring),
    labels: Array.from({ length: ring.length / 2 }, () => -2),
  }));
}

/**
 * The area that rings enclose; a clockwise ring counts as negative.
 *
 * @group Low-level
 */
export function ringsArea(rings: readonly Pick<LabelledRing, "points">[]): number {
  let twice = 0;
  for (const { points } of rings) {
    checkRing(points);
    const x = points[0];
    const y = points[1];
    for (let k = 4; k < points.length; k += 2) {
      twice += (points[k - 2] - x) * (points[k + 1] - y) - (points[k - 1] - y) * (points[k] - x);
    }
  }
  return twice / 2;
}

/** Negative when corner k is inside the half-plane. */
function side({ points }: LabelledRing, k: number, plane: HalfPlane): number {
  return points[2 * k] * plane.normalX + points[2 * k + 1] * plane.normalY - plane.offset;
}

/** The corners that are on another side than the corner before. */
function findCrossings(points: ArrayLike<number>, plane: HalfPlane): number[] {
  const { normalX, normalY, offset } = plane;
  const crossings: number[] = [];
  const last = points.length - 2;
  let wasInside = points[last] * normalX + points[last + 1] * normalY - offset < 0;
  for (let k = 0; k <= last; k += 2) {
    const isInside = points[k] * normalX + points[k + 1] * normalY - offset < 0;
    if (isInside !== wasInside) crossings.push(k >> 1);
    wasInside = isInside;
  }
  return crossings;
}

/** Adds to `chains` each stretch of a ring that lies inside the half-plane. */
function collectChains(
  ring: LabelledRing,
  crossings: readonly number[],
  plane: HalfPlane,
  chains: Chain[],
): void {
  const { points, labels } = ring;
  const count = labels.length;
  const before = (corner: number): number => (corner === 0 ? count : corner) - 1;
  for (let c = side(ring, crossings[0], plane) < 0 ? 0 : 1; c < crossings.length; c += 2) {
    const first = crossings[c];
    const end = crossings[(c + 1) % crossings.length];
    const kept: number[] = [];
    const keptLabels = [labels[before(first)]];
    const entry = addCrossing(ring, first, before(first), plane, kept);
    for (let k = first; k !== end; k = k + 1 === count ? 0 : k + 1) {
      kept.push(points[2 * k], points[2 * k + 1]);
      keptLabels.push(labels[k]);
    }
    const exit = addCrossing(ring, before(end), end, plane, kept);
    keptLabels.push(plane.label);
    chains.push({ points: kept, labels: keptLabels, entry, exit, next: undefined });
  }
}

/** Adds the point where an edge is cut, and gives its place along the cut. */
function addCrossing(
  ring: LabelledRing,
  inside: number,
  outside: number,
  plane: HalfPlane,
  kept: number[],
): number {
  const { points } = ring;
  // Starting from the outer corner gives that corner exactly when it lies on the cut.
  const height = side(ring, outside, plane);
  const t = height / (height - side(ring, inside, plane));
  const x = points[2 * outside] + t * (points[2 * inside] - points[2 * outside]);
  const y = points[2 * outside + 1] + t * (points[2 * inside + 1] - points[2 * outside + 1]);
  kept.push(x, y);
  return y * plane.normalX - x * plane.normalY;
}
