import { computed, signal } from "@preact/signals";
import type { ColourOptions } from "@va/plot";
import type { JSX } from "preact";
import { main } from "../runs.ts";
import type { Outcome } from "../work/library.worker.ts";
import { MapMenu } from "./map-menu.tsx";
import { view } from "./tools.tsx";

const chosen = signal("");
/** The choice of white floes on dark water. */
const ICE = "white-ice";

/** What the result on show can be coloured by: each name, with its title. */
const choices = computed(() => {
  const result = main.output.value?.result;
  const titles = new Map([["size", "Size"]]);
  // A subdomain has a mean size, and nothing else.
  if (view.value.subdomains && result?.mixture) return titles;
  titles.set("roundness", result?.cells.dimension === 3 ? "Sphericity" : "Roundness");
  if (result?.cells.dimension === 2) titles.set(ICE, "White ice");
  if (main.output.value?.isOriented) {
    titles
      .set("ipf", "Orientation (IPF z)")
      .set("ipf-x", "Orientation (IPF x)")
      .set("ipf-y", "Orientation (IPF y)");
  }
  for (const { name } of result?.columns ?? []) titles.set(name, name);
  return titles;
});

/** What the colours show. The user's choice is kept while a result lacks it. */
export const colourBy = computed(() => {
  const outcome = main.output.value;
  const wishes = [chosen.value, outcome?.result.options.gap ? ICE : "", outcome?.colourBy ?? ""];
  return wishes.find((name) => choices.value.has(name)) ?? "size";
});

/** How to colour an outcome. Sizes keep the range that its plots and other maps share. */
export function colourOptions({ range }: Outcome, by?: string): ColourOptions {
  // Maps without a choice are those of the comparison, which share one look.
  if (by === undefined) return { colourRange: range, look: "plain" };
  return by === "size" ? { colourBy: by, colourRange: range } : pictureOptions(by);
}

/** A choice of the menu, as the options of a picture. */
export function pictureOptions(by: string): ColourOptions {
  return by === ICE ? { look: "ice" } : { colourBy: by };
}

/** The menu of what the map and the downloaded figure are coloured by. */
export function ColourBy(): JSX.Element {
  return (
    <MapMenu label="Colour by" value={colourBy.value} choices={choices.value} chosen={chosen} />
  );
}
