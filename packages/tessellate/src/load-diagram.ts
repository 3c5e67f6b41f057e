import type { Domain } from "@va/domain";
import type { Diagram } from "./diagram.ts";
import { type CellMaker, needsClipping } from "./measure/cell-maker.ts";
import { MeasuredCells } from "./measure/measured-cells.ts";
import type { Threads } from "./threads.ts";

/**
 * Loads only the code that a domain's cells need, which spares a page the rest of {@link Diagram}.
 *
 * @returns A function that does what `new Diagram(domain, count, threads)` does.
 * @group Low-level
 */
export async function loadDiagram(
  domain: Domain,
): Promise<(count: number, threads?: Threads) => Diagram> {
  const maker = await loadMaker(domain);
  return (count, threads) => new MeasuredCells(maker, domain, count, threads);
}

async function loadMaker(domain: Domain): Promise<CellMaker> {
  if (needsClipping(domain)) return (await import("./measure/clipped.ts")).CLIPPED_CELLS;
  if (domain.polygons) return (await import("./measure/any-cells.ts")).ANY_CELLS;
  return (await import("./measure/rectangle.ts")).RECTANGLE_CELLS;
}
