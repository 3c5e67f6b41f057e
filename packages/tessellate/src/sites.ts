import { InputError } from "@va/domain";

/** Sites as points, `[[x, y], …]` or `[[x, y, z], …]`, or as their coordinates, interleaved. */
export type Sites = ArrayLike<number> | readonly ArrayLike<number>[];

/**
 * The coordinates of sites, interleaved. Sites that are so already are not copied.
 *
 * @throws InputError that names a point which has not one number for each axis.
 * @group Low-level
 */
export function interleave(sites: Sites, dimension: number): ArrayLike<number> {
  if (typeof sites[0] !== "object") return sites as ArrayLike<number>;
  const coordinates = new Float64Array(dimension * sites.length);
  for (let id = 0; id < sites.length; id++) {
    const point = sites[id] as ArrayLike<unknown> | undefined;
    for (let axis = 0; axis < dimension; axis++) {
      const value = point?.length === dimension && point[axis];
      if (typeof value !== "number") {
        throw new InputError(
          `site ${id} must be ${dimension === 2 ? "[x, y]" : "[x, y, z]"} in numbers, since the domain is ${dimension}D`,
        );
      }
      coordinates[dimension * id + axis] = value;
    }
  }
  return coordinates;
}
