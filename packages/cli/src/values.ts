// Parsers for the values of flags. They check the form; the library checks the meaning.
import type { Pin } from "@va/core";
import type { Axis } from "@va/domain";
import type { Plane } from "@va/plot";
import { InvalidArgumentError } from "commander";

const NUMBER = /^[-+]?(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

function toNumber(text: string): number {
  const value = NUMBER.test(text.trim()) ? Number(text.replaceAll("_", "")) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

function toNumbers(text: string, separator: RegExp, lengths: number[], mend: string): number[] {
  const values = text.trim().split(separator).map(toNumber);
  if (values.some(Number.isNaN) || (lengths.length > 0 && !lengths.includes(values.length))) {
    throw new InvalidArgumentError(mend);
  }
  return values;
}

export function number(text: string): number {
  return toNumbers(text, /,/, [1], "Give a number such as 5000, 0.5 or 1e-6, without a unit.")[0];
}

export function list(text: string): number[] {
  return toNumbers(text, /\s*,\s*|\s+/, [], "Give numbers with commas between, as in 0.1,0.5,2.");
}

export function point(text: string): number[] {
  return toNumbers(text, /,/, [2, 3], "Give x,y or x,y,z.");
}

export function sides(text: string): number[] {
  return toNumbers(text, /[x×]/i, [2, 3], "Give two or three sides, as in 100x50 or 1x1x1.");
}

export function subdomains(text: string): number[] | "split" {
  if (text === "split") return text;
  return toNumbers(text, /[x×]/i, [2, 3], "Give a number an axis, as in 20x20, or split.");
}

export function twoOrThree(text: string): 2 | 3 {
  const value = toNumber(text);
  if (value !== 2 && value !== 3) throw new InvalidArgumentError("Give 2 or 3.");
  return value;
}

export function axes(text: string, earlier: readonly Axis[] = []): Axis[] {
  const letters = text.toLowerCase().replace(/[\s,]/g, "");
  if (!/^[xyz]+$/.test(letters)) throw new InvalidArgumentError("Give axes, as in x or x,y,z.");
  return (["x", "y", "z"] as const).filter(
    (axis) => letters.includes(axis) || earlier.includes(axis),
  );
}

export function pins(text: string, earlier: readonly Pin[] = []): Pin[] {
  const values = toNumbers(text, /,/, [3, 4], "Give x,y,size or x,y,z,size.");
  return [...earlier, { at: values.slice(0, -1), size: values[values.length - 1] }];
}

/** A number, or else the name of a file. */
export function shareOrFile(text: string): number | string {
  if (/^\d[\d.]*%$|^\d+,\d+$/.test(text)) {
    throw new InvalidArgumentError("Give a share from 0 to 1, such as 0.7, or a file.");
  }
  return Number.isNaN(toNumber(text)) ? text : toNumber(text);
}

export function names(text: string): string[] {
  return text.split(",").map((name) => name.trim());
}

export function plane(text: string): Plane {
  const [, axis, at] = /^([xyz])(?:=(.*))?$/.exec(text.toLowerCase()) ?? [];
  if (!axis || (at !== undefined && Number.isNaN(toNumber(at)))) {
    throw new InvalidArgumentError("Give an axis and perhaps a place on it, as in z or z=0.5.");
  }
  return { axis: axis as Axis, at: at === undefined ? undefined : toNumber(at) };
}

export function colour(text: string): string {
  if (/^(?:[a-z]+|#(?:[\da-f]{3,4}){1,2}|(?:rgb|hsl)a?\([\d\s.,%]+\))$/i.test(text)) return text;
  throw new InvalidArgumentError("Give a colour such as white or '#f5f5f0', or none.");
}

export function pixels(text: string): number {
  const value = toNumber(text);
  if (value >= 400 && value <= 8000) return value;
  throw new InvalidArgumentError("Give a number of pixels from 400 to 8000.");
}
