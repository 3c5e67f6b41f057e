type Numbers = Float64Array | Float32Array | Int32Array | Uint32Array;

/** The array itself if it holds `length` entries; otherwise a longer copy, with room to spare. */
export function grow<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(Math.ceil(1.5 * length));
  longer.set(array);
  return longer;
}
