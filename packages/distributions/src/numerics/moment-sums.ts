/**
 * Sums of the moments of a run of bins or atoms, from `first` up to `end`, in constant time. The
 * first use of an order builds its running sums, from the end of the law at which its terms are small.
 */
export function momentSums(
  count: number,
  term: (index: number, order: number) => number,
): (order: number, first: number, end: number) => number {
  const sumsByOrder = new Map<number, Float64Array>();
  return (order, first, end) => {
    let sums = sumsByOrder.get(order);
    if (!sums) {
      sums = new Float64Array(count + 1);
      if (order >= 0) for (let k = 0; k < count; k++) sums[k + 1] = sums[k] + term(k, order);
      else for (let k = count - 1; k >= 0; k--) sums[k] = sums[k + 1] - term(k, order);
      sumsByOrder.set(order, sums);
    }
    return sums[end] - sums[first];
  };
}
