import type { Projection } from "../domain.ts";
import { InputError } from "../input-error.ts";

// The Lambert azimuthal equal-area projection of the WGS 84 ellipsoid, in Snyder's form: latitudes go
// to the sphere of equal area, and that sphere to the plane.
const SEMI_MAJOR_AXIS = 6_378_137;
const FLATTENING = 1 / 298.257223563;
const ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));
const AUTHALIC_RADIUS =
  SEMI_MAJOR_AXIS *
  Math.sqrt((1 + ((1 - ECCENTRICITY ** 2) * Math.atanh(ECCENTRICITY)) / ECCENTRICITY) / 2);
/** The radians in a degree. */
export const RADIANS: number = Math.PI / 180;

// Karney's series in the third flattening. Unlike the closed form they keep every digit at the poles.
const TO_AUTHALIC = sineSeries([
  [-4 / 3, -4 / 45, 88 / 315, 538 / 4725, 20824 / 467775],
  [34 / 45, 8 / 105, -2482 / 14175, -37192 / 467775],
  [-1532 / 2835, -898 / 14175, 54968 / 467775],
  [6007 / 14175, 24496 / 467775],
  [-23356 / 66825],
]);
const FROM_AUTHALIC = sineSeries([
  [4 / 3, 4 / 45, -16 / 35, -2582 / 14175, 60136 / 467775],
  [46 / 45, 152 / 945, -11966 / 14175, -21016 / 51975],
  [3044 / 2835, 3802 / 14175, -94388 / 66825],
  [6059 / 4725, 41072 / 93555],
  [768272 / 467775],
]);

/** The equal-area projection about a centre, given in degrees. */
export function equalArea([lon, lat]: readonly number[], unit: "m" | "km"): Projection {
  const latitude = `${Math.abs(lat)}° ${lat < 0 ? "S" : "N"}`;
  const longitude = `${Math.abs(lon)}° ${lon < 0 ? "W" : "E"}`;
  return {
    name: `Lambert azimuthal equal-area about ${latitude}, ${longitude} (WGS 84)`,
    definition: `+proj=laea +lat_0=${lat} +lon_0=${lon} +datum=WGS84 +units=${unit} +no_defs`,
    unit,
  };
}

/**
 * The planar `[x, y]`, in the projection's unit, of `[longitude, latitude]` in degrees.
 *
 * @throws InputError for a latitude beyond ±90, or a projection that `outline` did not make.
 *
 * @example
 * ```ts
 * import { contains, outline, project } from "@va/domain";
 *
 * const sea = outline([[18, 62], [20, 62], [20, 63], [18, 63]], { coordinates: "lonlat" });
 * if (sea.projection) {
 *   const [x, y] = project(sea.projection, [19, 62.5]);
 *   console.log(contains(sea, x, y)); // true
 * }
 * ```
 */
export function project(projection: Projection, point: readonly number[]): [number, number] {
  const [lon, lat] = point;
  if (!(Math.abs(lat) <= 90 && Number.isFinite(lon))) {
    throw new InputError(
      `${lon},${lat} is not a longitude and a latitude in degrees, in that order`,
    );
  }
  const { lon0, sin0, cos0, scaleX, scaleY } = frameOf(projection);
  const turn = wrapLongitude(wrapLongitude(lon) - lon0) * RADIANS;
  const authalic = shift(lat * RADIANS, TO_AUTHALIC);
  const sin = Math.sin(authalic);
  const cos = Math.abs(lat) === 90 ? 0 : Math.cos(authalic);
  const forward = cos * Math.cos(turn);
  const stretch = Math.sqrt(2 / (1 + sin0 * sin + cos0 * forward));
  return [
    scaleX * stretch * cos * Math.sin(turn),
    scaleY * stretch * (cos0 * sin - sin0 * forward),
  ];
}

