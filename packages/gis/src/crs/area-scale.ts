import { projOf } from "./definitions.ts";

const SEMI_MAJOR_AXIS = 6_378_137;
const SQUARED_ECCENTRICITY = 0.00669437999014;
/** A step in metres that is short for any map's curvature, and long for the round-off of its inverse. */
const STEP = 500;

/**
 * At each `[x, y]` of a projected system, how many times larger an area is on the map than on the
 * ground. It is `NaN` off the map, and the whole is `undefined` for a system with no definition here.
 *
 * @example
 * ```ts
 * import { areaScales } from "@va/gis";
 *
 * // Web Mercator shows the ground at 60° north about four times too large.
 * console.log(areaScales("EPSG:3857", [[0, 8_399_738]])); // [4.0]
 * ```
 */
export function areaScales(
  crs: string,
  points: readonly (readonly number[])[],
): number[] | undefined {
  const proj = projOf(crs);
  if (!proj) return undefined;
  const { to_meter: metres = 1, axis = "enu" } = proj as { to_meter?: number; axis?: string };
  const [east, north] = [axis[0] === "w" ? -metres : metres, axis[1] === "s" ? -metres : metres];

  // Positions in space have no trouble at a pole. A datum's shift is too small to change a scale.
  const inSpace = (x: number, y: number): number[] => {
    const { x: lon = Number.NaN, y: lat = Number.NaN } = proj.inverse({ x, y }) ?? {};
    const radius = SEMI_MAJOR_AXIS / Math.sqrt(1 - SQUARED_ECCENTRICITY * Math.sin(lat) ** 2);
    const fromAxis = radius * Math.cos(lat);
    const height = radius * (1 - SQUARED_ECCENTRICITY) * Math.sin(lat);
    return [fromAxis * Math.cos(lon), fromAxis * Math.sin(lon), height];
  };
  return points.map((point) => {
    const [x, y] = [point[0] * east, point[1] * north];
    const [u, v] = [
      [STEP / 2, 0],
      [0, STEP / 2],
    ].map(([dx, dy]) => {
      const behind = inSpace(x - dx, y - dy);
      return inSpace(x + dx, y + dy).map((value, k) => value - behind[k]);
    });
    const cross = [0, 1, 2].map((k) => u[k] * v[(k + 1) % 3] - u[(k + 1) % 3] * v[k]);
    return STEP ** 2 / Math.hypot(...cross);
  });
}
