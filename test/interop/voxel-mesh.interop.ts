import { type GenerateOptions, generate, type Result, voxelsOf } from "@va/core";
import { writeInp } from "@va/io";
import { expect, test } from "vitest";
import { POISSON, STRAIN, solve, YOUNG } from "./calculix.ts";
import { grains } from "./cases.ts";
import { TURNED_AXES, turnedColumns } from "./turned-crystal.ts";

const ISOTROPIC = ["*ELASTIC", `${YOUNG}, ${POISSON}`];
const NAMES = ["a b", "A,B", "x".repeat(90)];

/** Pulls the mesh along y, with a material for each phase, and gives the stress at each Gauss point. */
function pull(result: Result, elastic: string[], frame = ", GLOBAL=YES"): number[][] {
  const mesh = [...writeInp(result)].join("");
  const sets = mesh.match(/(?<=^\*ELSET, ELSET=)PHASE_.*/gm) ?? [];
  const sections = /^\*SOLID/m.test(mesh) ? [] : sets;
  const lift = STRAIN * (result.domain.max[1] - result.domain.min[1]);
  return solve([
    mesh.trim(),
    ...sets.flatMap((name) => [`*MATERIAL, NAME=${name}`, ...elastic]),
    ...sections.map((name) => `*SOLID SECTION, ELSET=${name}, MATERIAL=${name}`),
    ...["*STEP", "*STATIC", "*BOUNDARY", "YMIN, 2, 2", `YMAX, 2, 2, ${lift.toExponential(12)}`],
    ...(frame ? ["XMIN, 1, 1", ...(mesh.includes("C3D8") ? ["ZMIN, 3, 3"] : [])] : []),
    ...(frame ? [] : ["ALL_NODES, 1, 1", "ALL_NODES, 3, 3"]),
    ...[`*EL PRINT, ELSET=ALL_ELEMENTS${frame}`, "S, E", "*END STEP"],
  ]).stresses;
}

const solid: GenerateOptions = { ...grains, box: [1e-4 / 3, 1e-4, 1e-4 / 7], voxels: [5, 8, 3] };

test.each<[string, GenerateOptions]>([
  ["grains", solid],
  ["periodic grains with orientations", { ...solid, periodic: ["x", "y"], orientations: "random" }],
  ["columns", { ...grains, box: [1, 2], extrude: 0.5, voxels: [6, 9, 2], orientations: "random" }],
  ["flat cells", { ...grains, box: [1, 2], voxels: [9, 14], orientations: "random" }],
])("CalculiX finds uniform tension in the voxels of %s", async (_, options) => {
  const result = await generate(options);
  const phase = { name: "phase", values: Array.from({ length: 30 }, (_, id) => NAMES[id % 3]) };
  const stresses = pull({ ...result, columns: [phase, ...(result.columns ?? [])] }, ISOTROPIC);
  // Plane strain holds the thickness, which takes a stress along z.
  const flat = options.voxels?.length === 2;
  const axial = (YOUNG * STRAIN) / (flat ? 1 - POISSON ** 2 : 1);
  const theory = [0, 1, flat ? POISSON : 0, 0, 0, 0];
  expect(stresses).toHaveLength(8 * voxelsOf(result).ids.length);
  const errors = stresses.map((row) => Math.hypot(...theory.map((v, k) => row[k] / axial - v)));
  expect(Math.max(...errors)).toBeLessThan(2e-6);
});

test("CalculiX turns a crystal by its Bunge angles, and has no element outside a disc", async () => {
  const result = await generate({ ...grains, count: 3, disc: 1, extrude: 1, voxels: [6, 1, 1] });
  const columns = turnedColumns(3);
  // With no Poisson contraction, a strain along y gives the crystal's axes the stresses E ε (g y)(g y)ᵀ.
  const [u, v, w] = TURNED_AXES[1];
  const [local] = pull({ ...result, columns }, ["*ELASTIC", `${1 / STRAIN}, 0.`], "");
  expect(local).toEqual(
    [u * u, v * v, w * w, u * v, u * w, v * w].map((x) => expect.closeTo(x, 6)),
  );

  const disc = await generate({ ...grains, disc: 1, voxels: [6, 6] });
  // Of 6 × 6 centres, only the four in the corners lie outside the circle.
  expect(pull(disc, ISOTROPIC)).toHaveLength(8 * 32);
});
