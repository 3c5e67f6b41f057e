import type { OptionName } from "@va/core/options";
import { inForce, ON, type Settings } from "./settings.ts";

/** One of the examples that the page opens on. */
export interface Preset {
  readonly title: string;
  readonly detail: string;
  /** What it shows and what to try, above the form. */
  readonly about: string;
  readonly settings: Settings;
  /** The controls that suit it, besides those of its settings. */
  readonly controls: readonly OptionName[];
  /** The formats that suit it, which Download lists first. */
  readonly formats: readonly string[];
}

const PAPER: Settings = { method: "mixture", offset: "nonnegative", subdomains: "20x20" };
const CITED = "of Stadler and De Diego, whose mixture method meets a power law approximately";

/** The first is what the page opens on. */
export const PRESETS: readonly Preset[] = [
  {
    title: "Pack ice",
    detail: "A power law",
    about:
      "Cell areas follow a power law, as those of ice floes do. Change the law, or drop a table of your own sizes on the page.",
    settings: {
      target: "power-law:exponent=1.75,min=0.1,max=40",
      count: "3500",
      method: "nested",
    },
    controls: ["concentration", "mixing", "pin"],
    formats: [".csv", ".geojson", ".png"],
  },
  {
    title: "Sea ice",
    detail: "Floes for a model",
    about:
      "Separate floes with a thickness, to start a model. Areas are in km². The concentration is the share of the sea that is ice.",
    settings: {
      target: "power-law:exponent=1.75,min=8,max=900",
      domain: "gulf-of-bothnia.geojson",
      coordinates: "lonlat",
      unit: "km",
      concentration: "0.75",
      method: "nested",
      gap: "0.2",
      roundCorners: "0.5",
      thickness: "lognormal:mean=0.5,sd=0.2",
    },
    controls: [],
    formats: [".vertices.csv", ".shore.csv", ".geojson"],
  },
  {
    title: "Svalbard",
    detail: "A real coastline",
    about:
      "Cells fill the sea around real islands, with areas in km². Choose another coastline, or drop an outline of your own.",
    settings: {
      target: "power-law:exponent=1.75,min=10,max=1500",
      domain: "svalbard.geojson",
      coordinates: "lonlat",
      unit: "km",
      method: "power",
    },
    controls: ["concentration", "connected"],
    formats: [".geojson", ".csv", ".png"],
  },
  {
    title: "Ice edge",
    detail: "With open water",
    about:
      "A grid gives the share of each part of the sea that is ice. Drop a grid of your own, or type one share for all of it.",
    settings: {
      target: "power-law:exponent=1.8,min=0.5,max=50",
      box: "100x80",
      concentration: "ice-edge.csv",
      method: "nested",
    },
    controls: ["gap", "roundCorners"],
    formats: [".vertices.csv", ".csv", ".png"],
  },
  {
    title: "Grains",
    detail: "Two phases, rolled",
    about:
      "A periodic block of steel with two phases. Its grains are stretched as if by rolling, and each has a crystal orientation.",
    settings: {
      phase: "ferrite:0.75:lognormal:mean=30,sd=9;martensite:0.25:lognormal:mean=18,sd=5",
      measure: "diameter",
      count: "1200",
      dimension: "3",
      periodic: "x,y,z",
      method: "power",
      stretch: "2,1,1",
      orientations: "random",
      voxels: "96x96x96",
    },
    controls: [],
    formats: [".vti", ".yaml", ".inp"],
  },
  {
    title: "Graded disc",
    detail: "Small to large",
    about:
      "Sizes grow from the middle outward, and the points alone give these cells, with no weights.",
    settings: {
      target: "lognormal:mean=1,sd=1",
      count: "2000",
      disc: "25",
      rescale: ON,
      gradient: "radial",
      method: "voronoi",
    },
    controls: ["mixing", "rounding"],
    formats: [".csv", ".svg", ".png"],
  },
  {
    title: "Polycrystal",
    detail: "A cylinder to mesh",
    about:
      "Grains with lognormal diameters fill a cylinder. Very short edges are lengthened, so that Gmsh can mesh it well.",
    settings: {
      target: "lognormal:mean=30,sd=10.5",
      measure: "diameter",
      disc: "150",
      height: "300",
      method: "power",
      minEdge: "0.1",
    },
    controls: ["orientations", "section"],
    formats: [".geo", ".vtu", ".csv"],
  },
  {
    title: "Treemap",
    detail: "A cell for each row",
    about:
      "Each row of a table gets a cell whose area is its amount. Drop a table of your own on the page.",
    settings: {
      sizes: "budget.csv",
      measure: "area",
      oneEach: ON,
      groupBy: "department,service",
      box: "160x130",
      rescale: ON,
    },
    controls: [],
    formats: [".svg", ".png", ".geojson"],
  },
  {
    title: "Example 1",
    detail: "From the paper",
    about: `The first example ${CITED}.`,
    settings: {
      ...PAPER,
      target: "power-law:exponent=1.75,min=0.1,max=2",
      box: "40x40",
      scales: "1,0.5,0.25,0.125",
      nodes: "0.1,0.15,0.2,0.3,0.5,0.75,1,1.5,2",
    },
    controls: ["mixing"],
    formats: [".csv", ".svg", ".png"],
  },
  {
    title: "Example 2",
    detail: "From the paper",
    about: `The second example ${CITED}.`,
    settings: {
      ...PAPER,
      target: "power-law:exponent=1.5,min=0.05,max=2",
      box: "40x40",
      scales: "1,0.5,0.25,0.125,0.0625",
      nodes: "0.05,0.075,0.1,0.15,0.2,0.3,0.5,0.75,1,1.5,2",
    },
    controls: ["mixing"],
    formats: [".csv", ".svg", ".png"],
  },
];

/** The example that makes the same run as these settings, if one does. */
export function presetOf(settings: Settings): Preset | undefined {
  const key = (own: Settings): string => JSON.stringify(inForce(own));
  const wanted = key(settings);
  return PRESETS.find((preset) => key(preset.settings) === wanted);
}

/** The name of an example's file in `examples/thumbnails`. */
export const thumbnailOf = ({ title }: Preset): string =>
  `${title.toLowerCase().replaceAll(" ", "-")}.webp`;
