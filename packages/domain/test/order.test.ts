import fc from "fast-check";
import { expect, test } from "vitest";
import { box, hilbertOrder, rankOrder } from "../src/index.ts";

test.each([2, 3])(
  "the Hilbert order of a %dD lattice steps from neighbour to neighbour",
  (dimension) => {
    const nodes = Array.from({ length: 8 ** dimension }, (_, k) =>
      Array.from({ length: dimension }, (_, axis) => ((k >> (3 * axis)) & 7) + 0.5),
    );
    const order = hilbertOrder(nodes.flat(), box(Array(dimension).fill(8)));
    expect(new Set(order).size).toBe(nodes.length);
    const steps = Array.from(order.subarray(1), (id, k) =>
      Math.hypot(...nodes[id].map((value, axis) => value - nodes[order[k]][axis])),
    );
    expect(new Set(steps)).toEqual(new Set([1]));
  },
);

test("rankOrder is a stable sort", () => {
  const values = fc.array(fc.oneof(fc.float({ noNaN: true }), fc.integer({ min: -3, max: 3 })));
  fc.assert(
    fc.property(values, (given) => {
      const list = given.map((value) => value + 0);
      expect([...rankOrder(list)]).toEqual(
        [...list.keys()].sort((a, b) => (list[a] > list[b]) - (list[a] < list[b])),
      );
    }),
    { seed: 1 },
  );
});
