import type { Domain } from "@va/domain";
import type { Shape } from "../shape.ts";
import type { NeighbourCache } from "./neighbour-cache.ts";
import type { SiteTree } from "./site-tree.ts";

/** What a clipper reads. Another thread may be the one that fills it. */
export interface Scene {
  readonly domain: Domain;
  readonly tree: SiteTree;
  readonly cache: NeighbourCache;
}

/** A cell under construction, whose origin is its site. `ConvexCell` describes the members. */
export interface OpenCell {
  readonly isEmpty: boolean;
  readonly radiusSquared: number;
  readonly candidate: Float64Array;
  cut(neighbour: number): void;
  updateRadius(): void;
  describe(shape: Shape, outlined: boolean): void;
}

/** Makes one cell at a time, on one thread. */
export interface Clipper {
  /** The cell that was clipped last. */
  readonly cell: OpenCell;
  /** Whether that cell was given up for lack of room, and is empty for that reason alone. */
  readonly hasGivenUp?: boolean;
  /** Clips a box, at most `limit` from a site along each axis, by every other site that can reach it. */
  clip(id: number, limit: number): void;
}
