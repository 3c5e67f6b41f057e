import { expect, test } from "vitest";
import { Outcomes } from "../src/ensemble/outcomes.ts";
import { memoryBound, share } from "../src/ensemble/resources.ts";
import { parseSeeds, saySeeds } from "../src/ensemble/seeds.ts";

test("every set of small seeds is said in a list that gives it back", () => {
  for (let bits = 1; bits < 256; bits++) {
    const seeds = [0, 1, 2, 3, 4, 5, 6, 7].filter((seed) => (bits >> seed) & 1);
    expect(parseSeeds(saySeeds(seeds).split(" ")[1])).toEqual(seeds);
  }
  expect(saySeeds(parseSeeds("10, 7-9,1,5"))).toBe("seeds 1,5,7-10");
});

test.each([
  [64, 1, 1000, { members: 64, threads: 1 }],
  [8, 1, 3, { members: 3, threads: 2 }],
  [64, 1, 2, { members: 2, threads: 8 }],
  [8, 40, 1000, { members: 2, threads: 4 }],
  [8, 500, 1000, { members: 1, threads: 8 }],
])("%i threads, members of %i%% of the memory, %i left", (threads, each, left, expected) => {
  expect(share({ threads, memory: 100 }, each, left)).toEqual(expected);
});

test("the memory that is allowed a member follows its cells, and is most when they are unknown", () => {
  const bounds = [
    { count: Number.NaN },
    { count: 1000 },
    { count: 1e6 },
    { count: 1e6, concentration: 0.4 },
    { box: [9, 9] },
    { box: [9, 9, 9] },
  ].map(memoryBound);
  expect(bounds.slice(1).every((bound, k) => bound > bounds[k])).toBe(true);
  expect(bounds[2]).toBeGreaterThan(1.5e9);
});

test("a region is allowed the memory of the cells that fill it", () => {
  const target = "uniform:min=1,max=3";
  const domain = [
    [
      [
        [0, 0],
        [4000, 0],
        [0, 1000],
      ],
    ],
  ];
  for (const region of [{ box: [2000, 1000] }, { disc: Math.sqrt(2e6 / Math.PI) }, { domain }]) {
    expect(memoryBound({ target, ...region }) / memoryBound({ count: 1e6 })).toBeCloseTo(1, 6);
  }
});

const made = (converged) => ({ report: { converged }, fileNotices: [] });
const early = (error) => ({ error, refused: "early" });
const late = (error) => ({ error, refused: "late" });
const died = { error: "killed" };

function outcomesOf(list, count = list.length) {
  const outcomes = new Outcomes(Array.from({ length: count }, (_, seed) => seed));
  for (const [seed, outcome] of list.entries()) if (outcome) outcomes.add(seed, outcome);
  return outcomes;
}

test.each([
  [[early("a")], false],
  [[early("a"), early("b")], true],
  [[early("a"), early("a"), made(true)], false],
  [[undefined, early("a"), early("a")], false],
  [[..."aaaa"].map(late), false],
  [[..."aaaaa"].map(late), true],
  [[..."aaaab"].map(late), false],
  [Array(5).fill(died), false],
])("whether %j shows a fault of the command", (list, isCommon) => {
  expect(outcomesOf(list, 100).commonFault() !== undefined).toBe(isCommon);
});

test.each([
  [[made(true), made(true)], 0],
  [[made(true), made(false)], 3],
  [[late("a"), made(true)], 3],
  [[died, late("a")], 3],
  [[late("a"), late("b")], 2],
])("the exit code of %j", (list, code) => {
  expect(outcomesOf(list).exitCode()).toBe(code);
});
