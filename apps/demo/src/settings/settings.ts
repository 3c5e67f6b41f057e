import type { Method } from "@va/core";

/** Options that say how to read a table of measurements. */
export const TABLE_KEYS = [
  "column",
  "shareColumn",
  "sheet",
  "decimal",
  "bins",
  "pixelSize",
  "factor",
] as const;
export const TABLE_KINDS = ["sizes", "cdf", "histogram"] as const;
export const TARGET_KEYS = [
  "target",
  ...TABLE_KINDS,
  ...TABLE_KEYS,
  "measure",
  "weighting",
] as const;
export const REGION_KEYS = [
  "box",
  "disc",
  "domain",
  "dimension",
  "origin",
  "coordinates",
  "unit",
] as const;
/** The settings that can name a file. */
const SLOTS = [...TABLE_KINDS, "domain", "concentration"] as const;
const MIXTURE_KEYS = [
  "scales",
  "nodes",
  "quadrature",
  "offset",
  "parameters",
  "subdomains",
] as const;
const EXACT_KEYS = ["gradient", "rounding", "tolerance"] as const;

/** Every setting, under the name of its option, in the order that a command lists them. */
export const KEYS = [
  ...TARGET_KEYS,
  "count",
  ...REGION_KEYS,
  "rescale",
  "periodic",
  "wrap",
  "connected",
  "concentration",
  "method",
  "mixing",
  ...MIXTURE_KEYS,
  ...EXACT_KEYS,
  "pin",
  "seed",
] as const;

export type Key = (typeof KEYS)[number];
export type Slot = (typeof SLOTS)[number];
export type TableKind = (typeof TABLE_KINDS)[number];

/**
 * Settings as text, spelt as on the command line; a file goes by its name. The form, the URL, the
 * command and the options are all views of this.
 */
export type Settings = { readonly [K in Key]?: string };

/** The value of a switch that is on. */
export const ON = "true";

export const METHODS: readonly Method[] = ["mixture", "voronoi", "power"];

/** The settings that are given, in order. */
export function entriesOf(settings: Settings): [Key, string][] {
  return KEYS.flatMap((key) => (settings[key] === undefined ? [] : [[key, settings[key]]]));
}

/** A change that removes these settings. */
export function cleared(keys: readonly Key[]): Settings {
  return Object.fromEntries(keys.map((key) => [key, undefined]));
}

export const methodOf = ({ method }: Settings): string => method ?? "voronoi";

export const tableKindOf = (settings: Settings): TableKind | undefined =>
  TABLE_KINDS.find((kind) => settings[kind] !== undefined);

export const hasRegion = ({ box, disc, domain }: Settings): boolean =>
  (box ?? disc ?? domain) !== undefined;

export function dimensionOf(settings: Settings): 2 | 3 {
  if (hasRegion(settings)) return settings.box?.split("x").length === 3 ? 3 : 2;
  return settings.dimension === "3" || settings.measure === "volume" ? 3 : 2;
}

/** The name of the file with a grid of concentrations, if the concentration is not one number. */
export function gridOf({ concentration }: Settings): string | undefined {
  return /\.[a-z]+$/i.test(concentration ?? "") ? concentration : undefined;
}

/** The files that the settings name, each with the setting that names it. */
export function filesOf(settings: Settings): [Slot, string][] {
  const named = { ...settings, concentration: gridOf(settings) };
  return SLOTS.flatMap((slot) => (named[slot] === undefined ? [] : [[slot, named[slot]]]));
}

/**
 * The settings that apply. The form hides the others but keeps them, so that a look at another method
 * or shape loses nothing.
 */
export function inForce(settings: Settings): Settings {
  const method = methodOf(settings);
  const isBox = (settings.disc ?? settings.domain) === undefined;
  const isFlat = dimensionOf(settings) === 2;
  const idle: Key[] = method === "mixture" ? [...EXACT_KEYS] : [...MIXTURE_KEYS];
  if (method !== "power") idle.push("pin");
  if (!isBox) idle.push("periodic");
  if (!isBox || !isFlat || settings.periodic === undefined) idle.push("wrap");
  if (!isFlat) idle.push("connected");
  if (!hasRegion(settings) || settings.count === undefined) idle.push("rescale");
  return Object.fromEntries(
    entriesOf({ ...settings, ...cleared(idle), seed: settings.seed ?? "1" }),
  );
}
