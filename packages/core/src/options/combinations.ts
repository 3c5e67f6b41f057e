// Whether options go together, as far as the table of options says.
import type { OptionSpec } from "./spec.ts";
import { type OptionName, SAVED } from "./table/index.ts";
import type { Method } from "./types.ts";
import { orList } from "./value-types.ts";

/** Options by name. The name of a file may stand in for its data. */
export type GivenOptions = { readonly [Name in OptionName]?: unknown };

const DEFAULT_METHOD: Method = "voronoi";

/** A switch that is off and an empty list ask for nothing. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0);
}

/**
 * The number of axes that the region or `dimension` settles, if either is given.
 *
 * @example
 * ```ts
 * import { statedDimension } from "@va/core/options";
 *
 * console.log(statedDimension({ box: [1, 1, 1] }), statedDimension({})); // 3 undefined
 * ```
 */
export function statedDimension(options: GivenOptions): 2 | 3 | undefined {
  const { box, disc, domain, dimension } = options;
  if (Array.isArray(box)) return box.length === 3 ? 3 : 2;
  if (disc !== undefined || domain !== undefined) return options.height === undefined ? 2 : 3;
  return dimension === 2 || dimension === 3 ? dimension : undefined;
}

/**
 * The number of axes of a run. Where none is stated, volumes, or an origin or a stretch in space,
 * make it 3.
 *
 * @example
 * ```ts
 * import { dimensionOf } from "@va/core/options";
 *
 * console.log(dimensionOf({ count: 100 }), dimensionOf({ measure: "volume" })); // 2 3
 * ```
 */
export function dimensionOf(options: GivenOptions): 2 | 3 {
  const { origin, phase, stretch } = options;
  const targets = [options, ...(Array.isArray(phase) ? phase : [])];
  const isSolid =
    isGiven(options.section) ||
    targets.some(({ measure }) => measure === "volume") ||
    [origin, stretch].some((axes) => Array.isArray(axes) && axes.length === 3);
  return statedDimension(options) ?? (isSolid ? 3 : 2);
}

/**
 * The method of a run: the one that is named, or else the most suitable that takes all the options
 * given.
 *
 * @example
 * ```ts
 * import { methodOf } from "@va/core/options";
 *
 * console.log(methodOf({ count: 100 }), methodOf({ oneEach: true })); // voronoi power
 * ```
 */
export function methodOf(options: GivenOptions): Method {
  if (options.method !== undefined) return options.method as Method;
  const demands = givenSpecs(options).flatMap(([, { methods }]) => (methods ? [methods] : []));
  const takesAll = (method: Method): boolean => demands.every((list) => list.includes(method));
  const preferred = demands.map(([first]) => first).filter((first) => first !== DEFAULT_METHOD);
  return [...preferred, DEFAULT_METHOD, ...demands.flat()].find(takesAll) ?? DEFAULT_METHOD;
}

/** The option for whose sake a method other than the default is picked, if there is one. */
export function methodPicker(options: GivenOptions): OptionName | undefined {
  if (options.method !== undefined) return undefined;
  return givenSpecs(options).find(
    ([, { methods }]) => methods !== undefined && methods[0] !== DEFAULT_METHOD,
  )?.[0];
}

/** Why an option does not suit the others, with the mend; `undefined` if it does. */
export function conflictWith(
  name: OptionName,
  spec: OptionSpec,
  options: GivenOptions,
): string | undefined {
  const { methods, dimensions, needs, excludes = {}, unless } = spec;
  const has = (other: string): boolean => isGiven(options[other as OptionName]);
  const method = methodOf(options);
  if (methods && !methods.includes(method)) {
    return `${name} has no meaning for the ${method} method; use \`method\` ${orList(methods)}, or leave it out`;
  }
  if (name === "method" && method === "nested" && dimensionOf(options) === 3) {
    return "method nested is for 2D cells only; use power";
  }
  if (dimensions && !dimensions.includes(dimensionOf(options))) {
    return `${name} is for ${dimensions[0]}D cells only; leave it out`;
  }
  if (needs && !needs.some(has)) {
    // The table of sites is an argument of its command, and no option.
    const wanted = needs.filter((other) => other !== "sites").map((other) => `\`${other}\``);
    return `${name} is for use with ${orList(wanted)}; give that, or leave it out`;
  }
  if (unless && has(unless)) return undefined;
  const excluded = Object.keys(excludes).find(has);
  return excluded && `${name} cannot go with \`${excluded}\`: ${excludes[excluded]}; keep one`;
}

/** The options of a run that ask for something, in the order of the table. */
export function givenSpecs(options: GivenOptions): [OptionName, OptionSpec][] {
  const entries = Object.entries(SAVED) as [OptionName, OptionSpec][];
  return entries.filter(([name]) => isGiven(options[name]));
}
