import { box } from "@va/domain";
import { expect, test } from "vitest";
import { DiscGrid } from "../src/disc-grid.ts";
import { seededRandom } from "../src/random.ts";

test.each([
  [[9, 5], []],
  [
    [9, 5],
    ["x", "y"],
  ],
  [[30, 0.4], ["y"]],
  [[4, 3, 5], []],
  [
    [4, 3, 5],
    ["x", "z"],
  ],
])("the room in a box of %j, periodic in %j, is that found by brute force", (sides, periodic) => {
  const domain = box(sides, { periodic, origin: sides.map(() => -7) });
  const random = seededRandom(1);
  // Some points lie on the box's faces, and some radii are within the margin or wider than the box.
  const share = () => Math.min(Math.max(1.2 * random() - 0.1, 0), 1);
  const anywhere = () =>
    Float64Array.from([0, 1, 2], (k) => (sides[k] ? sides[k] * share() - 7 : 0));
  const gap = (point, { centre, radius }) => {
    const apart = sides.map((side, axis) => {
      const direct = Math.abs(point[axis] - centre[axis]);
      return domain.periodic[axis] ? Math.min(direct, side - direct) : direct;
    });
    return Math.hypot(...apart) - radius;
  };

  const grid = new DiscGrid(domain, 200, 40, 0.3);
  const discs = [];
  for (let k = 0; k < 200; k++) {
    const point = anywhere();
    const radius = 12 * random() ** 6;
    const room = Math.min(radius, ...discs.map((disc) => gap(point, disc)));
    // Inside a disc it is enough to learn that there is no room.
    const found = grid.room(point, radius, 0);
    expect(Math.max(found, 0)).toBeCloseTo(Math.max(room, 0), 12);
    discs.push({ centre: point, radius: 0.6 * random() ** 3 });
    grid.add(point, discs[k].radius);
  }
});
