import { rankOrder } from "@va/domain";
import type { Plan } from "./plan.ts";

/**
 * Hands out targets by rank: in each fill, the k-th smallest cell gets the k-th smallest size. It does
 * not matter which cell has which size, and this choice leaves a solver the least to do. A pin keeps
 * its own size, and cells of open water only have to make up their total.
 */
export function dealer(plan: Plan, owners: Int32Array): (sizes: Float64Array) => Float64Array {
  const decks = [...plan.fills.map(({ sizes }) => sizes), ...plan.pins.map(({ size }) => Float64Array.of(size))];
  return (sizes) => {
    const open = new Float64Array(plan.gaps.length);
    for (let i = 0; i < sizes.length; i++) if (owners[i] < 0) open[-1 - owners[i]] += sizes[i];

    const targets = new Float64Array(sizes.length);
    const dealt = new Int32Array(decks.length);
    const order = rankOrder(sizes);
    for (let rank = 0; rank < order.length; rank++) {
      const i = order[rank];
      const owner = owners[i];
      if (owner >= 0) targets[i] = decks[owner][dealt[owner]++];
      else targets[i] = (sizes[i] * plan.gaps[-1 - owner]) / open[-1 - owner];
    }
    return targets;
  };
}
