import { inPageWords } from "./settings/wording.ts";

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A number for people, to some significant figures. */
export function formatNumber(value: number, figures = 3): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-3 && size < 1e7)) {
    const digits =
      size >= 10 ** figures ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: figures };
    return value.toLocaleString("en", digits).replace("-", "−");
  }
  const [mantissa, exponent] = value.toExponential(figures - 1).split("e");
  const raised = String(Number(exponent)).replace(/\d/g, (digit) => RAISED[Number(digit)]);
  return `${formatNumber(Number(mantissa), figures)} × 10${raised.replace("-", "⁻")}`;
}

export const formatShare = (share: number): string => `${Number((100 * share).toFixed(1))}%`;

/** Text with a capital first letter. */
export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The library's message as a sentence that names the page's controls. `blamed` is the option at fault. */
export function sentence(message: string, blamed?: string): string {
  const worded = inPageWords(message, blamed);
  return capitalised(worded) + (/[.?!]$/.test(worded) ? "" : ".");
}
