import { bruteCell2, bruteCell3, lcg } from "@va/brute-force";
import { expect } from "vitest";
import { fromSites } from "../src/index.ts";

/** Ways to place site i of `count` in a unit box, given the sites before it. */
export const PLACES = {
  random: ({ point }) => point(),
  clustered: ({ point, i, sites }) =>
    point().map((value, axis) => (i < 4 ? 0.9 * value : sites[i % 4][axis] + 0.01 * value)),
  "in a corner": ({ point }) => point().map((value) => 0.02 * value),
  "in close pairs": ({ point, i, sites }) =>
    point().map((value, axis) => (i % 2 ? sites[i - 1][axis] * (1 - 1e-5 * value) : value)),
  "on a lattice that meets the walls": ({ point, i, count }) =>
    point().map((_, axis, { length }) => {
      const side = Math.ceil(count ** (1 / length));
      return (Math.floor(i / side ** axis) % side) / side;
    }),
  "on a line": ({ point }) => point().map((value, axis) => (axis ? 0.5 : value)),
};

/** Ways to size site i of `count`, before all sizes are scaled to fill the domain. */
export const SIZES = {
  "power-law": ({ random }) => 1 / (1 - 0.999 * random()),
  sorted: ({ i, count }) => 1000 ** (i / count),
  "one-sided": ({ site }) => (site[0] < 0.2 ? 300 : 1),
  "one giant": ({ i, count }) => (i ? 1 : 3 * count),
};

/** Seeded sites in a box of side `scale`, with sizes that fill it. */
export function givenSites({ place, size, dimension, count, seed = 1, scale = 1 }) {
  const random = lcg(seed);
  const point = () => Array.from({ length: dimension }, random);
  const sites = [];
  for (let i = 0; i < count; i++) sites.push(PLACES[place]({ point, i, count, sites }));
  const shares = sites.map((site, i) => SIZES[size]({ random, site, i, count }));
  const unit = scale ** dimension / shares.reduce((a, b) => a + b);
  return {
    sites: Float64Array.from(sites.flat(), (value) => value * scale),
    sizes: shares.map((share) => share * unit),
    box: Array(dimension).fill(scale),
  };
}

/** Solves in a box, and measures some cells by brute force from the weights alone. */
export async function expectSizesInBox(options) {
  const { sites, sizes, box } = options;
  const { cells, domain, report } = await fromSites(options);
  expect(report.converged).toBe(true);
  expect(cells.sites).toEqual(sites);
  const brute = box.length === 2 ? bruteCell2 : bruteCell3;
  const stride = Math.ceil(sizes.length / (box.length === 2 ? 20 : 3));
  for (let id = 0; id < sizes.length; id += stride) {
    const { size } = brute(id, sites, domain, cells.weights);
    expect(Math.abs(size / sizes[id] - 1)).toBeLessThan(1.1e-6);
  }
  return report;
}
