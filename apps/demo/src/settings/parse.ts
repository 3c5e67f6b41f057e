import { OptionError } from "@va/core";
import {
  cleared,
  dimensionOf,
  entriesOf,
  filesOf,
  hasRegion,
  type Key,
  ON,
  type Settings,
  type Slot,
  TABLE_KEYS,
} from "./settings.ts";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** What is wrong with text that should be a number, if anything. */
export function numberFault(text: string): string | undefined {
  if (NUMBER.test(text.trim())) return undefined;
  if (text.trim() === "") return "a number is missing; fill it in";
  return `"${text}" is not a number; write it like 0.5 or 2e-6, without a unit`;
}

function number(text: string, key: Key): number {
  const fault = numberFault(text);
  if (fault) throw new OptionError(key, fault);
  return Number(text);
}

const numbers = (text: string, key: Key, separator = ","): number[] =>
  text.split(separator).map((part) => number(part, key));

const on = (text: string): boolean => text === ON;

/** How each setting that is not plain text becomes a value. */
const PARSERS: { readonly [K in Key]?: (text: string, key: Key) => unknown } = {
  pixelSize: number,
  factor: number,
  count: number,
  box: (text, key) => numbers(text, key, "x"),
  disc: number,
  dimension: number,
  origin: numbers,
  rescale: on,
  periodic: (text) => text.split(","),
  wrap: on,
  connected: on,
  concentration: number,
  mixing: number,
  scales: numbers,
  nodes: numbers,
  quadrature: numbers,
  parameters: number,
  subdomains: (text, key) => (text === "split" ? text : numbers(text, key, "x")),
  rounding: number,
  tolerance: number,
  pin: (text, key) =>
    text.split(";").map((pin) => {
      const values = numbers(pin, key);
      if (values.length < 3)
        throw new OptionError(key, `"${pin}" is too short; write a place, then a size`);
      return { at: values.slice(0, -1), size: values.at(-1) };
    }),
  seed: number,
};

type Values = Record<string, unknown>;

function valuesOf(settings: Settings): Values {
  return Object.fromEntries(
    entriesOf(settings).map(([key, text]) => [key, PARSERS[key]?.(text, key) ?? text]),
  );
}

/**
 * The options of `generate` that do not come from files. The library checks what they mean.
 *
 * @throws OptionError for text that is not a number.
 */
export function optionsOf(settings: Settings): Values {
  const slots = filesOf(settings).map(([slot]) => slot);
  return valuesOf({ ...settings, ...cleared([...TABLE_KEYS, ...slots]) });
}

/**
 * The options of the reader of one of the files, as the command line would pass them.
 *
 * @throws OptionError for text that is not a number.
 */
export function readingOf(settings: Settings, slot: Slot): Values {
  const { decimal, measure, weighting } = settings;
  if (slot === "domain" || slot === "concentration") return valuesOf({ decimal });
  const table = Object.fromEntries(TABLE_KEYS.map((key) => [key, settings[key]]));
  const dimension = hasRegion(settings) ? String(dimensionOf(settings)) : settings.dimension;
  return valuesOf({ ...table, measure, weighting, dimension });
}
