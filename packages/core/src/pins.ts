import { contains, type Domain, project } from "@va/domain";
import type { Diagram } from "@va/tessellate";
import { blame, OptionError } from "./option-error.ts";
import type { Pin } from "./options.ts";

/** The pins in planar coordinates, once they are known to be distinct and inside the domain. */
export function placePins(pins: readonly Pin[], domain: Domain): Pin[] {
  const { dimension, min, max, periodic, projection } = domain;
  const seen = new Set<string>();
  return pins.map(({ at: given, size }) => {
    const name = `the pin at ${given.join(",")}`;
    if (given.length !== dimension) {
      throw new OptionError("pin", `${name} needs ${dimension} coordinates, and then a size`);
    }
    const at = (projection ? blame("pin", () => project(projection, given)) : given).map(
      (value, axis) => (periodic[axis] && value === max[axis] ? min[axis] : value),
    );
    if (!holds(domain, at)) {
      throw new OptionError("pin", `${name} is outside the domain; move it inside`);
    }
    if (seen.has(String(at))) throw new OptionError("pin", `${name} is given twice; keep one`);
    seen.add(String(at));
    return { at, size };
  });
}

export function holds(region: Domain, point: readonly number[]): boolean {
  const { min, max, polygons } = region;
  if (polygons) return contains(region, point[0], point[1]);
  return point.every((value, axis) => value >= min[axis] && value <= max[axis]);
}

/** From one place to another, the short way across periodic edges. */
export function between(from: ArrayLike<number>, to: readonly number[], domain: Domain): number[] {
  return to.map((value, axis) => {
    const period = domain.max[axis] - domain.min[axis];
    const direct = value - from[axis];
    return domain.periodic[axis] ? direct - period * Math.round(direct / period) : direct;
  });
}

/** Whether a point is in the cell of a site: whether no neighbour has less power there. */
export function cellHolds(
  id: number,
  point: readonly number[],
  state: { diagram: Diagram; domain: Domain; sites: Float64Array; weights: Float64Array },
): boolean {
  const { diagram, domain, sites, weights } = state;
  const power = (site: number): number =>
    Math.hypot(...between(sites.subarray(domain.dimension * site), point, domain)) ** 2 -
    weights[site];
  const own = power(id);
  for (let k = 0; k < 2 * diagram.facetCount; k++) {
    if (diagram.pairs[k] === id && power(diagram.pairs[k ^ 1]) < own) return false;
  }
  return true;
}
