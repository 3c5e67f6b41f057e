/**
 * Bad input, with the cause and the mend in its message. Any other error, a plain `RangeError`
 * included, is a bug. Packages are versioned apart, so tell it by its `code`, not by its class.
 *
 * @example
 * ```ts
 * import { box, type InputError } from "@va/domain";
 *
 * try {
 *   box([10, -1]);
 * } catch (error) {
 *   console.log((error as InputError).code); // VA_BAD_INPUT
 * }
 * ```
 */
export class InputError extends RangeError {
  /** The same in every `@va` package. */
  readonly code = "VA_BAD_INPUT";
}
