import { expect, test } from "vitest";
import { Workspace } from "../src/linear/workspace.ts";
import { loopsOf } from "../src/products/compiled.ts";
import * as loops from "../src/products/loops.ts";

const [NODES, EDGES] = [4000, 6000];
/** The arrays that each loop takes after the edges: single (f) or double (d) precision, or groups (i). */
const ARGUMENTS = {
  addFlows: "fdd",
  substituteForward: "fdd",
  substituteBack: "fdd",
  addFromEarlier: "fdd",
  addFromLater: "fdid",
  addGains2: "fdd",
  addGains3: "fdd",
  addMoves2: "ffdd",
  addMoves3: "ffdd",
};

function inputs(kinds, space) {
  let state = 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const types = { f: Float32Array, d: Float64Array, i: Int32Array };
  return [...`i${kinds}`].map((kind) => {
    const array = space.take(types[kind], 6 * EDGES);
    for (let k = 0; k < array.length; k++)
      array[k] = kind === "i" ? NODES * random() : random() - 0.5;
    return array;
  });
}

test.for(Object.keys(loops))("%s gives the same bits compiled as in JavaScript", (name) => {
  const space = new Workspace(NODES);
  const [before, plain, compiled] = [0, 1, 2].map(() => inputs(ARGUMENTS[name], space));
  expect(space.engine.memory).toBeInstanceOf(WebAssembly.Memory);
  loopsOf({})[name](7, EDGES, ...plain);
  loopsOf(space.engine)[name](7, EDGES, ...compiled);
  expect(compiled.map((array) => array.join())).toEqual(plain.map((array) => array.join()));
  expect(plain.at(-1).join()).not.toBe(before.at(-1).join());
});

test("once its memory is full, a workspace goes on with the loops in JavaScript", () => {
  const space = new Workspace(NODES);
  const inside = space.vector(2).fill(3);
  const { memory } = space.engine;
  memory.grow(2 ** 16 - memory.buffer.byteLength / 2 ** 16);
  const outside = space.vector(2);
  loopsOf(space.engine).addFromEarlier(
    0,
    1,
    Int32Array.of(1, 0),
    Float32Array.of(2),
    inside,
    outside,
  );
  expect([...outside]).toEqual([0, 6]);
});
