import { scale } from "@va/distributions";
import type { Random } from "@va/layout";
import { tessellate } from "@va/tessellate";
import { concentrationField } from "../concentration.ts";
import type { Outcome } from "../outcome.ts";
import { cubeFor, disagreement, type Job } from "../plan.ts";
import type { Steps } from "../steps.ts";
import { mixtureSites } from "./mixture.ts";

/** The cells of the `mixture` method. It follows the target's mean, not its quantiles. */
export function* mixtureCells(job: Job, random: Random): Steps<Outcome> {
  const { options, law, region } = job;
  const { count } = options;
  const domain = region ?? cubeFor(job, (count ?? 0) * law.mean);
  let scaleFactor = 1;
  if (region && count !== undefined) {
    const cover = concentrationField(options.concentration, region)?.mean ?? 1;
    const fitting = (cover * region.size) / law.mean;
    if (options.rescale) scaleFactor = fitting / count;
    else if (Math.abs(fitting - count) >= 1) throw disagreement(count, Math.round(fitting));
  }

  yield { stage: "layout", fraction: 0 };
  const rescaled = (sizes?: readonly number[]): number[] | undefined =>
    sizes?.map((size) => size * scaleFactor);
  const { sites, kept, converged, mixture } = mixtureSites({
    law: scaleFactor === 1 ? law : scale(law, scaleFactor),
    options: { ...options, scales: rescaled(options.scales), nodes: rescaled(options.nodes) },
    domain,
    count,
    random,
  });
  if (!converged) job.warn("The fit of the fractions did not converge; try other scales or nodes.");

  yield { stage: "cells", fraction: 0.2 };
  const keep = kept && Array.from(kept.keys()).filter((id) => kept[id]);
  return { cells: tessellate(sites, domain, { keep }), domain, converged, scaleFactor, mixture };
}
