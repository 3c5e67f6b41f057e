import { type Notice, type Result, type Voxels, voxelsOf } from "@va/core";
import { InputError } from "@va/domain";
import { type BungeAngles, bungeToMatrix } from "@va/orientations";
import { chunked } from "../chunks.ts";
import { type NameRules, type Phase, phasesOf, renamingComments } from "../phases.ts";
import { inpNumber, inpSet, meshLines } from "./inp-mesh.ts";
import { orientationsOf } from "./orientations.ts";

/** A name starts with a letter and has under 80 characters, and the prefix keeps it apart from ours. */
const PREFIX = "PHASE_";
const NAMES: NameRules = { forbidden: /\W/gu, maxLength: 79 - PREFIX.length };
/** The set and the material of cells that have no phase. */
const DEFAULT_PHASE = "grains";
/** The highest number that Abaqus allows a node. */
const MAX_NODE = 999_999_999;

/**
 * A mesh for Abaqus and CalculiX, with an element for each voxel that lies in a cell: C3D8, or CPE4 in 2D.
 * It has the element sets `GRAIN_<id>` and `PHASE_<name>`, and the node sets `XMIN` to `ZMAX`. In 3D, a grain
 * with an orientation also has a section, whose material `PHASE_<name>` is for the user to define.
 *
 * @throws InputError if the result has no `voxels`, or more than Abaqus can number.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { writeInp } from "@va/io";
 *
 * const target = "lognormal:mean=1,sd=0.5";
 * const grains = await generate({ target, box: [3, 3, 3], method: "power", voxels: [16, 16, 16] });
 * await writeFile("grains.inp", writeInp(grains));
 * ```
 */
export function writeInp(result: Result): Iterable<string> {
  checkInpGrid(result.options.voxels ?? []);
  const { count } = result.cells;
  const named = phasesOf(result, NAMES);
  const ids = Array.from({ length: count }, (_, id) => id);
  const phases = named.length > 0 ? named : [{ name: DEFAULT_PHASE, label: DEFAULT_PHASE, ids }];
  return chunked(lines(voxelsOf(result), count, phases, orientationsOf(result)));
}

/** Refuses a grid with more nodes than Abaqus can number. */
export function checkInpGrid(counts: readonly number[]): void {
  if (counts.reduce((nodes, count) => nodes * (count + 1), 1) <= MAX_NODE) return;
  throw new InputError(
    `\`voxels\` ${counts.join("x")} is too large for Abaqus, which numbers nodes up to ${MAX_NODE}; give a coarser grid`,
  );
}

/** What is left for the user to do before the mesh can run. */
export function inpNotices(result: Result): Notice[] {
  const text = stillNeeded(!!orientationsOf(result), result.options.voxels?.length ?? 3).join(" ");
  return [{ code: "constants-needed", level: "note", text }];
}

function stillNeeded(isOriented: boolean, axes: number): string[] {
  const use = "Include the file in your own deck, which gives the steps and";
  if (isOriented && axes === 3)
    return [use, `a *MATERIAL for each ${PREFIX} set, with the set's name.`];
  const sections = [use, `a *SOLID SECTION for each ${PREFIX} set.`];
  if (!isOriented) return sections;
  const limit =
    "Plane elements cannot be turned out of their plane, so the orientations are comments;";
  return [...sections, limit, "`extrude` gives solid elements, which take them."];
}

function* lines(
  voxels: Voxels,
  count: number,
  phases: readonly Phase[],
  orientations: readonly BungeAngles[] | undefined,
): Iterable<string> {
  const axes = voxels.counts.length;
  yield `** ${count} cells from voronoi-area, on ${voxels.counts.join("x")} voxels. Cell id is the set GRAIN_id.\n`;
  for (const line of stillNeeded(!!orientations, axes)) yield `** ${line}\n`;
  yield* renamingComments("**", phases);
  yield* meshLines(voxels);

  const elements = elementsByCell(voxels.ids, count);
  function* elementsOf(ids: readonly number[]): Iterable<number> {
    for (const id of ids) yield* elements[id];
  }
  for (let id = 0; id < count; id++) yield* inpSet("ELSET", `GRAIN_${id}`, elements[id]);
  for (const { label, ids } of phases) yield* inpSet("ELSET", PREFIX + label, elementsOf(ids));
  if (!orientations) return;
  for (const { label, ids } of phases) {
    for (const id of ids.filter((id) => elements[id].length > 0)) {
      yield `** GRAIN_${id} has the Bunge angles ${orientations[id].join(", ")}\n`;
      if (axes === 3) yield section(id, PREFIX + label, orientations[id]);
    }
  }
}

/** The local axes 1 and 2 are the crystal's [100] and [010], which are the first rows of its matrix. */
function section(id: number, material: string, angles: BungeAngles): string {
  const axes = bungeToMatrix(angles).slice(0, 6).map(inpNumber).join(", ");
  return (
    `*ORIENTATION, NAME=AXES_${id}\n${axes}\n` +
    `*SOLID SECTION, ELSET=GRAIN_${id}, ORIENTATION=AXES_${id}, MATERIAL=${material}\n`
  );
}

/** Each cell's element numbers, by a counting sort. */
function elementsByCell(ids: Int32Array, count: number): Uint32Array[] {
  const left = new Uint32Array(count);
  for (const id of ids) if (id >= 0) left[id]++;
  const elements = Array.from(left, (length) => new Uint32Array(length));
  for (let voxel = ids.length - 1; voxel >= 0; voxel--) {
    if (ids[voxel] >= 0) elements[ids[voxel]][--left[ids[voxel]]] = voxel + 1;
  }
  return elements;
}
