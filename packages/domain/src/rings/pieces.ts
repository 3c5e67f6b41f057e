import { type LabelledRing, ringsArea } from "./clip-rings.ts";

/** A ring below this share of the whole area is round-off, left where a cut runs along the boundary. */
const NEGLIGIBLE_RING = 1e-13;

/**
 * Orders rings with each piece before its holes and the largest piece first, without those that are
 * only round-off.
 *
 * @group Low-level
 */
export function piecesThenHoles(rings: readonly LabelledRing[]): readonly LabelledRing[] {
  if (rings.length === 1) return rings;
  const noise = NEGLIGIBLE_RING * ringsArea(rings);
  const measured = rings.map((ring) => ({ ring, area: ringsArea([ring]) }));
  const pieces = measured
    .filter(({ area }) => area > noise)
    .sort((a, b) => b.area - a.area)
    .map(({ ring }) => [ring]);
  for (const { ring, area } of measured) {
    if (area >= -noise) continue;
    // A hole may touch its piece at a corner, but not along an edge.
    const x = (ring.points[0] + ring.points[2]) / 2;
    const y = (ring.points[1] + ring.points[3]) / 2;
    (pieces.findLast(([outer]) => encloses([outer], x, y)) ?? pieces[0]).push(ring);
  }
  return pieces.flat();
}

/**
 * Whether a point is inside rings, by the even-odd rule.
 *
 * @group Low-level
 */
export function encloses(
  rings: readonly Pick<LabelledRing, "points">[],
  x: number,
  y: number,
): boolean {
  let inside = false;
  for (const { points } of rings) {
    for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
      if (points[from + 1] > y === points[to + 1] > y) continue;
      const t = (y - points[from + 1]) / (points[to + 1] - points[from + 1]);
      if (x < points[from] + t * (points[to] - points[from])) inside = !inside;
    }
  }
  return inside;
}
