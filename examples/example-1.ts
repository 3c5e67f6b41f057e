import type { GenerateOptions } from "@va/core";

/** The target of Example 1 in Stadler and De Diego's paper. */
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
