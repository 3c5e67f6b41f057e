/** A stretch of sea that the build cuts out of Natural Earth's coastlines. */
export interface Coast {
  readonly name: string;
  /** West, south, east and north, in degrees. */
  readonly bounds: readonly [number, number, number, number];
  /** The countries that have land within the bounds. */
  readonly countries: readonly string[];
  readonly resolution: "10m" | "50m";
}

/** The coasts, by the names of their files. */
export const COASTS: ReadonlyMap<string, Coast> = new Map([
  [
    "svalbard.geojson",
    { name: "Svalbard", bounds: [5, 75.9, 34.5, 81.1], countries: ["Norway"], resolution: "10m" },
  ],
  [
    "gulf-of-bothnia.geojson",
    {
      name: "Gulf of Bothnia",
      bounds: [16.5, 60.4, 26, 66.2],
      countries: ["Sweden", "Finland", "Åland"],
      resolution: "50m",
    },
  ],
  [
    "hudson-bay.geojson",
    {
      name: "Hudson Bay",
      bounds: [-96, 50.5, -75.5, 64],
      countries: ["Canada"],
      resolution: "50m",
    },
  ],
]);
