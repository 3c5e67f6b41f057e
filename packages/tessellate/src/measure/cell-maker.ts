import type { Domain } from "@va/domain";
import { type Outliner, outlineBatch } from "../collect/collect-on-threads.ts";
import type { Facets } from "./facets.ts";
import { type Measures, measureBlock } from "./measure-block.ts";
import { type MakeSource, type SharedSource, sourceOf } from "./shared-source.ts";

/** A kind of cell source, with the kernels by which any thread uses its own source of that kind. */
export interface CellMaker {
  readonly source: MakeSource;
  readonly measure: (
    block: number,
    shared: SharedSource,
    measures: Measures,
    facets: Facets,
  ) => void;
  readonly outline: Outliner;
}

/** The kernels for a kind of source. */
export function cellMaker(source: MakeSource): CellMaker {
  return {
    source,
    measure: (block, shared, measures, facets) =>
      measureBlock(block, sourceOf(source, shared), measures, facets),
    outline: (block, shared, round, first) =>
      outlineBatch(block, sourceOf(source, shared), round, first),
  };
}

/** Whether cells are clipped one by one, since a triangulation serves only a plane without periods. */
export function needsClipping({ dimension, periodic }: Domain): boolean {
  return dimension === 3 || periodic.includes(true);
}
