// Checks options against their table, before any work.
import { conflictWith, dimensionOf, type GivenOptions, givenSpecs } from "./combinations.ts";
import { conforms, isObject, TEXT, whole } from "./json-schema.ts";
import { OptionError } from "./option-error.ts";
import type { OptionSpec, OptionType } from "./spec.ts";
import { SAVED } from "./table/index.ts";
import type { SavedOptions, VoxelOptions } from "./types.ts";
import { isArray, isFunction } from "./value-types.ts";
import { checkVoxelGrid } from "./voxel-grid.ts";

/** A test of an option's value, and the words for it that follow "must be". */
type Rule = readonly [accepts: (value: unknown) => boolean, expected: string];
type Rules = Readonly<Record<string, Rule>>;

const RUN_RULES: Rules = {
  onProgress: [isFunction, "a function"],
  signal: [(value) => isFunction(Object(value).throwIfAborted), "an AbortSignal"],
  threads: [(count) => conforms(count, whole(1, 1024)), "a whole number from 1 to 1024"],
};

/** Checks the form of each option of `generate`, and that they go together. */
export function checkGenerateOptions(options: unknown): void {
  checkForms(options, { ...rulesOf(isLiveValue), ...RUN_RULES });
  checkCombination(options);
}

/** Checks the form of each option of `fromSites`, and that they go together. */
export function checkSitesOptions(options: unknown): void {
  const numbers: Rule = [isArray, "an array of numbers"];
  checkForms(options, {
    ...rulesOf(isLiveValue, ({ withSites }) => withSites === true),
    ...RUN_RULES,
    sites: [isArray, "an array of points, or of their numbers"],
    weights: numbers,
    sizes: numbers,
  });
  checkCombination(options);
}

/**
 * Checks that parsed JSON has the form of options for `generate`, and gives it back typed. Whether the
 * options go together is for `generate` to say. A `$schema` key is dropped.
 *
 * @throws {@link OptionError} for an unknown option, or one of the wrong form.
 *
 * @example
 * ```ts
 * import { checkOptions, generate } from "@va/core";
 *
 * const options = checkOptions(JSON.parse('{"target": "constant:value=1", "count": 50}'));
 * const { cells } = await generate(options);
 * console.log(cells.count); // 50
 * ```
 */
export function checkOptions(json: unknown): SavedOptions {
  checkForms(json, { ...rulesOf(isJsonValue), $schema: [(url) => conforms(url, TEXT), "text"] });
  const { $schema: _, ...options } = json as SavedOptions & { $schema?: string };
  return options;
}

/**
 * The JSON Schema of {@link SavedOptions}, for editors and other tools.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { optionsSchema } from "@va/core";
 *
 * await writeFile("options.schema.json", JSON.stringify(optionsSchema(), null, 2));
 * ```
 */
export function optionsSchema(): object {
  const properties = Object.entries(SAVED).map(([name, { type }]) => [
    name,
    { description: type.expected, ...type.schema },
  ]);
  return structuredClone({
    title: "voronoi-area options",
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: { $schema: TEXT, ...Object.fromEntries(properties) },
    additionalProperties: false,
  });
}

/** A deep copy of options, without those that are `undefined`. */
export function copyOfGiven<T extends object>(options: T): T {
  return JSON.parse(JSON.stringify(options));
}

function isJsonValue(value: unknown, type: OptionType): boolean {
  return conforms(value, type.schema) && type.refine?.(value) !== false;
}

function isLiveValue(value: unknown, type: OptionType): boolean {
  return type.takesLive?.(value) || isJsonValue(value, type);
}

function rulesOf(
  accepts: (value: unknown, type: OptionType) => boolean,
  isTaken: (spec: OptionSpec) => boolean = () => true,
): Rules {
  const taken = Object.entries(SAVED).filter(([, spec]) => isTaken(spec));
  return Object.fromEntries(
    taken.map(([name, { type }]) => [name, [(value) => accepts(value, type), type.expected]]),
  );
}

function checkForms(options: unknown, rules: Rules): asserts options is GivenOptions {
  if (!isObject(options)) {
    throw new OptionError("options", `the options must be an object, not ${show(options)}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).filter((option) => !option.startsWith("$"));
      throw new OptionError(name, `there is no option ${show(name)}; use ${known.join(", ")}`);
    }
    const [accepts, expected] = rules[name];
    if (!accepts(value)) {
      throw new OptionError(name, `${name} must be ${expected}, not ${show(value)}`);
    }
  }
}

function checkCombination(options: GivenOptions): void {
  for (const [name, spec] of givenSpecs(options)) {
    const conflict = conflictWith(name, spec, options);
    if (conflict) throw new OptionError(name, conflict);
  }
  checkVoxelGrid(options as VoxelOptions, dimensionOf(options));
}

function show(value: unknown): string {
  let text: string;
  if (Array.isArray(value)) text = `[${value.slice(0, 8).map(show).join(", ")}]`;
  else if (typeof value === "string") text = JSON.stringify(value);
  else if (typeof value === "object" && value) {
    const entries = Object.entries(value).slice(0, 4);
    const inner = (entry: unknown): string => (Object(entry) === entry ? "…" : show(entry));
    text = `{${entries.map(([key, entry]) => `${key}: ${inner(entry)}`).join(", ")}}`;
  } else text = String(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}
