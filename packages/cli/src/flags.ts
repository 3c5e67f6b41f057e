// The flags of all commands, in the groups that the help shows.
import type { SavedOptions } from "@va/core";
import type { HistogramOptions, SitesTableOptions } from "@va/io";
import type { Plane } from "@va/plot";
import { Option } from "commander";
import * as parse from "./values.ts";

/** The flags that only steer the drawing of .svg and .png files. */
export interface PictureFlags {
  readonly picture?: "figure" | "map" | "distribution";
  readonly title?: string;
  readonly width?: number;
  readonly slice?: Plane;
  readonly kind?: "density" | "cumulative";
  readonly labelUnit?: string;
  readonly bare?: boolean;
  readonly background?: string;
}

/** What commander hands to a command: the library's options, with file names in place of data. */
export interface Flags
  extends Omit<SavedOptions, "sizes" | "cdf" | "histogram" | "domain" | "concentration">,
    HistogramOptions,
    SitesTableOptions,
    PictureFlags {
  readonly sizes?: string;
  readonly cdf?: string;
  readonly histogram?: string;
  readonly domain?: string;
  readonly concentration?: number | string;
  readonly config?: string;
  readonly tailMin?: number;
  readonly out?: readonly string[];
  readonly json?: boolean;
  readonly quiet?: boolean;
}

type Parser = (text: string, earlier: never) => unknown;

function flag(usage: string, help: string, value?: Parser | readonly string[]): Option {
  const option = new Option(usage, help);
  if (typeof value === "function") return option.argParser(value as (text: string) => unknown);
  return value ? option.choices(value) : option;
}

/** Every flag by the name of its option. Made afresh, since commander changes what it is given. */
export function createFlags(): Record<keyof Flags, Option> {
  return {
    target: flag("--target <spec>", "a law, such as lognormal:mean=1,sd=0.5"),
    sizes: flag("--sizes <file>", "measured sizes: CSV, text, JSON or xlsx"),
    cdf: flag("--cdf <file>", "a cumulative curve or a sieve table"),
    histogram: flag("--histogram <file>", "bins and their counts"),
    measure: flag("--measure <what>", "what the values are", [
      "area",
      "volume",
      "diameter",
      "radius",
    ]),
    weighting: flag("--weighting <by>", "how shares are counted; sieves weigh by size", [
      "number",
      "size",
    ]),

    column: flag("--column <name>", "the column of values, by name or number"),
    shareColumn: flag("--share-column <name>", "the column of shares or counts"),
    axes: flag("--axes <names>", "the columns of the coordinates, as in XM,YM", parse.names),
    bins: flag("--bins <place>", "what a histogram's values mark", ["centre", "lower", "upper"]),
    sheet: flag("--sheet <name>", "the sheet of a workbook, by name or number"),
    decimal: flag("--decimal <mark>", "the decimal mark", ["point", "comma"]),
    pixelSize: flag(
      "--pixel-size <length>",
      "the side of a pixel, for values in pixels",
      parse.number,
    ),
    factor: flag("--factor <number>", "multiply the values, to change their unit", parse.number),

    count: flag("--count <n>", "the number of cells", parse.number),
    box: flag("--box <sides>", "a box: 100x50, or 1x1x1 for 3D", parse.sides),
    disc: flag("--disc <radius>", "a disc", parse.number),
    origin: flag("--origin <x,y>", "the box's low corner or the disc's centre", parse.point),
    domain: flag("--domain <file>", "an outline: GeoJSON, WKT or a list of x,y"),
    coordinates: flag("--coordinates <kind>", "how to read outlines", ["auto", "lonlat", "planar"]),
    unit: flag("--unit <unit>", "the unit of length for longitude/latitude", ["m", "km"]),
    dimension: flag(
      "--dimension <2|3>",
      "the number of axes, where no region is given",
      parse.twoOrThree,
    ),
    periodic: flag("--periodic <axes>", "the axes of a box that wrap around: x,y", parse.axes),
    wrap: flag("--wrap", "cut cells at periodic edges, into the box"),
    connected: flag("--connected", "make every cell one polygon without holes"),
    rescale: flag("--rescale", "scale the sizes to fit; keep only their shape"),

    method: flag("--method <name>", "see below; voronoi by default", [
      "mixture",
      "voronoi",
      "power",
    ]),
    mixing: flag("--mixing <0..1>", "from like sizes together to fully mixed", parse.number),
    rounding: flag(
      "--rounding <steps>",
      "extra steps towards rounder cells, 0 to 100",
      parse.number,
    ),
    tolerance: flag(
      "--tolerance <error>",
      "the largest relative size error; 1e-6 by default",
      parse.number,
    ),
    seed: flag("--seed <n>", "repeat a run; without it, one is drawn", parse.number),
    concentration: flag(
      "--concentration <share|file>",
      "the share that cells cover, or a grid of shares",
      parse.shareOrFile,
    ),
    gradient: flag("--gradient <axis>", "sizes grow this way", ["x", "y", "z", "radial"]),
    pin: flag("--pin <x,y,size>", "a cell of this size here (power); repeatable", parse.pins),
    solve: flag("--solve", "solve for weights that give the table's sizes"),
    tailMin: flag("--tail-min <value>", "where the power-law tail starts", parse.number),

    scales: flag("--scales <list>", "the mean cell size of each component", parse.list),
    nodes: flag("--nodes <list>", "the sizes at which the fit is made", parse.list),
    quadrature: flag("--quadrature <list>", "a weight for each node", parse.list),
    offset: flag("--offset <bound>", "the offset A; the paper bounds it", ["free", "nonnegative"]),
    parameters: flag("--parameters <2|3>", "the form of the Poisson-Voronoi law", parse.twoOrThree),
    subdomains: flag(
      "--subdomains <20x20|split>",
      "a grid of subdomains, or one a scale",
      parse.subdomains,
    ),

    picture: flag("--picture <what>", "what to draw", ["figure", "map", "distribution"]),
    title: flag("--title <text>", "a heading"),
    width: flag("--width <pixels>", "the width; a PNG has twice as many pixels", parse.pixels),
    slice: flag("--slice <z=0.5>", "in 3D, a section in place of the box's faces", parse.plane),
    kind: flag("--kind <plot>", "how to plot the sizes", ["density", "cumulative"]),
    labelUnit: flag("--label-unit <unit>", "the unit of length in labels, such as µm"),
    bare: flag("--bare", "the map alone, without axes or colour bar"),
    background: flag("--background <colour>", "the colour of the page, or none", parse.colour),

    out: flag("-o, --out <file...>", "files to write; the extension picks the format"),
    config: flag("--config <file>", "options as JSON, or a saved result; flags win"),
    json: flag("--json", "print the report as JSON"),
    quiet: flag("-q, --quiet", "print no summary, notes or progress"),
  };
}
