/**
 * An orientation as Bunge's Euler angles, in degrees. The sample's axes become the crystal's by a turn of `phi1`
 * about z, then of `Phi` about the new x, then of `phi2` about the new z.
 */
export type BungeAngles = readonly [phi1: number, Phi: number, phi2: number];

/** One degree, in radians. */
export const DEGREE: number = Math.PI / 180;

/**
 * The unit quaternion of an orientation, as DAMASK takes it: the scalar part first and not negative, for a passive
 * rotation with P = −1 (Rowenhorst et al. 2015, doi:10.1088/0965-0393/23/8/083501).
 *
 * @example
 * ```ts
 * import { bungeToQuaternion } from "@va/orientations";
 *
 * console.log(bungeToQuaternion([30, 40, 50])); // [0.7198, 0.3368, -0.0594, 0.6040]
 * ```
 */
export function bungeToQuaternion([phi1, Phi, phi2]: BungeAngles): [
  w: number,
  x: number,
  y: number,
  z: number,
] {
  const sum = ((phi1 + phi2) * DEGREE) / 2;
  const difference = ((phi1 - phi2) * DEGREE) / 2;
  const tilt = (Phi * DEGREE) / 2;
  const sign = Math.cos(tilt) * Math.cos(sum) < 0 ? -1 : 1;
  const [c, s] = [sign * Math.cos(tilt), sign * Math.sin(tilt)];
  return [c * Math.cos(sum), s * Math.cos(difference), s * Math.sin(difference), c * Math.sin(sum)];
}

/**
 * The orientation matrix g, as nine numbers row by row. It takes a vector's sample coordinates to its crystal
 * coordinates, so its rows are the crystal's [100], [010] and [001] axes as the sample sees them.
 *
 * @example
 * ```ts
 * import { bungeToMatrix } from "@va/orientations";
 *
 * // After a quarter turn about z, the crystal's [100] axis lies along the sample's y.
 * console.log(bungeToMatrix([90, 0, 0])); // [0, 1, 0, -1, 0, 0, 0, 0, 1]
 * ```
 */
export function bungeToMatrix([phi1, Phi, phi2]: BungeAngles): number[] {
  const [c1, s1] = [Math.cos(phi1 * DEGREE), Math.sin(phi1 * DEGREE)];
  const [c, s] = [Math.cos(Phi * DEGREE), Math.sin(Phi * DEGREE)];
  const [c2, s2] = [Math.cos(phi2 * DEGREE), Math.sin(phi2 * DEGREE)];
  // biome-ignore format: one row of the matrix a line
  return [
    c1 * c2 - s1 * s2 * c, s1 * c2 + c1 * s2 * c, s2 * s,
    -c1 * s2 - s1 * c2 * c, -s1 * s2 + c1 * c2 * c, c2 * s,
    s1 * s, -c1 * s, c,
  ];
}

/** The angles of an orientation matrix, with `Phi` from 0 to 180 and the others from 0 up to 360. */
export function matrixToBunge(g: readonly number[]): BungeAngles {
  const turn = (y: number, x: number): number => (Math.atan2(y, x) / DEGREE + 360) % 360;
  const sine = Math.hypot(g[2], g[5]);
  // Where the two z axes agree, one turn does for both. Below 1e-8, round-off outweighs the tilt.
  if (sine < 1e-8) return [turn(g[1], g[0]), g[8] > 0 ? 0 : 180, 0];
  return [turn(g[6], -g[7]), Math.atan2(sine, g[8]) / DEGREE, turn(g[2], g[5])];
}
