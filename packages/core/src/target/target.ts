import {
  cumulativeCurve,
  type Distribution,
  empirical,
  fromQuantile,
  histogram,
  parseDistribution,
  raise,
  reweight,
} from "@va/distributions";
import { InputError } from "@va/domain";
import { blame, OptionError } from "../options/option-error.ts";
import type { GenerateOptions, TargetOptions } from "../options/types.ts";
import { jointLaw, type PhaseLaw, phaseLaws } from "../phases/phase-laws.ts";

const SOURCES = ["target", "sizes", "cdf", "histogram"] as const;

/** The size of a cell is factor · value^power. */
const MEASURES: Record<2 | 3, Record<string, readonly [power: number, factor: number]>> = {
  2: { area: [1, 1], diameter: [2, Math.PI / 4], radius: [2, Math.PI] },
  3: { volume: [1, 1], diameter: [3, Math.PI / 6], radius: [3, (4 * Math.PI) / 3] },
};

/**
 * The law of cell size that a target stands for: areas in 2D or volumes in 3D, counted by number,
 * whatever `measure` and `weighting` it was stated in. With `phase`, it is that of all phases together.
 *
 * @throws {@link OptionError} unless exactly one target is given, and its mean is finite.
 *
 * @example
 * ```ts
 * import { targetLaw } from "@va/core";
 *
 * // Grains 2 across have the volume 4π/3.
 * const volumes = targetLaw({ target: "constant:value=2", measure: "diameter" }, 3);
 * console.log(volumes.mean); // 4.189
 * ```
 */
export function targetLaw(
  options: TargetOptions & Pick<GenerateOptions, "phase">,
  dimension: 2 | 3,
): Distribution {
  if ("section" in options && options.section) {
    throw new OptionError(
      "section",
      "the sizes of a `section` are no law of cell size until they are unfolded; use the law that analyze or generate reports as unfolded",
    );
  }
  const phases = phasesOf(options, dimension);
  if (phases) return jointLaw(phases);
  const source = targetSource(options);
  const [power, factor] = conversion(options, dimension);
  const { weighting = "number" } = options;
  if (weighting !== "number" && weighting !== "size") {
    throw new OptionError("weighting", `\`weighting\` is number or size, not ${weighting}`);
  }
  const law = blame(source, () => {
    const stated = statedLaw(options);
    return raise(weighting === "size" ? reweight(stated, -power) : stated, power, factor);
  });

  if (law.mean === Infinity && law.max === Infinity && law.min < Infinity) {
    const steepEnough = weighting === "size" ? 1 : power + 1;
    throw new OptionError(
      source,
      `the target has no upper end and no finite mean size, so no domain can hold it; give it a max (a power law can do without one only at an exponent above ${steepEnough})`,
    );
  }
  if (!(law.mean > 0 && Number.isFinite(law.mean))) {
    throw new OptionError(
      source,
      `the target's mean size comes to ${law.mean}; check its parameters, or state it in a unit nearer to its sizes`,
    );
  }
  return law;
}

/** The law of each phase, if the target is given as phases. */
export function phasesOf(options: GenerateOptions, dimension: 2 | 3): PhaseLaw[] | undefined {
  if (options.phase === undefined) return undefined;
  const other = SOURCES.find((source) => options[source] !== undefined);
  if (other) {
    throw new OptionError(
      "phase",
      `\`${other}\` and \`phase\` each give a size distribution; keep one`,
    );
  }
  return phaseLaws(options.phase, options, (target) => targetLaw(target, dimension));
}

/** The one option that holds the target. */
export function targetSource(options: TargetOptions): (typeof SOURCES)[number] {
  const given = SOURCES.filter((source) => options[source] !== undefined);
  if (given.length === 1) return given[0];
  throw given.length === 0
    ? new OptionError(
        "target",
        "no size distribution is given; give a `target` such as lognormal:mean=1,sd=0.5, or `sizes`, a `cdf` or a `histogram`",
      )
    : new OptionError(
        given[1],
        `\`${given.join("` and `")}\` each give a size distribution; keep one`,
      );
}

/** The target as the user states it, before any change of measure or weighting. */
export function statedLaw({ target, sizes, cdf, histogram: bins }: TargetOptions): Distribution {
  if (sizes) return empirical(sizes);
  if (cdf) return cumulativeCurve(cdf.values, cdf.shares);
  if (bins) return histogram(bins.edges, bins.counts);
  if (typeof target === "string") return parseDistribution(target);
  if (typeof target === "function") return fromQuantile(target);
  if (target && [target.pdf, target.cdf, target.quantile].every((f) => typeof f === "function")) {
    checkQuantiles(target);
    return target;
  }
  throw new InputError(
    "a target is text such as lognormal:mean=1,sd=0.5, a Distribution, or a quantile function",
  );
}

function checkQuantiles(law: Distribution): void {
  let previous = Number.MIN_VALUE;
  for (let k = 1; k < 1000; k++) {
    const size = law.quantile(k / 1000);
    if (!(size >= previous && size < Infinity)) {
      throw new InputError(
        `a law's quantiles must be positive finite sizes that never fall, but at ${k / 1000} it gives ${size}`,
      );
    }
    previous = size;
  }
}

/** How a value of the target's `measure` gives a size: as factor · value^power. */
export function conversion(
  { measure }: TargetOptions,
  dimension: 2 | 3,
): readonly [number, number] {
  if (dimension !== 2 && dimension !== 3) {
    throw new OptionError("dimension", `\`dimension\` is 2 or 3, not ${dimension}`);
  }
  if (measure === undefined) return [1, 1];
  const measures = MEASURES[dimension];
  if (Object.hasOwn(measures, measure)) return measures[measure];
  const ofSection = measure === "area" ? ", or add `section` if a plane cut gave the areas" : "";
  throw new OptionError(
    "measure",
    `${dimension}D cells are not measured by ${measure}; use one of ${Object.keys(measures).join(", ")}${ofSection}`,
  );
}
