import { lcg, randomSites, shuffledThreads } from "@va/brute-force";
import { box, disc, hilbertOrder, outline } from "@va/domain";
import { expect, test } from "vitest";
import { Diagram, tessellate } from "../src/index.ts";

const COUNT = 4500;
/** Its teeth give the cells on them more corners than a batch has room for. */
const comb = Array.from({ length: 6001 }, (_, k) => [k / 2000, k % 2 ? 0 : 0.001]);

function bytes(arrays) {
  return Object.entries(arrays).map(([name, value]) => [
    name,
    ArrayBuffer.isView(value)
      ? Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString("base64")
      : value,
  ]);
}

function measures({ sizes, perimeters, toCentroids, clearances, facetCount, ...facets }: Diagram) {
  const pairs = facets.pairs.subarray(0, 2 * facetCount);
  const couplings = facets.couplings.subarray(0, facetCount);
  const slopes = facets.slopes.subarray(0, 2 * facets.dimension * facetCount);
  return bytes({ sizes, perimeters, toCentroids, clearances, pairs, couplings, slopes });
}

test.for([
  ["a box", box([3, 2]), true],
  ["a box, with sites in no order", box([3, 2]), false],
  ["a periodic box", box([3, 2], { periodic: ["x", "y"] }), true],
  ["a disc, with empty cells beyond it", disc(2), true],
  ["a comb", outline([...comb, [3, 2], [0, 2]], { coordinates: "planar" }), true],
  ["a cuboid", box([3, 2, 1], { periodic: ["y"] }), true],
  ["a cuboid, with sites in no order", box([3, 2, 1]), false],
])("in %s, cells have the same bits whichever thread makes them", ([, domain, isSorted]) => {
  const { dimension } = domain;
  const drawn = randomSites(COUNT, domain, 1);
  const order = hilbertOrder(drawn, domain);
  const sites = drawn.map((value, k) =>
    isSorted ? drawn[dimension * order[Math.floor(k / dimension)] + (k % dimension)] : value,
  );
  const random = lcg(2);
  const threads = shuffledThreads(3);
  const [alone, shared] = [new Diagram(domain, COUNT), new Diagram(domain, COUNT, threads)];
  for (const spread of [0, 1e-5, 1e-3]) {
    const weights = Float64Array.from({ length: COUNT }, () => spread * random());
    for (const diagram of [alone, shared]) diagram.update(sites, weights);
    expect(measures(shared)).toEqual(measures(alone));
    const keep = spread === 1e-5 ? order.filter((id) => id % 3 > 0) : undefined;
    const cells = shared.cells(keep);
    expect(bytes(cells)).toEqual(bytes(alone.cells(keep)));
    expect(Object.values(cells).some((array) => array.buffer instanceof SharedArrayBuffer)).toBe(
      false,
    );
  }
  expect(threads.calls).toBeGreaterThan(5);

  // No facet is lost where a block had too little room at first.
  if (domain.polygons) return;
  shared.update(sites);
  const contacts = tessellate(sites, domain).across.filter((other) => other >= 0).length;
  expect(Math.abs(2 * shared.facetCount - contacts)).toBeLessThan(3);
});
