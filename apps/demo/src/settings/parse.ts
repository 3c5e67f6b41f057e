import { OptionError } from "@va/core";
import { type OptionName, optionTable, statedDimension } from "@va/core/options";
import type { FileOption, ReadingOptions } from "@va/io";
import { entriesOf, givenOf, namesWhere, type Settings } from "./settings.ts";

/** The options whose values are shares of a whole, or of a size. */
const SHARES: readonly OptionName[] = [
  "concentration",
  "mixing",
  "minEdge",
  "roundCorners",
  "tolerance",
];

const parseNumber = optionTable.factor.type.parse;
const parseShare = (text: string) => optionTable.mixing.type.parse(text) as number | undefined;

/** The mend for a number that has commas, if they are all that is wrong with it. */
function commaFault(text: string, parse: (text: string) => unknown): string | undefined {
  const [pointed, joined] = [text.replace(",", "."), text.replaceAll(",", "")];
  const mends = [
    ...(/^[1-9]\d{0,2}(,\d{3})+$/.test(text) ? [joined] : []),
    ...(pointed !== text && parse(pointed) !== undefined ? [pointed] : []),
  ];
  if (mends.length === 0) return undefined;
  return `"${text}" is not a number here; write ${mends.join(" or ")}, without a comma`;
}

/** What is wrong with text that should be a number, if anything. */
export function numberFault(text: string): string | undefined {
  if (parseNumber(text) !== undefined) return undefined;
  return (
    commaFault(text, parseNumber) ??
    `"${text}" is not a number; write it like 0.5 or 2e-6, without a unit`
  );
}

/** What is wrong with text that should be a share such as 0.8 or 80%, if anything. */
export function shareFault(text: string): string | undefined {
  const share = parseShare(text);
  if (share === undefined)
    return commaFault(text, parseShare) ?? `"${text}" is not a share; write it like 0.8 or 80%`;
  if (share <= 1) return undefined;
  if (text.includes("%") || share > 100)
    return `${text} is more than the whole, which is 1 or 100%`;
  return `${text} is more than the whole; for ${text} per cent, write ${text}% or ${asDecimal(`${text}%`)}`;
}

/** A percentage as a decimal, for a setting whose text takes no per cent sign. Other text stays. */
export function asDecimal(text: string): string {
  return text.includes("%") ? String(parseShare(text) ?? text) : text;
}

/** What is wrong with the text of a setting that is one number, if it is one and anything is. */
function slipIn(name: OptionName, text: string): string | undefined {
  if (SHARES.includes(name)) return shareFault(text);
  const { schema, choices } = optionTable[name].type;
  const isNumber = !choices && (schema.type === "number" || schema.type === "integer");
  return isNumber ? commaFault(text, parseNumber) : undefined;
}

/** The values of some settings, but for those that name files. */
function valuesOf(settings: Settings, names: readonly OptionName[]): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [name, text] of entriesOf(settings)) {
    const { type } = optionTable[name];
    if (!names.includes(name) || type.namesFile?.(text)) continue;
    const slip = slipIn(name, text);
    if (slip) throw new OptionError(name, slip);
    values[name] = type.parse(text);
    if (values[name] === undefined) {
      throw new OptionError(name, `"${text}" cannot be read. ${type.hint}`);
    }
  }
  return values;
}

/**
 * The options of `generate` that do not come from files. The library checks what they mean.
 *
 * @throws OptionError for malformed text.
 */
export function optionsOf(settings: Settings): Record<string, unknown> {
  return valuesOf(
    settings,
    namesWhere(({ group }) => group !== "reading"),
  );
}

/**
 * The options of the reader of one of the files, as the command line would pass them.
 *
 * @throws OptionError for malformed text.
 */
export function readingOf(settings: Settings, option: FileOption): ReadingOptions {
  const names = namesWhere(({ reads }) => reads?.includes(option));
  if (option === "domain") names.push("coordinates", "crs");
  if (optionTable[option].gives !== "target") return valuesOf(settings, names);
  const dimension = statedDimension(givenOf(settings));
  const reading = valuesOf(settings, [...names, "measure", "weighting", "section", "oneEach"]);
  return dimension ? { ...reading, dimension } : reading;
}
