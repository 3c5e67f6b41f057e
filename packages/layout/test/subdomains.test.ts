import { box, contains, type Domain, disc, outline } from "@va/domain";
import fc from "fast-check";
import { expect, test } from "vitest";
import { layOutSubdomains, type Subdomain, scatterSites, seededRandom } from "../src/index.ts";

const scales = [1, 0.5, 0.25, 0.125];
const fractions = [0.5315, 0.0756, 0.1618, 0.2311];
const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const sizeOf = ({ min, max }: Pick<Subdomain, "min" | "max">): number =>
  max.reduce((size, high, axis) => size * (high - min[axis]), 1);
const holds = ({ min, max }: Subdomain, point: ArrayLike<number>): boolean =>
  min.every((low, axis) => point[axis] >= low && point[axis] < max[axis]);

/** A channel from corner to corner that fills a hundred-thousandth of its box. */
const channel = outline(
  [
    [
      [
        [0, 0],
        [0.01, 0],
        [1000.01, 1000],
        [1000, 1000],
      ],
    ],
  ],
  { coordinates: "planar" },
);

const DOMAINS: Domain[] = [
  box([100, 100]),
  box([3e-5, 1e-9]),
  box([10, 20], { origin: [-5e3, 7], periodic: ["x", "y"] }),
  box([3, 4, 50], { periodic: ["z"] }),
  disc(20),
  channel,
];

/** The pairs of subdomains that share a side, and whose scales are more than one step apart. */
function countJumps(subdomains: Subdomain[]): number {
  const overlaps = (a: Subdomain, b: Subdomain): number[] =>
    a.min.map((low, axis) => Math.min(a.max[axis], b.max[axis]) - Math.max(low, b.min[axis]));
  const touch = (lengths: number[]): boolean =>
    Math.min(...lengths) > -1e-9 && Math.max(...lengths) > 1e-9;
  return sum(
    subdomains.map(
      (a) => subdomains.filter((b) => b.scale - a.scale > 1 && touch(overlaps(a, b))).length,
    ),
  );
}

test("subdomains tile the bounding box, and give each scale exactly its fraction", () => {
  const shares = fc.array(fc.constantFrom(0, 1e-6, 0.01, 0.25, 1), { maxLength: 5 });
  const layouts = fc.constantFrom("default", "split", "coarse", "mixed");
  fc.assert(
    fc.property(
      fc.constantFrom(...DOMAINS),
      shares,
      layouts,
      fc.nat(),
      (domain, some, kind, seed) => {
        const amounts = [...some, 0.5];
        const options = {
          scales: amounts.map((_, i) => domain.size / 500 / 2 ** i),
          fractions: amounts.map((amount) => amount / sum(amounts)),
          grid: kind === "split" ? kind : kind === "coarse" ? domain.min.map(() => 2) : undefined,
          mixing: kind === "mixed" ? 0.6 : 0,
        };
        const subdomains = layOutSubdomains(domain, options, seededRandom(seed));
        expect(sum(subdomains.map(sizeOf)) / sizeOf(domain)).toBeCloseTo(1, 9);
        options.fractions.forEach((fraction, i) => {
          const sizes = subdomains.filter(({ scale }) => scale === i).map(({ size }) => size);
          expect(sum(sizes) / domain.size).toBeCloseTo(fraction, 8);
        });

        const sites = scatterSites(
          domain,
          { ...options, subdomains, count: 37 },
          seededRandom(seed),
        );
        expect(sites).toHaveLength(37 * domain.dimension);
        for (let k = 0; k < sites.length; k += domain.dimension) {
          expect(contains(domain, sites[k], sites[k + 1])).toBe(true);
          expect(subdomains.filter((part) => holds(part, sites.subarray(k)))).toHaveLength(1);
        }
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});

test("each scale meets only the next, until mixing shuffles them", () => {
  for (let seed = 0; seed < 5; seed++) {
    const [plain, some, all] = [0, 0.3, 1].map((mixing) => {
      const options = { scales, fractions, grid: [20, 20], mixing };
      return countJumps(layOutSubdomains(box([100, 100]), options, seededRandom(seed)));
    });
    expect(plain).toBeLessThanOrEqual(2);
    expect(some).toBeGreaterThan(80);
    expect(all).toBeGreaterThan(1.3 * some);
  }
});

test("the plain split has one slab a scale", () => {
  const options = { scales: [4, 1], fractions: [0.75, 0.25], grid: "split" as const };
  expect(layOutSubdomains(box([2, 8]), options, seededRandom(0))).toEqual([
    { min: [0, 0], max: [2, 2], scale: 1, size: 4 },
    { min: [0, 2], max: [2, 8], scale: 0, size: 12 },
  ]);
});

test("each scale gets its due number of sites, and each subdomain a Poisson number", () => {
  const [domain, random] = [box([40, 40]), seededRandom(3)];
  const subdomains = layOutSubdomains(domain, { scales, fractions, grid: [20, 20] }, random);
  const sites = scatterSites(domain, { subdomains, scales }, random);
  const counts = subdomains.map(() => 0);
  for (let k = 0; k < sites.length; k += 2) {
    const point = [sites[k], sites[k + 1]];
    counts[subdomains.findIndex((part) => holds(part, point))]++;
  }
  scales.forEach((scale, i) => {
    const count = sum(counts.filter((_, j) => subdomains[j].scale === i));
    expect(Math.abs(count - (1600 * fractions[i]) / scale)).toBeLessThan(1.5);
  });
  const dues = subdomains.map(({ size, scale }) => size / scales[scale]);
  const dispersion =
    sum(counts.map((count, j) => (count - dues[j]) ** 2 / dues[j])) / counts.length;
  expect(Math.abs(dispersion - 1)).toBeLessThan(0.25);
});

test("sites are uniform along a thin channel", () => {
  const random = seededRandom(5);
  const subdomains = layOutSubdomains(
    channel,
    { scales: [1], fractions: [1], grid: "split" },
    random,
  );
  const sites = scatterSites(channel, { subdomains, scales: [1], count: 2000 }, random);
  const ys = sites.filter((_, k) => k % 2 === 1).sort();
  expect(Math.max(...ys.map((y, i) => Math.abs(y / 1000 - i / 2000)))).toBeLessThan(0.04);
});

test.each([
  [{ grid: [20] }, /2 whole numbers/],
  [{ grid: [2.5, 3] }, /whole numbers/],
  [{ grid: [1e5, 1e5] }, /use fewer/],
  [{ mixing: 2 }, /from 0 to 1/],
  [{ grid: "split" as const, mixing: 1 }, /nothing to shuffle/],
  [{ fractions: [1] }, /each scale needs a fraction/],
])("%o is refused", (fault, message) => {
  const options = { scales, fractions, ...fault };
  expect(() => layOutSubdomains(box([1, 1]), options, seededRandom(0))).toThrow(message);
});
