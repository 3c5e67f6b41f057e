import { type Domain, InputError } from "@va/domain";
import type { Cells } from "./cells.ts";

/** This many sections give their cumulative curve to a few thousandths. */
const SECTIONS = 20_000;
/** Fewer planes would miss a change of size along z. */
const FEWEST_PLANES = 16;

/** The sections of 3D cells, in the order of the cells. */
export interface SectionAreas {
  /** The area of each section. */
  readonly areas: Float64Array;
  /** The cell that each section belongs to. */
  readonly ids: Uint32Array;
}

/**
 * Cuts 3D cells with evenly spaced planes across z, and measures the sections. As in a micrograph, a tall
 * cell is met more often than a short one. All that one plane cuts from a cell is one section, also across
 * a periodic side. The cost is one pass over the cells' corners, and one over a face for each cut of it.
 *
 * @param planes - How many planes cut the box. Default: enough for about 20,000 sections, and 16 or more.
 * @throws InputError for 2D cells, or a number of planes that is not a positive whole number.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { sectionAreas, tessellate } from "@va/tessellate";
 *
 * // Four planes cut two cells that lie on top of each other.
 * const domain = box([2, 3, 4]);
 * const { areas, ids } = sectionAreas(tessellate([[1, 1, 1], [1, 1, 3]], domain), domain, 4);
 * console.log(areas, ids); // [6, 6, 6, 6] [0, 0, 1, 1]
 * ```
 */
export function sectionAreas(
  cells: Cells,
  { min, max }: Domain,
  planes: number = Math.max(FEWEST_PLANES, Math.ceil(SECTIONS / cells.count ** (2 / 3))),
): SectionAreas {
  if (cells.dimension !== 3) throw new InputError("only 3D cells have plane sections");
  if (!(Number.isInteger(planes) && planes > 0)) {
    throw new InputError(`the number of planes must be a positive whole number, not ${planes}`);
  }
  const spacing = (max[2] - min[2]) / planes;
  const levelOf = (z: number): number => (z - min[2]) / spacing - 0.5;
  const areas: number[] = [];
  const ids: number[] = [];
  const byPlane = new Map<number, number>();
  for (let id = 0; id < cells.count; id++) {
    for (let face = cells.cellOffsets[id]; face < cells.cellOffsets[id + 1]; face++) {
      addFace(byPlane, cells, { id, face }, levelOf);
    }
    for (const area of byPlane.values()) {
      // A plane that only touches the cell leaves round-off.
      if (!(area > 0)) continue;
      areas.push(area);
      ids.push(id);
    }
    byPlane.clear();
  }
  return { areas: Float64Array.from(areas), ids: Uint32Array.from(ids) };
}

/**
 * A face gives a section one side, and so one term of the shoelace formula.
 *
 * @param levelOf - The height in units that put plane k at k.
 */
function addFace(
  byPlane: Map<number, number>,
  { vertices, corners, ringOffsets, centroids }: Cells,
  { id, face }: { id: number; face: number },
  levelOf: (z: number) => number,
): void {
  const [first, end] = [ringOffsets[face], ringOffsets[face + 1]];
  let [low, high] = [Infinity, -Infinity];
  for (let k = first; k < end; k++) {
    const level = levelOf(vertices[3 * corners[k] + 2]);
    low = Math.min(low, level);
    high = Math.max(high, level);
  }
  for (let plane = Math.floor(low) + 1; plane <= high; plane++) {
    // Seen from above, the side runs from where the face's ring goes down to where it comes up.
    let [downX, downY, upX, upY] = [0, 0, 0, 0];
    for (let k = first, from = 3 * corners[end - 1]; k < end; from = 3 * corners[k++]) {
      const to = 3 * corners[k];
      const before = levelOf(vertices[from + 2]) - plane;
      const after = levelOf(vertices[to + 2]) - plane;
      if (before < 0 === after < 0) continue;
      const t = before / (before - after);
      const x = vertices[from] - centroids[3 * id] + t * (vertices[to] - vertices[from]);
      const y =
        vertices[from + 1] - centroids[3 * id + 1] + t * (vertices[to + 1] - vertices[from + 1]);
      if (before < 0) [upX, upY] = [x, y];
      else [downX, downY] = [x, y];
    }
    byPlane.set(plane, (byPlane.get(plane) ?? 0) + (downX * upY - downY * upX) / 2);
  }
}
