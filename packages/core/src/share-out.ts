/**
 * Shares sizes out among parts of a domain, so that each gets about its budget and, as far as its size
 * allows, the whole distribution. A part gets nothing only when there are fewer sizes than parts.
 *
 * @param sizes - Ascending.
 * @param budgets - Descending; the first part takes what the others leave.
 * @returns The indices of each part's sizes, ascending.
 */
export function shareOut(sizes: Float64Array, budgets: readonly number[]): number[][] {
  const shares: number[][] = budgets.map(() => []);
  let free = Array.from(sizes, (_, index) => index);
  let budgetLeft = budgets.reduce((total, budget) => total + budget);
  // The smallest parts have the least choice, so they choose first.
  for (let part = Math.min(budgets.length, sizes.length) - 1; part > 0; part--) {
    const chosen = choose(sizes, free, budgets[part], budgets[part] / budgetLeft, free.length - part);
    shares[part] = free.filter((index) => chosen.has(index));
    free = free.filter((index) => !chosen.has(index));
    budgetLeft -= budgets[part];
  }
  shares[0] = free;
  return shares;
}

function choose(
  sizes: Float64Array,
  free: readonly number[],
  budget: number,
  share: number,
  most: number,
): Set<number> {
  // From the largest down, take a size whenever the part is owed half of it and has room for it.
  const chosen = new Set<number>();
  let room = budget;
  let owed = 0;
  for (let k = free.length - 1; k >= 0 && chosen.size < most; k--) {
    const size = sizes[free[k]];
    owed += share * size;
    if (owed < size / 2 || size > room) continue;
    chosen.add(free[k]);
    owed -= size;
    room -= size;
  }
  if (chosen.size === 0) {
    chosen.add(free[0]);
    room -= sizes[free[0]];
  }

  // Close what is left by trading sizes for free ones, the smallest first as those lie closest together.
  for (const index of [...chosen].reverse().slice(0, 16)) {
    const wanted = sizes[index] + room;
    let best = index;
    for (const other of free) {
      const isCloser = Math.abs(sizes[other] - wanted) < Math.abs(sizes[best] - wanted);
      if (isCloser && !chosen.has(other)) best = other;
    }
    chosen.delete(index);
    chosen.add(best);
    room = wanted - sizes[best];
    if (Math.abs(room) < 1e-4 * sizes[best]) break;
  }
  return chosen;
}
