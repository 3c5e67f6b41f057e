import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { type GenerateOptions, generate, type Result } from "@va/core";
import { writeGeo } from "@va/io";

/** A triangle or tetrahedron: x, y and z of each corner in turn, and Gmsh's gamma. */
interface Element {
  readonly corners: readonly number[];
  readonly quality: number;
}

/** Grains, their elements, and a title that names their `minEdge`. */
export interface Mesh {
  readonly result: Result;
  readonly elements: readonly Element[];
  readonly title: string;
}

/**
 * Meshes grains with Gmsh in the current folder, and prints how many elements have a quality under `poor`.
 * Gmsh's `.pos` format lists each element with its quality.
 */
export async function mesh(options: GenerateOptions, poor: number): Promise<Mesh> {
  const result = await generate(options);
  if (!result.report.converged) throw new Error(result.report.warnings.join(" "));
  const { dimension } = result.domain;
  const printQuality = "Print.PostElementary = 0; Print.PostGamma = 1;\n";
  writeFileSync("slivers.geo", [...writeGeo(result), printQuality].join(""));
  execFileSync("gmsh", [`-${dimension}`, "slivers.geo", "-v", "1", "-o", "slivers.pos"]);
  const pattern = dimension === 2 ? /^ST\((.*)\)\{([^,]*)/gm : /^SS\((.*)\)\{([^,]*)/gm;
  const elements: Element[] = Array.from(
    readFileSync("slivers.pos", "utf8").matchAll(pattern),
    ([, corners, quality]) => ({
      corners: corners.split(",").map(Number),
      quality: Number(quality),
    }),
  );
  const worst = elements.reduce((a, b) => (b.quality < a.quality ? b : a));
  const few = elements.filter(({ quality }) => quality < poor).length;
  const title = options.minEdge ? `--min-edge ${options.minEdge}` : "Without --min-edge";
  console.log(
    `${dimension}D, ${title}: ${elements.length} elements, ${few} under ${poor}, worst ${worst.quality.toPrecision(2)}`,
  );
  return { result, elements, title };
}
