import type { Domain } from "@va/domain";
import { next, previous } from "../half-edge.ts";
import { type Mesh, SLOTS, UNUSED } from "./triangles.ts";

/** The squared sine below which a corner (of about 0.6°) loses too many digits to find a centre from. */
const SHARP_CORNER = 1e-4;

/** A kernel: each triangle's power centre, from its first corner; NaN where it is not within the domain's box. */
export function findCentres(
  block: number,
  mesh: Mesh,
  end: number,
  { min, max }: Domain,
  centres: Float64Array,
): void {
  const { points, corners } = mesh;
  const [minX, minY] = min;
  const [maxX, maxY] = max;
  for (let t = block * SLOTS, stop = Math.min(t + SLOTS, end); t < stop; t += 4) {
    if (corners[t] === UNUSED) continue;
    // From a corner where two long, nearly parallel sides meet, the centre is ill-conditioned.
    let corner = t;
    while (!solveCentre(mesh, centres, corner, corner === t + 2)) corner++;
    const base = 3 * corners[t];
    const x = centres[t >> 1];
    const y = centres[(t >> 1) + 1];
    const insideX = x > minX - points[base] && x < maxX - points[base];
    const insideY = y > minY - points[base + 1] && y < maxY - points[base + 1];
    if (!(insideX && insideY)) centres[t >> 1] = NaN;
  }
}

/** Finds where the corners' powers are equal, working from one corner, unless that one is too sharp. */
function solveCentre(
  { points, corners }: Mesh,
  centres: Float64Array,
  corner: number,
  isLastResort: boolean,
): boolean {
  const a = 3 * corners[corner];
  const b = 3 * corners[next(corner)];
  const c = 3 * corners[previous(corner)];
  const bx = points[b] - points[a];
  const by = points[b + 1] - points[a + 1];
  const cx = points[c] - points[a];
  const cy = points[c + 1] - points[a + 1];
  const bb = bx * bx + by * by;
  const cc = cx * cx + cy * cy;
  const cross = bx * cy - by * cx;
  if (cross * cross < SHARP_CORNER * bb * cc && bx * cx + by * cy > 0 && !isLastResort)
    return false;
  const liftB = bb - (points[b + 2] - points[a + 2]);
  const liftC = cc - (points[c + 2] - points[a + 2]);
  const scale = 0.5 / cross;
  const t = corner & ~3;
  const base = 3 * corners[t];
  centres[t >> 1] = (liftB * cy - liftC * by) * scale + (points[a] - points[base]);
  centres[(t >> 1) + 1] = (liftC * bx - liftB * cx) * scale + (points[a + 1] - points[base + 1]);
  return true;
}
