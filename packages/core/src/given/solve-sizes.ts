import { beforeStretch, type Domain, hilbertOrder, stretchFactors } from "@va/domain";
import { solveFixedSites } from "@va/optimize";
import { loadDiagram, stretchCells } from "@va/tessellate";
import type { Outcome } from "../methods/outcome.ts";
import { OptionError } from "../options/option-error.ts";
import type { SitesOptions } from "../options/types.ts";
import { say } from "../plan/limits.ts";
import type { Warn } from "../report/notices.ts";
import { awaited, SolveWatch, type Steps } from "../steps.ts";
import type { Team } from "../threads/team.ts";
import { fitSizes } from "./fit-sizes.ts";

/** A tolerance looser than this is no longer worth suggesting. */
const LOOSEST_TOLERANCE = 0.1;

type Settings = Pick<SitesOptions, "rescale" | "stretch" | "tolerance"> & {
  readonly warn: Warn;
  readonly team: Team | undefined;
};

/**
 * The power cells of given sites that have given sizes. The solver sees the sites before any stretch, and
 * along a Hilbert curve, which keeps neighbours close in memory. Cells and errors follow the user's order.
 */
export function* solveSizes(
  sites: Float64Array,
  sizes: ArrayLike<number>,
  domain: Domain,
  settings: Settings,
): Steps<Outcome> {
  const { stretch, tolerance = 1e-6, warn, team } = settings;
  const { dimension } = domain;
  const factors = stretch && stretchFactors(stretch, dimension);
  const plain = factors ? beforeStretch(domain, factors) : domain;
  // Tessellating the sites as they were given tells which of them is at fault, and why.
  function* explain(): Steps<void> {
    (yield* awaited(import("./plain-cells.ts"))).plainCells(sites, domain, { stretch });
  }
  const { min, max } = domain;
  const isInBox = (value: number, k: number): boolean =>
    value >= min[k % dimension] && value <= max[k % dimension];
  if (sites.length === 0 || sites.length % dimension !== 0 || !sites.every(isInBox))
    yield* explain();

  const plainSites = factors ? sites.map((value, k) => value / factors[k % dimension]) : sites;
  const order = hilbertOrder(plainSites, plain);
  const sorted = sites.map(
    (_, k) => plainSites[dimension * order[(k / dimension) | 0] + (k % dimension)],
  );
  const diagram = (yield* awaited(loadDiagram(plain)))(order.length, team);
  diagram.update(sorted);
  const empty = diagram.sizes.indexOf(0);
  if (empty >= 0) {
    yield* explain();
    throw new OptionError(
      "sites",
      `site ${order[empty]} has no cell of its own; move or remove it`,
    );
  }

  const { targets, scaleFactor } = fitSizes(sizes, order.length, domain, settings);
  const watch = new SolveWatch(tolerance);
  const { converged, error } = yield* watch.follow(
    solveFixedSites({
      sites: sorted,
      targets: targets.map((_, k) => targets[order[k]]),
      bounds: plain,
      tolerance,
      threads: team,
      measure(points, weights) {
        // Without weights, the cells are those that were measured above.
        if (weights) diagram.update(points, weights);
        return diagram;
      },
    }),
  );
  if (!converged) warnOfMiss(error, tolerance, warn);

  const places = new Uint32Array(order.length);
  for (let k = 0; k < order.length; k++) places[order[k]] = k;
  const made = diagram.cells(places);
  // The way there and back through the stretch would change the last digits of the sites.
  const cells = factors ? { ...stretchCells(made, plain, domain), sites } : made;
  return { cells, domain, targets, converged, iterations: watch.iterations, scaleFactor };
}

function warnOfMiss(error: number, tolerance: number, warn: Warn): void {
  const looser = (10 ** Math.ceil(Math.log10(error))).toExponential();
  const advice = error < LOOSEST_TOLERANCE ? `; try a \`tolerance\` of ${looser}` : "";
  warn({
    code: "not-converged",
    option: "tolerance",
    text: `The largest relative size error is ${say(error)}, above the tolerance of ${tolerance}${advice}.`,
  });
}
