// Example 1 and the three figures of Stadler and De Diego, "A note on generating Voronoi cells with
// a given size distribution".
import { type GenerateOptions, generate } from "@va/core";
import { poissonVoronoi } from "@va/distributions";
import { figure, lawPlot } from "@va/plot";

/** The target of Example 1 in the paper. */
export const PROBLEM = {
  target: "power-law:exponent=1.75,min=0.1,max=2",
  box: [100, 100],
  seed: 1,
} satisfies GenerateOptions;

/** The paper's method, with the scales and nodes that it gives for this target. */
export const BY_MIXTURE = {
  ...PROBLEM,
  method: "mixture",
  scales: [1, 1 / 2, 1 / 4, 1 / 8],
  nodes: [0.1, 0.15, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2],
} satisfies GenerateOptions;

/** The bound on the offset gives the fractions that the paper prints; the small box lets cells show. */
export const AS_PRINTED = {
  ...BY_MIXTURE,
  box: [50, 50],
  offset: "nonnegative",
  subdomains: [20, 20],
} satisfies GenerateOptions;

/** The width of a page of the docs, in pixels. */
const WIDTH = 840;

/** The law of the cells' areas when the sites are uniform, at two scales. */
export function figure1(): string {
  return lawPlot(
    { "s = 1": poissonVoronoi(1), "s = 1/2": poissonVoronoi(1 / 2) },
    { title: "Figure 1: cell areas of uniform points", label: "Cell area" },
  );
}

/** Example 1, with one scale in each subdomain. */
export async function figure2(): Promise<string> {
  const result = await generate({ ...AS_PRINTED, mixing: 0 });
  return figure(result, { title: "Figure 2: Example 1 on 20 × 20 subdomains", width: WIDTH });
}

/** Example 1 with the paper's additional mixing. */
export async function figure3(): Promise<string> {
  const result = await generate({ ...AS_PRINTED, mixing: 0.5 });
  return figure(result, { title: "Figure 3: the same, with additional mixing", width: WIDTH });
}
