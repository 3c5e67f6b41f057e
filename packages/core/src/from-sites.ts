import { type Domain, stretchFactors } from "@va/domain";
import { interleave, type Sites } from "@va/tessellate";
import { drawsAttributes, planAttributes } from "./attributes/index.ts";
import { type Features, use } from "./features/features.ts";
import { loadSitesFeatures } from "./features/load.ts";
import { solveSizes } from "./given/solve-sizes.ts";
import type { Outcome } from "./methods/outcome.ts";
import { checkSitesOptions, copyOfGiven } from "./options/check.ts";
import { copyOfData } from "./options/copy.ts";
import { type WithRegion, withSavedRegion } from "./options/domain-forms.ts";
import { blame, OptionError } from "./options/option-error.ts";
import { resolveRegion } from "./options/region.ts";
import type { SitesOptions } from "./options/types.ts";
import { checkCount } from "./plan/limits.ts";
import { withinMemory } from "./plan/memory.ts";
import { finish } from "./report/finish.ts";
import { collectNotices } from "./report/notices.ts";
import type { Result } from "./report/result.ts";
import { drawSeed } from "./seed.ts";
import { awaited, run, type Steps } from "./steps.ts";
import { withTeam } from "./threads/with-team.ts";

type Request = Omit<SitesOptions, "sites"> & { readonly sites: Sites };

/**
 * The cells of your own sites: Voronoi cells, power cells of given weights, or power cells of given
 * sizes, whose weights are solved for. The sites stay where they are, and cell i belongs to site i.
 * Give them as `[[x, y], …]`, or interleaved.
 *
 * @throws {@link OptionError} (as a rejection) that names the option, and the site, at fault.
 *
 * @example
 * ```ts
 * import { fromSites } from "@va/core";
 *
 * const { cells } = await fromSites({ sites: [[1, 1], [3, 1]], sizes: [2, 6], box: [4, 2] });
 * console.log(cells.sizes); // [2, 6]
 * ```
 */
export async function fromSites(
  request: Omit<WithRegion<SitesOptions>, "sites"> & { readonly sites: Sites },
): Promise<Result> {
  const options = withSavedRegion<Request>(request);
  checkSitesOptions(options);
  // The run outlives this call, so it works from a copy that the caller cannot change.
  const { onProgress, signal, threads, ...rest } = options;
  const given = copyOfData(rest);
  const features = await loadSitesFeatures(given);
  const result = await run(steps(given, features, threads), { onProgress, signal });
  return given.voxels ? use(features, "reportVoxels")(result) : result;
}

function* steps(options: Request, features: Features, threads?: number): Steps<Result> {
  const { sites: given, weights, sizes, seed, ...rest } = options;
  const settings = copyOfGiven(rest);
  // Given sites leave nothing to chance, so the result has a seed only if it has drawn columns.
  const saved = { ...settings, ...(drawsAttributes(settings) && { seed: seed ?? drawSeed() }) };
  const withAttributes = planAttributes(saved, features);
  const { notices, warn } = collectNotices();
  if (!given) throw new OptionError("sites", "there are no sites; give their coordinates");
  if (weights && sizes) {
    throw new OptionError("sizes", "sizes are met by finding weights; give sizes or weights");
  }
  const domain = resolveRegion(saved, warn, { features });
  if (!domain) throw new OptionError("box", "the sites need a region; give a box, disc or domain");
  const coordinates = blame("sites", () => interleave(given, domain.dimension));
  checkCount(coordinates.length / domain.dimension, "sites");
  const sites = blame("sites", () => planar(coordinates, domain, features));

  const { dimension } = domain;
  const { stretch } = saved;
  if (stretch) blame("stretch", () => stretchFactors(stretch, dimension));
  const load = { count: sites.length / dimension, dimension, method: "power" } as const;
  function* make(region: Domain): Steps<Result> {
    const outcome: Outcome = sizes
      ? yield* withTeam({ count: load.count, domain: region, threads }, (team) =>
          solveSizes(sites, sizes, region, { ...saved, warn, team }),
        )
      : (yield* awaited(import("./given/plain-cells.ts"))).plainCells(sites, region, {
          weights,
          stretch,
        });
    const isWeighted = sizes || outcome.cells.weights.some((weight) => weight !== 0);
    const method = isWeighted ? "power" : "voronoi";
    return finish(outcome, { options: { ...saved, method }, notices, features });
  }
  return withAttributes(yield* withinMemory(make(domain), load));
}

function planar(
  sites: ArrayLike<number>,
  { dimension, projection }: Domain,
  features: Features,
): Float64Array {
  const points = new Float64Array(sites.length);
  for (let k = 0; k < sites.length; k++) points[k] = typeof sites[k] === "number" ? sites[k] : NaN;
  for (let k = 0; projection && k + 1 < points.length; k += dimension) {
    if (!Number.isFinite(points[k] + points[k + 1])) continue;
    points.set(use(features, "project")(projection, [points[k], points[k + 1]]), k);
  }
  return points;
}
