import { contains, type Domain } from "@va/domain";

/** Whether a point lies in a region. */
export function holds(region: Domain, point: readonly number[]): boolean {
  const { min, max, polygons } = region;
  if (polygons && !contains(region, point[0], point[1])) return false;
  return point.every((value, axis) => value >= min[axis] && value <= max[axis]);
}
