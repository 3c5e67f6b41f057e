// What the help says beside the flags. test/docs/help.sweep.ts runs every example.
import type { OptionGroup } from "@va/core/options";

const FORMATS = `
The extension of each file after --out picks its format:
  tables    .csv (a row for each cell); in 2D also .vertices.csv and .shore.csv
  geometry  .geojson (2D), .geo (Gmsh), .vtu (ParaView), .obj (surfaces)
  voxels    .vti and .yaml (DAMASK), .inp (Abaqus)
  others    .svg and .png (a picture), .json (the whole result, to convert)`;

/** What `va generate --help` opens with, above the flags. */
export const GENERATE_OPENING = `Make cells whose sizes follow a distribution. Give the sizes, and either a count
or a region. For example, plain Voronoi cells, 3D grains, and sea-ice floes:

  va generate --target lognormal:mean=1,sd=0.5 --count 1000 --out cells.svg
  va generate --target lognormal:mean=1,sd=0.5 --box 8x8x8 --method power \\
      --out grains.vtu grains.png
  va generate --target power-law:exponent=1.75,min=1,max=100 --box 80x80 \\
      --method nested --concentration 0.8 --out floes.geojson floes.png`;

/** The text below the flags of each command. */
export const HELP = {
  va: `
Examples:
  va generate --target lognormal:mean=1,sd=0.5 --count 1000 --out cells.svg
  va analyze grains.csv
  va generate --sizes grains.csv --count 1000 --method power --out grains.geo

Exit codes: 0 done; 2 bad input, no file touched; 3 the cells were written, but
miss something that you asked for. See "va generate --help" to begin.`,

  generate: FORMATS,

  mixture: `
It prints the share of the region that each density of random points gets, and
makes no cells. For those, use "va generate --method mixture".

Example:
  va mixture --target power-law:exponent=1.75,min=0.1,max=2`,

  analyze: `
The file is a table of sizes, a saved .json result, or polygons as GeoJSON.

Examples:
  va analyze grains.csv --out fit.svg
  va analyze floes.csv --column area --pixel-size 250 --json`,

  convert: `${FORMATS}

Examples, for a result that "va generate" has saved with --out result.json:
  va convert result.json --out cells.geojson cells.vtu
  va convert result.json --picture map --colour-by roundness --out map.png`,

  tessellate: `
Sites are the points that cells grow from. Their table has the columns x and y,
and z in 3D. A column "weight" gives power cells. With --solve, each cell gets
the size in its row.

Examples:
  va tessellate sites.csv --box 100x100 --out cells.geojson
  va tessellate grains.csv --box 100x100 --solve --rescale --out cells.svg`,
} as const;

/** The text below the flags of each topic of `va generate`. */
export const TOPIC_HELP: Readonly<Record<OptionGroup, string>> = {
  distribution: `
Give one of --target, --sizes, --cdf and --histogram. The values are areas in 2D
and volumes in 3D, unless --measure or the name of their column says otherwise.

Laws for --target (each takes min and max; join laws with + and give shares):
  power-law:exponent=1.75,min=0.1,max=2    the density falls as size^-exponent
  tapered-power-law:exponent=2,min=1,cutoff=100
  lognormal:mean=1,sd=0.5    gamma:mean=1,sd=0.5    weibull:shape=2,scale=1
  normal:mean=1,sd=0.2       exponential:mean=1     uniform:min=1,max=2
  constant:value=1

Grains of two sizes, of which nine in ten are small:
  va generate --target normal:mean=10,sd=2,share=0.9+normal:mean=40,sd=5 \\
      --measure diameter --count 500 --method power --out grains.svg`,

  region: `
Give a count or a region, and the other follows. To fix both, add --rescale.

Grains in a periodic cube, and floes of 5 to 200 km² within a coastline:
  va generate --target lognormal:mean=40,sd=14 --measure diameter --count 200 \\
      --dimension 3 --periodic x,y,z --method power --out grains.geo
  va generate --target power-law:exponent=1.75,min=5,max=200 --unit km \\
      --domain strait.geojson --coordinates lonlat --method nested --connected \\
      --out floes.geojson`,

  cells: `
Methods:
  voronoi  for programs that take only points; like sizes lie in patches
  power    for grains: weighted cells, with large and small side by side
  nested   for floes: cells within cells, in 2D, which look like broken ice
  mixture  the method of Stadler and De Diego: fast, but the only one whose
           sizes are not exact

Grains that coarsen along x, and an ensemble of three sets of points:
  va generate --target lognormal:mean=1,sd=0.5 --box 40x20 --method power \\
      --gradient x --out grains.svg
  va generate --target lognormal:mean=1,sd=0.5 --count 1000 --seeds 1-3 \\
      --out 'points-{seed}.csv'`,

  floes: `
Use --method nested for floes. --concentration is the share of the sea that they
cover: a number, or a satellite's map as NetCDF or GeoTIFF.

Floes at least 50 m apart, from areas that were measured in 250 m pixels:
  va generate --sizes floes.csv --pixel-size 250 --domain strait.geojson \\
      --coordinates lonlat --concentration 0.8 --method nested --gap 50 \\
      --round-corners 0.5 --thickness lognormal:mean=1.5,sd=0.5 \\
      --out floes.vertices.csv floes.svg`,

  grains: `
Use --method power for grains. For a mesh without thin elements, add
--min-edge 0.15 and write a .geo file.

A block for DAMASK from the areas in a micrograph, and a steel of two phases:
  va generate --sizes grains.txt --section --count 200 --periodic x,y,z \\
      --method power --orientations random --voxels 64x64x64 \\
      --out rve.vti material.yaml
  va generate --phase ferrite:0.7:lognormal:mean=20,sd=6 \\
      --phase martensite:0.3:lognormal:mean=8,sd=2 --measure diameter \\
      --count 500 --method power --out steel.svg`,

  reading: `
The layout of most files is found without these flags. If a file leaves a doubt,
the error or the warning names the flag that settles it.

Floes from the column "area", which counts pixels of 250 m:
  va generate --sizes floes.csv --column area --pixel-size 250 --count 500 \\
      --method nested --out floes.svg`,

  mixture: `
These flags are for --method mixture, which scatters random points at several
densities. All have defaults. The paper is Georg Stadler and Gonzalo G. De
Diego, "A note on generating Voronoi cells with a given size distribution".

Cells from four densities of your own choice:
  va generate --target power-law:exponent=1.75,min=0.1,max=2 --box 30x30 \\
      --method mixture --scales 1,0.5,0.25,0.125 --out cells.svg`,

  pictures: `
These flags apply to each .svg and .png file after --out. The ipf colours show
which direction of a cubic crystal lies along z, x or y.

A cut through 3D grains, coloured by their orientations:
  va generate --target lognormal:mean=1,sd=0.5 --box 8x8x8 --method power \\
      --orientations random --slice z --picture map --out cut.png`,
};
