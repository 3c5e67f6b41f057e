import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import clipping, { type MultiPolygon, type Pair } from "polygon-clipping";
import { feature } from "topojson-client";
import type { Plugin } from "vite";
import { COASTS, type Coast } from "../src/settings/coasts.ts";

/** Serves `samples/*.geojson` in development, and writes the same files into the built site. */
export function coastlines(): Plugin {
  return {
    name: "coastlines",
    configureServer(server) {
      server.middlewares.use("/samples", (request, response, next) => {
        const coast = COASTS.get(request.url?.slice(1) ?? "");
        if (coast) response.end(seaOf(coast));
        else next();
      });
    },
    generateBundle() {
      for (const [file, coast] of COASTS) {
        this.emitFile({ type: "asset", fileName: `samples/${file}`, source: seaOf(coast) });
      }
    },
  };
}

/** The main body of water within a coast's bounds, as GeoJSON. */
export function seaOf({ name, bounds, countries, resolution }: Coast): string {
  const path = createRequire(import.meta.url).resolve(`world-atlas/countries-${resolution}.json`);
  const atlas = JSON.parse(readFileSync(path, "utf8"));
  const geometries = atlas.objects.countries.geometries.filter(
    (country: { properties: { name: string } }) => countries.includes(country.properties.name),
  );
  const [west, south, east, north] = bounds;
  const isWithin = ([lon, lat]: number[]): boolean =>
    lon > west && lon < east && lat > south && lat < north;
  const land = feature(atlas, { type: "GeometryCollection", geometries })
    .features.flatMap(({ geometry }) =>
      geometry.type === "MultiPolygon" ? geometry.coordinates : [],
    )
    .filter(([shore]) => shore.some(isWithin)) as MultiPolygon;
  // The sea has a far longer shore than any inlet that the bounds cut off from it.
  const [sea] = clipping
    .difference([frame(bounds)], land)
    .sort((a, b) => b.flat().length - a.flat().length);
  const coordinates = sea.map((ring) => ring.map((point) => point.map((x) => +x.toFixed(5))));
  const properties = { name, source: "Natural Earth (public domain), through world-atlas" };
  return JSON.stringify({
    type: "Feature",
    properties,
    geometry: { type: "Polygon", coordinates },
  });
}

/** The bounds as a ring, with enough points for its parallels to curve when projected. */
function frame([west, south, east, north]: Coast["bounds"]): Pair[] {
  const longitudes = Array.from({ length: 61 }, (_, k) => west + ((east - west) * k) / 60);
  return [
    ...longitudes.map((lon): Pair => [lon, south]),
    ...longitudes.toReversed().map((lon): Pair => [lon, north]),
  ];
}
