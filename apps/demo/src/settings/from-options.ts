import type { SavedOptions } from "@va/core";
import type { Settings } from "./settings.ts";

/** Settings, with the files that they name. */
export interface Setup {
  readonly settings: Settings;
  readonly files: readonly File[];
}

/** The settings of saved options. Data that the options hold become files, named after `stem`. */
export function fromOptions(options: SavedOptions, stem: string): Setup {
  const { sizes, cdf, histogram, domain, concentration, box, subdomains, pin, ...plain } = options;
  const files: File[] = [];
  const file = (name: string, text: string): string => {
    files.push(new File([`${text}\n`], `${stem}-${name}`));
    return `${stem}-${name}`;
  };
  const table = (name: string, rows: readonly unknown[]): string =>
    file(`${name}.csv`, rows.join("\n"));
  const bins = histogram?.counts.map((count, k) => [...histogram.edges.slice(k, k + 2), count]);

  const values = {
    ...plain,
    sizes: sizes && table("sizes", ["size", ...sizes]),
    cdf: cdf && table("cdf", ["size,cumulative", ...cdf.values.map((x, k) => [x, cdf.shares[k]])]),
    histogram: bins && table("histogram", ["lower,upper,count", ...bins]),
    domain:
      domain &&
      file("outline.geojson", JSON.stringify({ type: "MultiPolygon", coordinates: domain })),
    concentration: Array.isArray(concentration)
      ? table("concentration", concentration)
      : concentration,
    box: box?.join("x"),
    subdomains: typeof subdomains === "string" ? subdomains : subdomains?.join("x"),
    pin: pin?.map(({ at, size }) => [...at, size]).join(";"),
  };
  const texts = Object.entries(values).map(([key, value]) => [key, String(value ?? "")]);
  const given = texts.filter(([, text]) => text !== "" && text !== "false");
  return { settings: Object.fromEntries(given), files };
}
