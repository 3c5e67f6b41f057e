import { expect, test } from "vitest";
import { conflicts, orientation } from "../src/triangulation/predicates.ts";
import { Triangulation, UNUSED } from "../src/triangulation/triangulation.ts";

const SIDE = 14;
const COUNT = SIDE * SIDE;

function lehmer(seed) {
  let state = 48271 * seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

function triangulated(place) {
  const triangulation = new Triangulation(COUNT);
  for (let p = 0; p < COUNT; p++) triangulation.points.set(place(p), 3 * p);
  triangulation.points.set([-99, -60, 0, 99, -60, 0, 0, 99, 0], 3 * COUNT);
  triangulation.rebuild(Uint32Array.from({ length: COUNT }, (_, p) => p));
  return triangulation;
}

/** Checks by brute force that the triangles tile the frame and that no point conflicts with any. */
function presentIfRegular({ points, corners, twins, end }) {
  const present = new Set();
  const faults = [];
  let triangles = 0;
  for (let t = 0; t < end; t += 4) {
    if (corners[t] === UNUSED) continue;
    triangles++;
    const [a, b, c] = corners.subarray(t, t + 3);
    present.add(a).add(b).add(c);
    if (orientation(points, a, b, c) <= 0) faults.push(`${t} is inverted`);
    for (let k = 0; k < 3; k++) {
      const [twin, to] = [twins[t + k], corners[t + ((k + 1) % 3)]];
      const isLinked = twin < 0 ? to >= COUNT : twins[twin] === t + k && corners[twin] === to;
      if (!isLinked) faults.push(`${t + k} has the wrong twin`);
    }
    for (let p = 0; p < COUNT; p++) {
      const isCorner = p === a || p === b || p === c;
      if (!isCorner && conflicts(points, a, b, c, p)) faults.push(`${p} conflicts with ${t}`);
    }
  }
  expect(faults).toEqual([]);
  expect(triangles).toBe(2 * present.size - 5);
  return present.size - 3;
}

const anywhere = (random) => [SIDE * random(), SIDE * random(), 0];
const onLattice = (_, p) => [p % SIDE, Math.floor(p / SIDE), 0];
const one = (random) => 3 * Math.floor(COUNT * random());

test.each([
  [
    "all points move a little",
    anywhere,
    (points, random) => {
      for (let k = 0; k < 3 * COUNT; k++) if (k % 3 < 2) points[k] += 0.2 * (random() - 0.5);
    },
  ],
  [
    "a point jumps over its neighbours",
    anywhere,
    (points, random) => {
      points[one(random)] += random() < 0.5 ? 2 : -2;
    },
  ],
  [
    "points of a lattice land on its lines and on each other",
    onLattice,
    (points, random) => {
      for (let n = 0; n < 3; n++) points[one(random) + (n & 1)] += random() < 0.5 ? 1 : -0.5;
    },
  ],
  [
    "weights on a lattice tie",
    onLattice,
    (points, random) => {
      for (let n = 0; n < 8; n++) points[one(random) + 2] = Math.floor(3 * random());
    },
  ],
])("a repair is enough, and exact, when %s", (_, place, change) => {
  let repairs = 0;
  for (let seed = 1; seed <= 4; seed++) {
    const random = lehmer(seed);
    const triangulation = triangulated((p) => place(random, p));
    for (let step = 0; step < 10; step++) {
      change(triangulation.points, random);
      if (triangulation.repair()) repairs++;
      else triangulation.rebuild(Uint32Array.from({ length: COUNT }, (_, p) => p));
      presentIfRegular(triangulation);
    }
  }
  expect(repairs).toBeGreaterThanOrEqual(36);
});

test("a repair hides the points around a heavy one, and brings them back", () => {
  const random = lehmer(1);
  const triangulation = triangulated((p) => (p === 0 ? [7, 7, 0] : anywhere(random)));
  triangulation.points[2] = 6;
  expect(triangulation.repair()).toBe(true);
  expect(presentIfRegular(triangulation)).toBeLessThan(COUNT - 5);
  triangulation.points[2] = 0;
  expect(triangulation.repair()).toBe(true);
  expect(presentIfRegular(triangulation)).toBe(COUNT);
});

test("a repair gives up when all points are new", () => {
  const random = lehmer(1);
  const triangulation = triangulated(() => anywhere(random));
  for (let p = 0; p < COUNT; p++) triangulation.points.set(anywhere(random), 3 * p);
  expect(triangulation.repair()).toBe(false);
});
