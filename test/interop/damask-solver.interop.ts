// DAMASK is not in Debian, so these tests run only where DAMASK_GRID names its grid solver.
import { fromSites, type GenerateOptions, generate, type Result, voxelsOf } from "@va/core";
import { writeDamaskYaml, writeVti } from "@va/io";
import { describe, expect, test } from "vitest";
import { grains } from "./cases.ts";
import { python, save } from "./tools.ts";
import { TURNED_AXES, turnedColumns } from "./turned-crystal.ts";

const solver = process.env.DAMASK_GRID ?? "";

/** The elastic constants C11, C12 and C44 of a cubic crystal. */
type Cubic = [number, number, number];
/** An isotropic material that does not contract sideways. */
const isotropic = (modulus: number): Cubic => [modulus, 0, modulus / 2];

/** Fills in the phases as the guide says, in their order in the file, and pulls the grid along an axis. */
function pull(result: Result, constants: (phase: number) => Cubic, axis: number) {
  let phase = 0;
  const material = [...writeDamaskYaml(result)].join("").replace(/\{\}$/gm, () => {
    const [c11, c12, c44] = constants(phase++);
    const elastic = `{type: Hooke, C_11: ${c11}, C_12: ${c12}, C_44: ${c44}}`;
    return `{lattice: cF, mechanical: {output: [P], elastic: ${elastic}}}`;
  });
  const files = [save("grid.vti", writeVti(result)), save("material.yaml", [material])];
  return python<{ modulus: number; phases: string[] }>(
    "run_damask.py",
    solver,
    ...files,
    `${axis}`,
  );
}

describe.runIf(solver)("DAMASK's grid solver", () => {
  test.each([0, 1, 2])("finds the stiffness of a turned crystal along axis %i", async (axis) => {
    const result = await generate({ ...grains, box: [1e-4, 2e-4, 3e-4], voxels: [4, 6, 8] });
    const columns = turnedColumns(30);
    const [u, v, w] = TURNED_AXES[axis];
    const [c11, c12, c44] = [168e9, 121e9, 75e9];
    const anisotropy = 2 * c44 - (c11 - c12);
    const theory = c11 + 2 * anisotropy * ((u * v) ** 2 + (v * w) ** 2 + (w * u) ** 2);
    const { modulus } = pull({ ...result, columns }, () => [c11, c12, c44], axis);
    expect(modulus / theory).toBeCloseTo(1, 5);
  });

  test.each([
    ["in series across them", 1, 1 / (0.25 / 1e11 + 0.75 / 3e11)],
    ["in parallel along them", 2, 0.25 * 1e11 + 0.75 * 3e11],
  ])("finds two layers to be springs %s", async (_, axis, theory) => {
    // The layers meet at y = 0.5, a quarter of the way up the box.
    const sites = [0.25, 0.75].map((y) => [0.5, y, 1.5]);
    const result = await fromSites({ sites, box: [1, 2, 3], voxels: [3, 8, 5] });
    const columns = [{ name: "phase", values: ["soft", "stiff"] }];
    const { modulus } = pull({ ...result, columns }, (k) => isotropic([1e11, 3e11][k]), axis);
    expect(modulus / theory).toBeCloseTo(1, 5);
  });

  test.each<[string, GenerateOptions]>([
    [
      "periodic grains",
      { ...grains, box: [1, 2, 3], periodic: ["x", "y", "z"], voxels: [6, 9, 12] },
    ],
    ["a cylinder", { ...grains, disc: 1, height: 1, voxels: [12, 12, 6] }],
    ["flat cells", { ...grains, box: [2, 1], voxels: [30, 14] }],
    ["columns", { ...grains, box: [2, 1], extrude: 1, voxels: [20, 10, 2] }],
  ])("gives each voxel of %s its phase, under any name", async (_, options) => {
    const kept = ["no", "1e3", "Null", "a, b", "it's", "α-Ti", "0x1F", "~", "- x", "*a", "Fe"];
    const names = [...kept, "fe", "a: b", 'x"#\n', "γ".repeat(200)];
    const labels = [...kept, "fe_2", "a_ b", "x__", "γ".repeat(64)];
    const result = await generate({ ...options, orientations: "random" });
    const values = Array.from({ length: 30 }, (_, id) => names[id % names.length]);
    const columns = [{ name: "phase", values }, ...(result.columns ?? [])];
    const { modulus, phases } = pull({ ...result, columns }, () => isotropic(2e11), 0);
    const labelOf = (id: number) => (id < 0 ? "void" : labels[id % labels.length]);
    expect(phases).toEqual(Array.from(voxelsOf(result).ids, labelOf));
    expect(modulus / 2e11).toBeCloseTo(1, 5);
  });
});
