// Redraws the three figures of Stadler and De Diego, "A note on generating Voronoi cells with a
// given size distribution".
import { generate } from "@va/core";
import { poissonVoronoi } from "@va/distributions";
import { figure, lawPlot } from "@va/plot";
import { BY_MIXTURE } from "./example-1.ts";
import { savePicture } from "./save.ts";

// The bound on the offset gives the fractions that the paper prints; the small box lets cells show.
const asPrinted = {
  ...BY_MIXTURE,
  box: [50, 50],
  offset: "nonnegative",
  subdomains: [20, 20],
} as const;
const plain = await generate({ ...asPrinted, mixing: 0 });
const mixed = await generate({ ...asPrinted, mixing: 0.5 });

const fractions = plain.mixture?.fractions.map((fraction) => fraction.toFixed(3));
console.log(`Example 1 has the area fractions ${fractions?.join(", ")}. The figures:`);
await savePicture(
  "paper-figure-1",
  lawPlot(
    { "s = 1": poissonVoronoi(1), "s = 1/2": poissonVoronoi(1 / 2) },
    { title: "Figure 1: cell areas of uniform points", label: "Cell area" },
  ),
);
await savePicture(
  "paper-figure-2",
  figure(plain, { title: "Figure 2: Example 1 on 20 × 20 subdomains" }),
);
await savePicture(
  "paper-figure-3",
  figure(mixed, { title: "Figure 3: the same, with additional mixing" }),
);
