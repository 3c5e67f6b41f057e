/** A seeded generator of numbers in [0, 1). */
export function lcg(seed) {
  let state = (seed * 2654435761 + 12345) % 2147483647;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
