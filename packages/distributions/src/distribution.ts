/** A probability law of a size: a number that is never negative. */
export interface Distribution {
  /** The lower end of the law's range; 0 or more. */
  readonly min: number;
  /** The upper end of the law's range; may be `Infinity`. */
  readonly max: number;
  /** The expected size; may be `Infinity`. */
  readonly mean: number;
  /** The probability density at a size. */
  pdf(size: number): number;
  /** The probability of a size no larger than this one. */
  cdf(size: number): number;
  /** The least size whose `cdf` reaches a probability in [0, 1]. */
  quantile(probability: number): number;
}
