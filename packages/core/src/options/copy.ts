/**
 * A deep copy of arrays and plain objects. Functions and a `Distribution` are kept as they are.
 */
export function copyOfData<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOfData) as T;
  if (value instanceof Float64Array) return new Float64Array(value) as T;
  if (ArrayBuffer.isView(value))
    return Float64Array.from(value as unknown as ArrayLike<number>, Number) as T;
  if ("quantile" in value) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, copyOfData(part)]),
  ) as T;
}
