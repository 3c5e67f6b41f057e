import { InputError } from "@va/domain";
import type { GisFeature } from "@va/io";
import { Parser } from "htmlparser2";

/** No real file nests a tenth as deep, and the parser slows down with depth. */
const MAX_NESTING = 200;

/**
 * The geometry of each placemark of KML, in longitude and latitude. Names, styles and other data are
 * passed over, so they need not be well-formed. Links to other files are not followed.
 *
 * @throws RangeError when the file is cut short, or has a malformed point.
 *
 * @example
 * ```ts
 * import { readKml } from "@va/gis";
 *
 * const [placemark] = readKml(`<kml><Placemark><Polygon><outerBoundaryIs><LinearRing>
 *   <coordinates>18,62 19,62 19,63 18,62</coordinates>
 * </LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`);
 * console.log(placemark.polygons); // [[[[18, 62], [19, 62], [19, 63], [18, 62]]]]
 * ```
 */
export function readKml(text: string): GisFeature[] {
  const features: Required<Pick<GisFeature, "polygons" | "lines">>[] = [];
  const open: string[] = [];
  let hasLink = false;
  let rings: number[][][] = [];
  let content = "";
  const current = (): (typeof features)[number] => {
    if (features.length === 0) features.push({ polygons: [], lines: [] });
    return features[features.length - 1];
  };
  function addPoints(points: number[][]): void {
    if (points.length === 0) return;
    if (open.includes("outerBoundaryIs")) rings.unshift(points);
    else if (open.includes("Polygon")) rings.push(points);
    else current().lines.push(points);
  }

  const handler = {
    onopentagname(tag: string): void {
      const name = tag.replace(/^.*:/, "");
      if (open.push(name) > MAX_NESTING) {
        throw new InputError(
          `the file has elements nested over ${MAX_NESTING} deep, the limit; check that it is the right file`,
        );
      }
      if (name === "Placemark") features.push({ polygons: [], lines: [] });
      if (name === "Polygon") rings = [];
      if (name === "coordinates") content = "";
      hasLink ||= name === "NetworkLink";
    },
    ontext(chunk: string): void {
      if (open.at(-1) === "coordinates") content += chunk;
    },
    onclosetag(): void {
      const name = open.pop();
      const isLine = /^Line(?:arRing|String)$/.test(open.at(-1) ?? "");
      if (name === "coordinates" && isLine) addPoints(pointsIn(content));
      if (name === "Polygon" && rings.length > 0) current().polygons.push(rings);
    },
  };
  new Parser(handler, { xmlMode: true }).write(text);
  if (open.length > 0) {
    throw new InputError(`the KML ends before <${open[0]}> is closed; copy or export it again`);
  }
  // A link stands for features that are not here, so it counts as one without an area.
  return hasLink ? [...features, {}] : features;
}

/** Blanks part the points and commas their numbers, but people also type blanks beside the commas. */
function pointsIn(coordinates: string): number[][] {
  const tuples = coordinates.replace(/\s+/g, " ").replace(/ ?, ?/g, ",").match(/\S+/g) ?? [];
  return tuples.map((tuple) => {
    const values = tuple.split(",").map((value) => (value === "" ? Number.NaN : Number(value)));
    const point = values.slice(0, 2);
    if (point.length === 2 && values.length <= 3 && point.every(Number.isFinite)) return point;
    throw new InputError(
      `"${tuple.slice(0, 40)}" is not a point such as "18.5,62.1"; correct the KML`,
    );
  });
}
