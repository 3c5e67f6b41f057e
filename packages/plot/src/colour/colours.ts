import { InputError } from "@va/domain";
import { interpolateViridis } from "d3-scale-chromatic";
import { position, type Scale, scaleOver } from "../svg/scale.ts";

/** The colours of sizes: viridis, which is even in lightness and safe for colour-blind readers. */
export interface ColourScale {
  /** The size at the dark end. Smaller sizes share its colour. */
  readonly min: number;
  /** The size at the light end; equal to `min` when all sizes are alike. */
  readonly max: number;
  /** Whether colour follows the logarithm of size, as it does over a wide range. */
  readonly log: boolean;
  /** The colour of a size, as `#rrggbb`. */
  colour(size: number): string;
}

/** Sizes within this ratio differ by the solver's tolerance alone, which is not worth a colour. */
export const EQUAL_SIZE_RATIO = 1.001;

/**
 * The colour scale that the maps use for these sizes. A few slivers far below the rest do not
 * stretch it.
 *
 * @param sizes - Positive sizes; `[min, max]` gives the scale of that range.
 * @throws RangeError when there is no size, or one that is not a positive number.
 *
 * @example
 * ```ts
 * import { colourScale } from "@va/plot";
 *
 * const { log, colour } = colourScale([1, 1000]);
 * console.log(log, colour(1), colour(1000)); // true #440154 #fde725
 * ```
 */
export function colourScale(sizes: ArrayLike<number>): ColourScale {
  const sorted = Float64Array.from(sizes).sort();
  const max = sorted[sorted.length - 1];
  if (!(sorted[0] > 0 && Number.isFinite(max))) {
    throw new InputError("a colour scale needs one or more sizes, all positive and finite");
  }
  // The scale starts at the 0.5% quantile if the smallest size is under half of that.
  const bulk = sorted[Math.floor(sorted.length / 200)];
  const min = sorted[0] < bulk / 2 ? bulk : sorted[0];
  return max < min * EQUAL_SIZE_RATIO ? singleColour(max) : viridis(scaleOver(min, max));
}

/** The red, green and blue of a `#rrggbb` colour. */
export function channels(colour: string): number[] {
  const rgb = Number.parseInt(colour.slice(1), 16);
  return [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
}

/** The `#rrggbb` colour of a red, a green and a blue. */
export function hexColour(bytes: readonly number[]): string {
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/**
 * The colour scale of any finite numbers. It is logarithmic where they are positive, span a wide range,
 * and their median then lies nearer to the middle: so for thicknesses, but not for angles.
 */
export function valueScale(values: ArrayLike<number>): ColourScale {
  const sorted = Float64Array.from(values).sort();
  const [min, max] = [sorted[0], sorted[sorted.length - 1]];
  // Values that agree to nine figures differ by rounding error alone.
  if (max - min <= 1e-9 * Math.abs(max)) return singleColour(max);
  const median = sorted[sorted.length >> 1];
  const offCentre = (log: boolean): number => Math.abs(position({ min, max, log }, median) - 0.5);
  const log = min > 0 && scaleOver(min, max).log && offCentre(true) < offCentre(false);
  return viridis({ min, max, log });
}

function viridis(scale: Scale): ColourScale {
  return { ...scale, colour: (value) => interpolateViridis(position(scale, value)) };
}

function singleColour(value: number): ColourScale {
  return { min: value, max: value, log: false, colour: () => interpolateViridis(0.5) };
}

/** The colour of the category with this index, as `#rrggbb`. None is grey. */
export function categoryColour(index: number): string {
  if (index < LINE_COLOURS.length) return LINE_COLOURS[index];
  // Steps of the golden ratio never return to a hue, and three shades part those that come close.
  const hue = (index * 0.618_033_988_75) % 1;
  const shade = [0.95, 0.6, 0.78][index % 3];
  const bytes = [0, 1, 2].map((channel) => {
    const wave = Math.cos(2 * Math.PI * (hue - channel / 3));
    return Math.round(255 * shade * (0.62 + 0.38 * wave));
  });
  return hexColour(bytes);
}

/** The grey of marks whose colour says nothing, such as a cell without a value. */
export const NEUTRAL = "#c4c9d0";
export const WATER = "#d5e6f2";
export const LAND = "#efe9dc";

/** Line colours that colour-blind readers can tell apart, from Okabe and Ito's palette. */
export const LINE_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
