import type { Domain } from "@va/domain";
import { InputError } from "@va/domain";
import type { Cells } from "../cells.ts";
import { trueCorners, withoutCollapsed } from "./collapse.ts";
import { withoutFlatPieces } from "./flat-pieces.ts";
import { splitAtJunctions } from "./junctions.ts";
import { sharePoints } from "./shared-points.ts";
import { withSideImages } from "./side-images.ts";
import { splitAtSideJunctions } from "./side-junctions.ts";

/** Above the round-off of a vertex, and too small to change a size that anyone could measure. */
const DEFAULT_TOLERANCE = 1e-9;
/** Beyond this, welding would visibly move corners, while the sizes are passed on unchanged. */
const MAX_TOLERANCE = 0.01;

/** How to weld cells. */
export interface WeldOptions {
  /** Points closer than this share of their cell's width become one. Default: 1e-9. */
  readonly tolerance?: number;
  /** The cells' domain. With it, points stay on its walls, and periodic images are welded alike. */
  readonly domain?: Domain;
}

/** Cells in which neighbours refer to the very same `vertices`. */
export interface WeldedCells extends Cells {
  /** For each point, the first point of which it is a periodic image, or else itself. */
  readonly originals: Uint32Array;
}

/**
 * Makes cells conforming, as a mesh needs them: each point is held once, and neighbours have the
 * same corners along their border. Edges, faces and pieces that shrink to nothing are left out. Sizes
 * and the other measures are passed on unchanged. Takes time in proportion to the number of corners.
 *
 * @throws InputError for a tolerance outside 0 to 0.01.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { tessellate, weld } from "@va/tessellate";
 *
 * // Two squares have eight corners, of which they share two pairs.
 * const cells = tessellate([[1, 1], [3, 1]], box([4, 2]));
 * console.log(cells.vertices.length / 2, weld(cells).vertices.length / 2); // 8 6
 * ```
 */
export function weld(cells: Cells, options: WeldOptions = {}): WeldedCells {
  const { tolerance = DEFAULT_TOLERANCE, domain } = options;
  if (!(tolerance >= 0 && tolerance <= MAX_TOLERANCE)) {
    throw new InputError(
      `the tolerance of a weld must be from 0 to ${MAX_TOLERANCE}, not ${tolerance}`,
    );
  }
  const found = sharePoints(cells, tolerance, domain);
  const shared = domain && cells.pieces ? withSideImages(found, domain) : found;
  const { points: vertices, originals, pointOf } = shared;
  const corners = cells.corners.map((vertex) => pointOf[vertex]);
  const merged = withoutCollapsed({ ...cells, vertices, corners, originals });
  if (cells.dimension === 3) {
    let solid = withoutFlatPieces(merged);
    // Faces are lost only where welding has closed a gap, and only then can there be junctions.
    if (domain && cells.pieces && solid.across.length < cells.across.length) {
      solid = withoutCollapsed(splitAtSideJunctions(solid, shared.reaches, domain));
    }
    return withoutFlatPieces(withoutCollapsed(solid, trueCorners(solid, shared)));
  }
  const split = splitAtJunctions(merged, shared.reaches);
  return split === merged ? merged : withoutCollapsed(split);
}
