import { checkPositive } from "./check.ts";
import type { Distribution } from "./distribution.ts";
import { InputError } from "./input-error.ts";
import { mixture } from "./mixture.ts";
import { FORMS, type Form } from "./spec-forms.ts";
import { truncate } from "./truncate.ts";

/** The keys that every law takes. */
const COMMON_KEYS = ["min", "max", "share"];
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;
const INFINITY = /^inf(inity)?$/;

/**
 * Reads a law from text of the form `name:key=value,…`. Any law takes `min` and `max`, which truncate
 * it. Laws joined by `+` make a mixture, and each may state its `share`.
 *
 * @throws RangeError that names the fault, and what to write in its place.
 *
 * @example
 * ```ts
 * import { parseDistribution } from "@va/distributions";
 *
 * const floes = parseDistribution("power-law:exponent=1.75,min=0.1,max=2");
 * const twoModes = parseDistribution("lognormal:mean=1,sd=0.2,share=0.9+lognormal:mean=20,sd=4");
 * console.log(floes.mean, twoModes.mean); // 0.374 2.9
 * ```
 */
export function parseDistribution(spec: string): Distribution {
  // A plus that a digit follows belongs to a number, as in 1e+3.
  const parts = spec
    .toLowerCase()
    .split(/\+(?![\d.])/)
    .map(parsePart);
  return mixture(
    parts.map(({ law }) => law),
    fillShares(parts.map(({ share }) => share)),
  );
}

function parsePart(text: string): { law: Distribution; share: number | undefined } {
  const [head, ...rest] = text.split(":");
  const name = head.trim();
  const letters = (word: string): string => word.replace(/[-_ ]/g, "");
  const forms = FORMS.filter((form) => letters(form.name) === letters(name));
  if (forms.length === 0) {
    const names = [...new Set(FORMS.map((form) => form.name))].join(", ");
    throw new InputError(`unknown law "${name}"; write name:key=value,… with one of ${names}`);
  }
  const values = parseValues(rest.join(":"));
  const law = chooseForm(forms, Object.keys(values)).make(values);
  const { min = 0, max = Infinity, share } = values;
  if (share !== undefined) checkPositive("share", share);
  return { law: truncate(law, min, max), share };
}

function parseValues(text: string): Record<string, number> {
  const values: Record<string, number> = Object.create(null);
  for (const pair of text.split(",")) {
    if (pair.trim() === "") continue;
    const [key, value, extra] = pair.split("=").map((word) => word.trim());
    if (value === undefined || extra !== undefined) {
      throw new InputError(
        `"${pair.trim()}" is not key=value; put commas between the pairs, and a point in decimals`,
      );
    }
    if (key in values) throw new InputError(`${key} is given twice; keep one`);
    if (NUMBER.test(value)) values[key] = Number(value);
    else if (INFINITY.test(value)) values[key] = Infinity;
    else throw new InputError(`${key} must be a number without a unit, not "${value}"`);
  }
  return values;
}

function chooseForm(forms: readonly Form[], given: readonly string[]): Form {
  const takes = ({ keys, optional = [] }: Form, key: string): boolean =>
    [...keys, ...optional, ...COMMON_KEYS].includes(key);
  const candidates = forms.filter((form) => given.every((key) => takes(form, key)));
  const missing = (form: Form): string[] => form.keys.filter((key) => !given.includes(key));
  const match = candidates.find((form) => missing(form).length === 0);
  if (match) return match;

  const stray = given.find((key) => !forms.some((form) => takes(form, key)));
  let cause = `cannot take ${given.join(" and ")} together`;
  if (stray !== undefined) cause = `has no key "${stray}"`;
  else if (candidates.length > 0) cause = `needs ${missing(candidates[0]).join(" and ")}`;
  const usage = forms.map(
    ({ name, keys, optional = [] }) =>
      `${name}:${[...keys, ...optional].map((key) => `${key}=…`).join(",")}`,
  );
  throw new InputError(
    `${forms[0].name} ${cause}; write ${usage.join(" or ")} (any law also takes min and max)`,
  );
}

/** The parts without a share divide what the others leave of 1. */
function fillShares(shares: readonly (number | undefined)[]): number[] {
  const open = shares.filter((share) => share === undefined).length;
  const taken = shares.reduce<number>((sum, share) => sum + (share ?? 0), 0);
  if (open > 0 && taken >= 1) {
    throw new InputError(
      `the shares given sum to ${taken} and leave nothing for the other laws; give each law a share`,
    );
  }
  return shares.map((share) => share ?? (1 - taken) / open);
}
