// The paper's Example 1 by its own method, beside the same target by the exact default method.
import { generate, type Report } from "@va/core";
import { writeCsv, writeGeoJson } from "@va/io";
import { figure, sideBySide } from "@va/plot";
import { BY_MIXTURE, PROBLEM } from "./paper.ts";
import { save, savePicture } from "./save.ts";

const FIGURES: Record<string, (report: Report) => string | undefined> = {
  "": ({ method }) => method,
  cells: ({ count }) => count.toLocaleString("en"),
  "outside [0.1, 2]": ({ shareOutside }) => `${(100 * (shareOutside ?? 0)).toFixed(1)}%`,
  "KS distance, all cells": ({ ks }) => ks?.toPrecision(2),
  "KS distance, in range": ({ ksInRange }) => ksInRange?.toPrecision(2),
  "fitted exponent": ({ exponent }) => exponent?.toFixed(3),
  "largest size error": ({ maxError }) => maxError?.toExponential(1),
  "mean roundness": ({ meanRoundness }) => meanRoundness.toFixed(2),
};

console.log(`Example 1: ${PROBLEM.target} in a ${PROBLEM.box.join("x")} box\n`);
const paper = await generate(BY_MIXTURE);
const exact = await generate(PROBLEM);
const results = [paper, exact];
for (const [name, read] of Object.entries(FIGURES)) {
  const columns = results.map(({ report }) => (read(report) ?? "-").padStart(12));
  console.log(`  ${name.padEnd(24)}${columns.join("")}`);
}

console.log("\nThe cells, and the figure of them beside their size distribution:");
for (const result of results) {
  await save(`example-1-${result.report.method}.csv`, writeCsv(result));
  await save(`example-1-${result.report.method}.geojson`, writeGeoJson(result));
}
const colourRange = [0.05, 3] as const;
const figures = [
  figure(paper, { title: "mixture: the paper's method", colourRange }),
  figure(exact, { title: "voronoi: exact sizes, the default method", colourRange }),
];
await savePicture("example-1", sideBySide(figures, { columns: 1 }));
