import type { Domain } from "@va/domain";
import { OptionError } from "../options/option-error.ts";
import type { SitesOptions } from "../options/types.ts";
import { checkScale } from "../plan/limits.ts";
import { sum } from "../plan/strata.ts";

/** Given sizes, scaled to fill the domain. */
export interface Targets {
  /** A size a site. */
  readonly targets: Float64Array;
  /** What the given sizes were multiplied by. */
  readonly scaleFactor: number;
}

/** Checks the sizes given for `count` sites, and scales them to fill the domain exactly. */
export function fitSizes(
  sizes: ArrayLike<number>,
  count: number,
  domain: Domain,
  { rescale, tolerance = 1e-6 }: Pick<SitesOptions, "rescale" | "tolerance">,
): Targets {
  if (sizes.length !== count) {
    throw new OptionError(
      "sizes",
      `there are ${count} sites but ${sizes.length} sizes; give one each`,
    );
  }
  const wanted = Float64Array.from(sizes);
  const bad = wanted.findIndex((size) => !(size > 0 && size < Infinity));
  if (bad >= 0) {
    throw new OptionError(
      "sizes",
      `site ${bad} has the size ${sizes[bad]}; give a positive number`,
    );
  }
  const scaleFactor = domain.size / sum(wanted);
  if (!rescale && Math.abs(scaleFactor - 1) > tolerance) {
    throw new OptionError(
      "sizes",
      `the sizes sum to ${sum(wanted)} but the domain's size is ${domain.size}; mend one of them, or add \`rescale\``,
    );
  }
  checkScale(domain, count, "sizes");
  return { targets: wanted.map((size) => size * scaleFactor), scaleFactor };
}
