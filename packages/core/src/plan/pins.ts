import { type Domain, stretchFactors } from "@va/domain";
import { use } from "../features/features.ts";
import { blame, OptionError } from "../options/option-error.ts";
import type { Pin } from "../options/types.ts";
import { holds } from "./holds.ts";
import type { Job } from "./job.ts";

/** The pins in planar coordinates before any stretch, once they are known to be distinct and inside the domain. */
export function placePins(
  pins: readonly Pin[],
  domain: Domain,
  { options: { stretch }, features }: Job,
): Pin[] {
  const { dimension, min, max, periodic, projection } = domain;
  const factors = stretch ? stretchFactors(stretch, dimension) : [1, 1, 1];
  const seen = new Set<string>();
  return pins.map(({ at: given, size }) => {
    const name = `the pin at ${given.join(",")}`;
    if (given.length !== dimension) {
      throw new OptionError("pin", `${name} needs ${dimension} coordinates, and then a size`);
    }
    const planar = projection
      ? [...blame("pin", () => use(features, "project")(projection, given)), ...given.slice(2)]
      : given;
    const at = planar
      .map((value, axis) => value / factors[axis])
      .map((value, axis) => (periodic[axis] && value === max[axis] ? min[axis] : value));
    if (!holds(domain, at)) {
      throw new OptionError("pin", `${name} is outside the domain; move it inside`);
    }
    if (seen.has(String(at))) throw new OptionError("pin", `${name} is given twice; keep one`);
    seen.add(String(at));
    return { at, size };
  });
}