/**
 * The `[longitude, latitude]` in degrees of a planar `[x, y]`, with longitude from −180 up to 180.
 *
 * @throws InputError for a point without two coordinates, or a projection that `outline` did not make.
 *
 * @example
 * ```ts
 * import { outline, unproject } from "@va/domain";
 *
 * const sea = outline([[18, 62], [20, 62], [20, 63], [18, 63]], { coordinates: "lonlat" });
 * if (sea.projection) {
 *   // The origin of the plane is near the middle of the outline.
 *   console.log(unproject(sea.projection, [0, 0])); // [19.0, 62.5]
 * }
 * ```
 */
export function unproject(projection: Projection, point: readonly number[]): [number, number] {
  if (point.length < 2) throw new InputError(`a point needs 2 numbers, not ${point.length}`);
  const { lon0, sin0, cos0, scaleX, scaleY } = frameOf(projection);
  const x = point[0] / scaleX;
  const y = point[1] / scaleY;
  const up = 1 - (x * x + y * y) / 2;
  const shrink = Math.sqrt(Math.max(0, (1 + up) / 2));
  const east = x * shrink;
  const forward = cos0 * up - sin0 * y * shrink;
  const sin = sin0 * up + cos0 * y * shrink;
  const authalic = Math.atan2(sin, Math.sqrt(east * east + forward * forward));
  const lon = wrapLongitude(lon0 + Math.atan2(east, forward) / RADIANS);
  return [lon, shift(authalic, FROM_AUTHALIC) / RADIANS];
}

/** The same meridian, from −180 up to 180. */
export function wrapLongitude(lon: number): number {
  return lon >= -180 && lon < 180 ? lon : lon - 360 * Math.floor((lon + 180) / 360);
}

/** A projection's constants: its centre, with the sine and cosine of the authalic latitude, and scales. */
interface Frame {
  readonly lon0: number;
  readonly sin0: number;
  readonly cos0: number;
  readonly scaleX: number;
  readonly scaleY: number;
}

const frames = new WeakMap<Projection, Frame>();

function frameOf(projection: Projection): Frame {
  const known = frames.get(projection);
  if (known) return known;
  const match = /^\+proj=laea \+lat_0=(\S+) \+lon_0=(\S+) \+datum=WGS84 /.exec(
    projection.definition,
  );
  const lat0 = Number(match?.[1]);
  const lon0 = Number(match?.[2]);
  if (!(Math.abs(lat0) <= 90 && Number.isFinite(lon0))) {
    throw new InputError(`unknown projection "${projection.definition}"; use that of a domain`);
  }
  const polar = Math.abs(lat0) === 90;
  const authalic = shift(lat0 * RADIANS, TO_AUTHALIC);
  const cos0 = polar ? 0 : Math.cos(authalic);
  // Snyder's D, which makes the scale at the centre the same in all directions.
  const parallel =
    (SEMI_MAJOR_AXIS * Math.cos(lat0 * RADIANS)) /
    Math.sqrt(1 - (ECCENTRICITY * Math.sin(lat0 * RADIANS)) ** 2);
  const d = polar ? 1 : parallel / (AUTHALIC_RADIUS * cos0);
  const radius = projection.unit === "km" ? AUTHALIC_RADIUS / 1000 : AUTHALIC_RADIUS;
  const frame = { lon0, sin0: Math.sin(authalic), cos0, scaleX: radius * d, scaleY: radius / d };
  frames.set(projection, frame);
  return frame;
}

/** The coefficient of sin 2kφ, from the factors of nᵏ, nᵏ⁺¹, … */
function sineSeries(rows: number[][]): number[] {
  const n = FLATTENING / (2 - FLATTENING);
  return rows.map((row, k) => n ** (k + 1) * row.reduceRight((sum, factor) => sum * n + factor));
}

/** φ + Σ cₖ sin 2kφ, by Clenshaw's recurrence. */
function shift(latitude: number, series: number[]): number {
  const twiceCos = 2 * Math.cos(2 * latitude);
  let sum = 0;
  let previous = 0;
  for (let k = series.length - 1; k >= 0; k--) {
    const next = series[k] + twiceCos * sum - previous;
    previous = sum;
    sum = next;
  }
  return latitude + sum * Math.sin(2 * latitude);
}
