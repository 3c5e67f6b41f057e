/** How far a value may lie from a whole number that is stated for it: ten times a solver's tolerance. */
const TOLERANCE = 1e-5;

/** The words and numbers of a text, without the punctuation of lists and objects. */
const wordsOf = (text: string): string[] => text.match(/[^\s,:"[\]{}]+/g) ?? [];

function flatten(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return wordsOf(String(value));
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)].flatMap(flatten);
  return Object.entries(value).flatMap(flatten);
}

function matches(stated: string, actual: string): boolean {
  const number = /^-?\d+(?:\.(\d+))?$/.exec(stated);
  if (!number) return stated === actual;
  const whole = Math.min(TOLERANCE * Math.max(1, Math.abs(Number(stated))), 0.5);
  const slack = number[1] ? 0.5 * 10 ** -number[1].length : whole;
  return Math.abs(Number(actual) - Number(stated)) <= slack;
}

/** Whether a comment states these values, with its decimals rounded at their last digit. */
export function agrees(comment: string, values: readonly unknown[]): boolean {
  const [stated, actual] = [wordsOf(comment), flatten(values)];
  return stated.length === actual.length && stated.every((word, k) => matches(word, actual[k]));
}
