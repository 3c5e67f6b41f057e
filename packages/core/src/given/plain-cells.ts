import type { Domain } from "@va/domain";
import { type TessellateOptions, tessellateDomain } from "@va/tessellate";
import type { Outcome } from "../methods/outcome.ts";
import { blame } from "../options/option-error.ts";

/** The cells of sites and weights as they were given. An error names the site at fault. */
export function plainCells(
  sites: Float64Array,
  domain: Domain,
  options: TessellateOptions,
): Outcome {
  const cells = blame("sites", () => tessellateDomain(sites, domain, options));
  return { cells, domain, converged: true };
}
