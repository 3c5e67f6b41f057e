import { type OptionName, optionTable } from "@va/core/options";

/** The values of a menu, each with its title. The empty value stands for the default. */
export type Choices = readonly (readonly [value: string, title: string])[];

/** Where the page's control for an option departs from what the table of options gives. */
export interface Control {
  readonly label?: string;
  readonly placeholder?: string;
  /** Titles for the values of a menu, and under `""` for its default. */
  readonly titles?: Readonly<Record<string, string>>;
  /** Whether it takes a whole row. */
  readonly wide?: boolean;
  /**
   * Set where a part of the form places the control itself; a text is the label of a control that
   * serves several options. Any other option goes in the folded section of its group.
   */
  readonly placed?: true | string;
}

const placed = true;
const wide = true;

/** An option that is not listed here gets a plain control. */
export const CONTROLS: { readonly [Name in OptionName]?: Control } = {
  target: { placed },
  sizes: { placed: "Read as" },
  cdf: { placed: "Read as" },
  histogram: { placed: "Read as" },
  phase: { placed: "Split into phases" },
  measure: { placed },
  weighting: { placed },
  section: { placed, wide, label: "Measured on a plane cut through 3D grains" },

  oneEach: { placed },
  groupBy: { placed },

  column: { placed },
  shareColumn: { placed },
  bins: { titles: { centre: "By centre", lower: "By lower edge", upper: "By upper edge" } },
  amounts: { titles: { share: "Shares", density: "Per size", "log-density": "Per log size" } },
  sizeScale: { titles: { linear: "Linear", phi: "Phi", mesh: "US mesh", tyler: "Tyler mesh" } },
  sheet: { placeholder: "automatic" },
  pixelSize: { placeholder: "1" },
  factor: { placeholder: "1" },

  count: { placed, label: "Number of cells", placeholder: "" },
  box: { placed: "Shape" },
  disc: { placed: "Shape" },
  domain: { placed: "Shape" },
  dimension: { placed: "Shape" },
  height: { placed, wide, label: "Height, for a 3D prism", placeholder: "none" },
  origin: { wide },
  stretch: { wide, label: "Stretch along the axes", placeholder: "none" },
  coordinates: { titles: { auto: "From the values", lonlat: "Degrees", planar: "Lengths" } },
  unit: { label: "Unit, for degrees", titles: { m: "m and m²", km: "km and km²" } },
  periodic: { placed, label: "Periodic along" },
  wrap: { placed, label: "Wrap the cells into the box" },
  connected: { label: "Make each cell one piece" },
  rescale: { placed, label: "Scale the sizes to fill the domain" },

  method: { placed },
  seed: { placed, placeholder: "1" },
  mixing: { placed },
  concentration: { placed, placeholder: "1" },
  pin: { placed: "New pin", label: "Pinned cells" },
  rounding: { label: "Rounding steps", placeholder: "0" },
  minEdge: { wide, label: "Shortest edge, as a share of a diameter", placeholder: "any" },
  tolerance: { placeholder: "1e-6" },
  gradient: {
    wide,
    label: "Sizes grow",
    titles: { "": "Nowhere", x: "Along x", y: "Along y", z: "Along z", radial: "Outward" },
  },

  gap: { placeholder: "none" },
  roundCorners: { placeholder: "0" },
  thickness: { wide, placeholder: "lognormal:mean=1.5,sd=0.5" },

  voxels: { placeholder: "for .vti and .inp" },
  extrude: { placeholder: "flat" },

  orientations: { wide, placeholder: "random, or fibre:hkl=111,axis=z,spread=10" },
  angleColumns: { wide, placeholder: "automatic" },

  scales: { wide, placeholder: "from the target" },
  nodes: { wide, placeholder: "from the target" },
  quadrature: { label: "Node weights", placeholder: "all 1" },
  offset: { label: "Offset A", titles: { nonnegative: "A ≥ 0" } },
  parameters: { label: "Gamma law", titles: { 2: "2 parameters", 3: "3 parameters" } },
  subdomains: { placeholder: "20x20 or split" },
};

/** What an option's menu calls one of its values; the empty value stands for the default. */
export function titleOf(name: OptionName, value: string): string {
  const word = value || "automatic";
  return CONTROLS[name]?.titles?.[value] ?? word[0].toUpperCase() + word.slice(1);
}

/** What the page calls an option, on its control and in messages. */
export function labelOf(name: OptionName): string {
  return CONTROLS[name]?.label ?? optionTable[name].label;
}
