// What the help shows after the flags.
import type { OptionGroup } from "@va/core/options";

const FORMATS = `
Formats:
  .csv           a row a cell              .geo   Gmsh geometry
  .vertices.csv  a row a vertex (2D)       .vtu   VTK, for ParaView
  .geojson       a feature a cell (2D)     .obj   Wavefront surfaces
  .json          the whole result          .svg, .png  a picture
  .vti, .yaml    voxels for DAMASK         .inp   voxels for Abaqus
  .shore.csv     the outline (2D)`;

/** The text of each command. */
export const HELP = {
  va: `
Examples:
  va generate --target lognormal:mean=1,sd=0.5 --count 1000 --out cells.svg
  va analyze grains.csv
  va generate --sizes grains.csv --count 5000 --out cells.csv cells.geo

Exit codes: 0 done; 2 bad input, no file touched; 3 something was not reached.
See "va generate --help" to begin.`,

  generate: `
Give a distribution and either a count or a region; the other follows.

Examples:
  va generate --target lognormal:mean=1,sd=0.5 --count 1000 --out cells.svg
  va generate --sizes floes.csv --domain strait.geojson --out floes.geojson
${FORMATS}`,

  mixture: `
Example:
  va mixture --target power-law:exponent=1.75,min=0.1,max=2`,

  analyze: `
The file is a table of sizes, a saved .json result, or polygons as GeoJSON.

Examples:
  va analyze grains.csv --out fit.svg
  va analyze floes.xlsx --column area --pixel-size 250 --json`,

  convert: `${FORMATS}

Examples:
  va convert result.json --out cells.geojson cells.vtu
  va convert grains.json --slice z=0.5 --picture map --out section.png`,

  tessellate: `
The table has the columns x,y[,z] and perhaps weight or size.

Examples:
  va tessellate sites.csv --box 100x100 --out cells.geojson
  va tessellate grains.csv --box 100x100 --solve --rescale --out cells.svg`,
} as const;

/** The text of the topics of `va generate` that need more than their flags. */
export const TOPIC_HELP: { readonly [Group in OptionGroup]?: string } = {
  distribution: `
Laws (any takes min and max; join laws with + and give each a share):
  power-law:exponent=1.75,min=0.1,max=2    the density falls as size^-exponent
  tapered-power-law:exponent=2,min=1,cutoff=100
  lognormal:mean=1,sd=0.5    gamma:mean=1,sd=0.5    weibull:shape=2,scale=1
  normal:mean=1,sd=0.2       exponential:mean=1     uniform:min=1,max=2
  constant:value=1`,

  region: `
Example:
  va generate --target lognormal:mean=1,sd=0.35 --measure diameter --count 1000 \\
      --dimension 3 --periodic x,y,z --method power --out grains.geo grains.png`,

  cells: `
Methods:
  voronoi  ordinary Voronoi cells of exact sizes
  power    weighted cells of exact sizes; large and small lie side by side
  nested   power cells within power cells, in 2D; they look like broken ice
  mixture  the method of Stadler and De Diego; fast, with approximate sizes

An ensemble, across the cores:
  va generate --target lognormal:mean=1,sd=0.5 --count 1000 --seeds 1-100 \\
      --out 'cells-{seed}.csv'`,
};
