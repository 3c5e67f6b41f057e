import { type BungeAngles, bungeToMatrix } from "./bunge.ts";
import type { Direction } from "./vector.ts";

/**
 * The inverse-pole-figure colour of a cubic crystal, as `#rrggbb`. It tells which crystal direction lies along
 * a direction of the sample: red for ⟨001⟩, green for ⟨101⟩ and blue for ⟨111⟩.
 *
 * @example
 * ```ts
 * import { ipfColour } from "@va/orientations";
 *
 * // A crystal that is not turned has ⟨001⟩ along z.
 * console.log(ipfColour([0, 0, 0], [0, 0, 1])); // #ff0000
 * ```
 */
export function ipfColour(angles: BungeAngles, [x, y, z]: Direction): string {
  const g = bungeToMatrix(angles);
  // The symmetries of the cube change signs and order, so sorting takes a direction into the standard triangle.
  const [low, middle, high] = [0, 3, 6]
    .map((row) => Math.abs(g[row] * x + g[row + 1] * y + g[row + 2] * z))
    .sort((a, b) => a - b);
  // The direction as a sum of unit vectors along the three corners.
  const parts = [high - middle, Math.SQRT2 * (middle - low), Math.sqrt(3) * low];
  const largest = Math.max(...parts);
  // The square root widens the mixed colours, in which most grains lie.
  const bytes = parts.map((part) => Math.round(255 * Math.sqrt(part / largest)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
