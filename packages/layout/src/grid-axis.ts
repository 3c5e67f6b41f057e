/** One axis of a grid, cut into equal steps. */
export class GridAxis {
  /** The number of steps. */
  readonly count: number = 1;
  /** The length after which the axis repeats, or infinity. */
  readonly period: number = Infinity;
  /** The first of the steps that {@link GridAxis.cover} last found. */
  from = 0;
  /** The last of them. On a periodic axis it may count on past the end: see {@link GridAxis.wrap}. */
  to = 0;

  // Fields that hold numbers from the start are stored unboxed.
  private readonly origin: number = NaN;
  private readonly scale: number = NaN;

  constructor(low: number, high: number, count: number, isPeriodic: boolean) {
    this.count = count;
    this.origin = low;
    this.scale = count / (high - low);
    if (isPeriodic) this.period = high - low;
  }

  /** The step that holds a place on the axis. */
  stepAt(place: number): number {
    return Math.min(((place - this.origin) * this.scale) | 0, this.count - 1);
  }

  /** Finds the steps within `reach` of a place on the axis, and gives their number. */
  cover(place: number, reach: number): number {
    const { count } = this;
    // Counting from a whole axis below the origin lets truncation round down.
    const middle = (place - this.origin) * this.scale + count;
    const steps = Math.min(reach * this.scale, count);
    const low = ((middle - steps) | 0) - count;
    const high = ((middle + steps) | 0) - count;
    if (this.period === Infinity) {
      this.from = Math.max(low, 0);
      this.to = Math.min(high, count - 1);
    } else {
      this.from = low < 0 ? low + count : low;
      this.to = this.from + Math.min(high - low, count - 1);
    }
    return this.to - this.from + 1;
  }

  /** The step meant by one that counts on past the end. */
  wrap(step: number): number {
    return step < this.count ? step : step - this.count;
  }
}
