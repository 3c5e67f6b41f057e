import type { Domain } from "@va/domain";
import { type Allocate, allocateLocally } from "./allocate.ts";
import { BoundedCells } from "./boundary/bounded-cells.ts";
import { ClippedCells } from "./clipping/clipped-cells.ts";
import { needsClipping } from "./measure/cell-maker.ts";
import type { CellSource } from "./shape.ts";
import { type FirstGuess, TriangulatedCells } from "./triangulation/triangulated-cells.ts";

/** The options of {@link cellSource}. */
export interface SourceOptions {
  /**
   * Where sites that are tessellated once start from. A solver's sites need many triangulations, and
   * insertion along one Hilbert order is quicker for those.
   */
  readonly firstGuess?: FirstGuess;
  /** Gives the arrays in which `update` leaves all that `describe` reads. */
  readonly allocate?: Allocate;
}

/** The way to make cells that suits a domain. */
export function cellSource(
  domain: Domain,
  count: number,
  { firstGuess, allocate = allocateLocally }: SourceOptions = {},
): CellSource {
  if (needsClipping(domain)) {
    return new ClippedCells(domain, count, allocate);
  }
  const convex = new TriangulatedCells(domain, count, allocate, firstGuess);
  if (!domain.polygons) return convex;
  return new BoundedCells(domain, convex, allocate(Float64Array, 2 * count));
}
