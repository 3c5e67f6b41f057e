import { type Distribution, poissonVoronoiMixture } from "@va/distributions";
import { fitFractions } from "@va/optimize";
import { blame, OptionError } from "../../options/option-error.ts";
import type { DomainOptions, MixtureOptions, TargetOptions } from "../../options/types.ts";
import type { MixtureFit } from "../../report/result.ts";
import { targetLaw } from "../../target/target.ts";
import { evenQuantiles, mixtureProblems } from "./problems.ts";

/** The longest lists that a fit takes. Its cost grows with the fourth power of the scales. */
const MOST = { scales: 100, nodes: 10_000, quadrature: 10_000 };

/**
 * Solves the least-squares problem of Stadler and De Diego: which share of a domain each density of
 * random points should cover, for the cells to follow a target. A power law enters as the paper
 * writes it, size^−m without a constant; any other target as its probability density.
 *
 * @throws {@link OptionError} for a bad target, scale, node or weight.
 *
 * @example
 * ```ts
 * import { fitMixture } from "@va/core";
 *
 * const { fractions } = fitMixture({
 *   target: "power-law:exponent=1.75,min=0.1,max=2",
 *   scales: [1, 1 / 2, 1 / 4, 1 / 8],
 *   nodes: [0.1, 0.15, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2],
 *   offset: "nonnegative",
 * });
 * console.log(fractions); // [0.479, 0.099, 0.146, 0.277]
 * ```
 */
export function fitMixture(
  options: TargetOptions & MixtureOptions & Pick<DomainOptions, "dimension">,
): MixtureFit {
  const { dimension = options.measure === "volume" ? 3 : 2 } = options;
  const { fit, converged } = solveMixture(targetLaw(options, dimension), dimension, options);
  if (converged) return fit;
  throw new OptionError(
    "scales",
    "the fit did not settle; use fewer `scales`, with `nodes` that span the same sizes",
  );
}

/** The fit to a law of cell size, and whether it converged. */
export function solveMixture(
  law: Distribution,
  dimension: 2 | 3,
  options: MixtureOptions,
): { fit: MixtureFit; converged: boolean } {
  checkMixtureOptions(options);
  const { quadrature, offset, parameters } = options;
  const form = { dimension, parameters };
  const sizes = evenQuantiles(law);

  const solutions = mixtureProblems(law, dimension, options).map((problem) => {
    const { scales, nodes } = problem;
    const { converged, ...solution } = blame(options.nodes ? "nodes" : "scales", () =>
      fitFractions({ ...problem, ...form, quadrature, offset }),
    );
    // The mean distance between the two cdfs compares problems whose objectives cannot be compared.
    const { cdf } = poissonVoronoiMixture(scales, solution.fractions, form);
    const distances = sizes.map((size, k) => Math.abs(cdf(size) - (k + 0.5) / sizes.length));
    const distance = distances.reduce((sum, value) => sum + value) / distances.length;
    return { fit: { scales, nodes, ...solution }, converged, distance };
  });
  // A near tie goes to the earlier problem, so that round-off does not choose.
  return solutions.reduce((best, next) => (next.distance < best.distance - 1e-6 ? next : best));
}

function checkMixtureOptions(options: MixtureOptions): void {
  for (const name of ["scales", "nodes", "quadrature"] as const) {
    const list = options[name];
    if (list === undefined) continue;
    if (!(list.length > 0 && list.length <= MOST[name])) {
      throw new OptionError(
        name,
        `\`${name}\` takes 1 to ${MOST[name]} numbers, not ${list.length}`,
      );
    }
    const bad = list.findIndex((value) => !(value > 0 && Number.isFinite(value)));
    if (bad >= 0)
      throw new OptionError(name, `\`${name}\` must be positive numbers, not ${list[bad]}`);
  }
  const { nodes, quadrature, offset = "free", parameters = 2 } = options;
  if (quadrature && quadrature.length !== nodes?.length) {
    throw new OptionError(
      "quadrature",
      `\`quadrature\` has ${quadrature.length} weights; give the same number of \`nodes\` with it`,
    );
  }
  if (offset !== "free" && offset !== "nonnegative") {
    throw new OptionError("offset", `\`offset\` is free or nonnegative, not ${offset}`);
  }
  if (parameters !== 2 && parameters !== 3) {
    throw new OptionError("parameters", `\`parameters\` is 2 or 3, not ${parameters}`);
  }
}
