/** A law as text, its parameters rounded to a number of significant digits. */
export function writeSpec(
  name: string,
  parameters: Readonly<Record<string, number>>,
  digits: number,
): string {
  const pairs = Object.entries(parameters).map(([key, value]) => {
    const rounded = Number(value.toPrecision(digits));
    const text = Math.abs(rounded) >= 1e9 ? rounded.toExponential() : String(rounded);
    return `${key}=${text.replace("e+", "e")}`;
  });
  return `${name}:${pairs.join(",")}`;
}
