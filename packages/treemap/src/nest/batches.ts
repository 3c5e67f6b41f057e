import { MOST_CELLS } from "./splitter.ts";

/** The cells of a batch. Fewer show more of the batches' borders, and more cost more time each. */
const BATCH = 40;

/**
 * Gathers items in batches that one split each can hold. Items that fit one split stay together, in their
 * order. More are gathered by like sizes, which spares them the slivers of a tiny cell between large ones.
 *
 * @group Low-level
 */
export function batchesOf<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item[][] {
  if (items.length <= MOST_CELLS) return [[...items]];
  const sorted = items.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const count = Math.ceil(sorted.length / BATCH);
  const start = (batch: number): number => Math.floor((batch * sorted.length) / count);
  return Array.from({ length: count }, (_, batch) => sorted.slice(start(batch), start(batch + 1)));
}
