import { seededRandom } from "@va/layout";
import { planAttributes } from "./attributes/index.ts";
import { type Features, use } from "./features/features.ts";
import { loadFeatures } from "./features/load.ts";
import { type MakeCells, METHODS } from "./methods/index.ts";
import { checkGenerateOptions, copyOfGiven } from "./options/check.ts";
import { dimensionOf, methodOf, methodPicker } from "./options/combinations.ts";
import { copyOfData } from "./options/copy.ts";
import { type WithRegion, withSavedRegion } from "./options/domain-forms.ts";
import { OptionError } from "./options/option-error.ts";
import { resolveRegion } from "./options/region.ts";
import type { GenerateOptions, Method, SavedOptions } from "./options/types.ts";
import { jointLaw } from "./phases/phase-laws.ts";
import type { Job } from "./plan/job.ts";
import { withinMemory } from "./plan/memory.ts";
import { finish } from "./report/finish.ts";
import { collectNotices } from "./report/notices.ts";
import type { Result } from "./report/result.ts";
import { drawSeed } from "./seed.ts";
import { run, type Steps } from "./steps.ts";
import { savePhases, saveTarget } from "./target/save-target.ts";
import { phasesOf, targetLaw } from "./target/target.ts";

/** What the options that only prefer a method say of it. */
const PREFERENCES: Readonly<Record<string, string>> = {
  phase: "mixes best with",
  oneEach: "works best with",
};

/**
 * Makes cells whose sizes follow a distribution. Give the target, and a count or a region; the other
 * follows. The same options and seed give the same cells. Time and memory are about linear in the count.
 *
 * A run that cannot reach the tolerance still resolves, with its best cells: check `report.converged`.
 *
 * @throws {@link OptionError} (as a rejection) that names the option at fault.
 *
 * @example
 * ```ts
 * import { cellAt, generate } from "@va/core";
 *
 * const { cells, report } = await generate({
 *   target: "lognormal:mean=1,sd=0.5", // the law of the cells' areas
 *   count: 500,
 *   seed: 1,
 * });
 * console.log(cells.count, report.converged); // 500 true
 * const { site, size, polygons } = cellAt(cells, 0);
 * console.log(site, size, polygons);
 * ```
 */
export async function generate(request: WithRegion<GenerateOptions>): Promise<Result> {
  const options = withSavedRegion<GenerateOptions>(request);
  checkGenerateOptions(options);
  // The run outlives this call, so it works from a copy that the caller cannot change.
  const { target, sizes, cdf, histogram, phase, gradient, columns, ...others } = options;
  const { onProgress, signal, threads, ...rest } = others;
  const settings = {
    ...copyOfGiven(rest),
    method: methodOf(options),
    seed: options.seed ?? drawSeed(),
  };
  const saved = {
    ...saveTarget(options),
    ...(phase && { phase: savePhases(phase) }),
    ...settings,
    ...(typeof gradient === "string" && { gradient }),
  };
  const working = {
    ...settings,
    target,
    gradient,
    threads,
    ...copyOfData({ sizes, cdf, histogram, phase, columns }),
  };
  const picker = methodPicker(options);

  const [method, features] = await Promise.all([
    METHODS[saved.method](working),
    loadFeatures(working),
  ]);
  const rows = working.columns?.length ? use(features, "saveColumns")(working) : undefined;
  const make = (solid: GenerateOptions): Steps<Result> =>
    steps(solid, { ...saved, ...(rows && { columns: rows }) }, { method, picker, features });
  const work = working.section ? use(features, "fromSections")(working, make) : make(working);
  const result = await run(work, { onProgress, signal });
  return saved.voxels ? use(features, "reportVoxels")(result) : result;
}

/** The code that a run takes. */
interface Means {
  readonly method: MakeCells;
  /** The option that picked the method, if the caller named none. */
  readonly picker: string | undefined;
  readonly features: Features;
}

function* steps(
  options: GenerateOptions,
  saved: SavedOptions & { method: Method; seed: number },
  { method, picker, features }: Means,
): Steps<Result> {
  const { notices, warn } = collectNotices();
  if (picker) {
    const need = PREFERENCES[picker] ?? "needs";
    const text = `The method is ${saved.method}, since \`${picker}\` ${need} it.`;
    warn({ code: "method-picked", level: "note", text, option: "method" });
  }
  const job = readJob(options, warn, features);
  const withAttributes = planAttributes(saved, features);
  const random = seededRandom(saved.seed);
  const unstretched = features.withFloes?.(method) ?? method;
  const makeCells = options.stretch ? use(features, "withStretch")(unstretched) : unstretched;
  function* make(): Steps<Result> {
    const own = collectNotices();
    const outcome = yield* makeCells({ ...job, warn: own.warn }, random);
    yield { stage: "cells", fraction: 0.95 };
    return finish(outcome, {
      options: saved,
      law: job.law,
      notices: [...notices, ...own.notices],
      features,
    });
  }
  const connected = (): Steps<Result> =>
    options.connected ? use(features, "untilConnected")(make) : make();
  const { dimension } = job;
  const result = yield* withinMemory(
    job.phases ? use(features, "untilMixed")(connected, options) : connected(),
    {
      count: roughCount(job),
      dimension,
      method: saved.method,
    },
  );
  if (!options.oneEach) return withAttributes(result);
  const ordered = use(features, "inRowOrder")(result, job);
  return use(features, "withRowColumns")(withAttributes(ordered));
}

/** About how many cells a job takes, before it is planned. Open water is made of cells too. */
function roughCount({ options: { concentration, ...options }, region, law }: Job): number {
  const count = countOf(options);
  if (count === undefined) return (region?.size ?? 0) / law.mean;
  return count / (typeof concentration === "number" ? concentration : 1);
}

/** The number of cells, where the options state it. */
function countOf({ count, oneEach, sizes }: GenerateOptions): number | undefined {
  return oneEach ? sizes?.length : count;
}

function readJob(options: GenerateOptions, warn: Job["warn"], features: Features): Job {
  const dimension = dimensionOf(options);
  const phases = phasesOf(options, dimension);
  const law = phases ? jointLaw(phases) : targetLaw(options, dimension);
  const cellSize = options.rescale ? undefined : law.mean;
  const region = resolveRegion({ dimension, ...options }, warn, { features, cellSize });
  if (!region && countOf(options) === undefined) {
    throw new OptionError(
      "count",
      "the target alone does not say how many cells to make; give a `count`, or a `box`, `disc` or `domain`",
    );
  }
  if (options.rescale && (!region || countOf(options) === undefined)) {
    throw new OptionError(
      "rescale",
      options.oneEach
        ? "rescale fits the sizes to a region; give a `box`, `disc` or `domain`, or leave it out"
        : "rescale fits the target to a count and a region; give both, or leave it out",
    );
  }
  return { options, dimension, law, phases, region, warn, features };
}
