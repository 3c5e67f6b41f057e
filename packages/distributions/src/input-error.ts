/**
 * Bad input, with the cause and the mend in its message. Any other error, a plain `RangeError`
 * included, is a bug. Packages are versioned apart, so tell it by its `code`, not by its class.
 *
 * @example
 * ```ts
 * import { type InputError, lognormal } from "@va/distributions";
 *
 * try {
 *   lognormal(-1, 0.5);
 * } catch (error) {
 *   console.log((error as InputError).code); // VA_BAD_INPUT
 * }
 * ```
 */
export class InputError extends RangeError {
  /** The same in every `@va` package. */
  readonly code = "VA_BAD_INPUT";
}
