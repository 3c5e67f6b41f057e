import { InputError } from "@va/domain";

/**
 * Bad input to `generate` or its kin. The message gives the cause and the mend.
 *
 * @example
 * ```ts
 * import { generate, OptionError } from "@va/core";
 *
 * try {
 *   await generate({ target: "constant:value=1", count: -5 });
 * } catch (error) {
 *   if (error instanceof OptionError) console.log(error.option); // count
 * }
 * ```
 */
export class OptionError extends InputError {
  /** Always `"OptionError"`. */
  override readonly name = "OptionError";
  /** The option at fault, such as `"count"`. */
  readonly option: string;

  constructor(option: string, message: string) {
    super(message);
    this.option = option;
  }
}

/**
 * Whether an error from any `@va` package reports bad input. Every other error is a bug.
 *
 * @example
 * ```ts
 * import { generate, isInputError } from "@va/core";
 *
 * try {
 *   await generate({ target: "no-such-law", count: 100 });
 * } catch (error) {
 *   if (!isInputError(error)) throw error;
 *   console.log(error.message);
 * }
 * ```
 */
export function isInputError(error: unknown): error is RangeError {
  return error instanceof RangeError && "code" in error && error.code === "VA_BAD_INPUT";
}

/** Runs `work`, and reports any bad input that it finds as a fault of one option. */
export function blame<T>(option: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!isInputError(error) || error instanceof OptionError) throw error;
    throw new OptionError(option, error.message);
  }
}
