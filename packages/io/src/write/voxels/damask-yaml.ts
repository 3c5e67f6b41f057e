import { type Notice, type Result, voxelsOf } from "@va/core";
import { type BungeAngles, bungeToQuaternion } from "@va/orientations";
import { chunked } from "../chunks.ts";
import { type NameRules, type Phase, phasesOf, renamingComments } from "../phases.ts";
import { orientationsOf } from "./orientations.ts";

/** The phase of cells that have none, and that of the voxels in no cell. */
const [DEFAULT_PHASE, VOID] = ["grains", "void"];

/**
 * DAMASK's own parser ends a key at any colon and a line at any `#`, counts brackets and knows no escapes,
 * all within quotes too. A phase also names a group in its HDF5 results, where `/` would make a path.
 */
const FORBIDDEN = /[:#"\\/[\]{}\p{C}\p{Zl}\p{Zp}]/gu;
/** DAMASK's strings hold 256 bytes, and a letter takes up to four. */
const MAX_LENGTH = 64;

/** Words that YAML 1.1 reads as truth values or as nothing. */
const KEYWORD = /^(?:y|n|yes|no|on|off|true|false|null)$/i;

/**
 * DAMASK's `material.yaml`, in which material `id` is cell `id` with its phase and orientation. Where the
 * cells leave voxels empty, one more material has the phase `void`. The phases' constants are left open.
 *
 * @throws InputError for a cell that lacks one of its angles.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { writeDamaskYaml } from "@va/io";
 *
 * const target = "lognormal:mean=1,sd=0.5";
 * const grains = await generate({ target, box: [3, 3, 3], method: "power", orientations: "random" });
 * await writeFile("material.yaml", writeDamaskYaml(grains));
 * ```
 */
export function writeDamaskYaml(result: Result): Iterable<string> {
  const hasVoid = leavesVoxelsEmpty(result);
  const rules: NameRules = {
    forbidden: FORBIDDEN,
    maxLength: MAX_LENGTH,
    reserved: hasVoid ? [VOID] : [],
  };
  const phases = phasesOf(result, rules);
  return chunked(lines(result.cells.count, phases, orientationsOf(result), hasVoid));
}

/** What is left for the user to do before DAMASK can run. */
export function damaskYamlNotices(result: Result): Notice[] {
  const constants = "Add the lattice and the constants of each phase under phase: in the file.";
  const notices: Notice[] = [{ code: "constants-needed", level: "note", text: constants }];
  if (orientationsOf(result)) return notices;
  const text =
    "The cells have no `orientations`, so every grain has its crystal axes along x, y and z.";
  return [...notices, { code: "no-orientations", level: "note", option: "orientations", text }];
}

function leavesVoxelsEmpty(result: Result): boolean {
  if (result.options.voxels) return voxelsOf(result).ids.includes(-1);
  const { min, max } = result.domain;
  const box = max.reduce((size, high, axis) => size * (high - min[axis]), 1);
  return result.cells.sizes.reduce((a, b) => a + b) < (1 - 1e-9) * box;
}

function* lines(
  count: number,
  phases: readonly Phase[],
  orientations: readonly BungeAngles[] | undefined,
  hasVoid: boolean,
): Iterable<string> {
  const labels = new Array<string>(count).fill(DEFAULT_PHASE);
  for (const { label, ids } of phases) for (const id of ids) labels[id] = label;
  if (hasVoid) labels.push(VOID);

  yield `# ${count} cells from voronoi-area. Material id, counted from 0, is cell id.\n`;
  if (hasVoid) yield `# Material ${count} is for the voxels that lie in no cell.\n`;
  if (!orientations) yield "# The cells have no orientations, so each has the identity.\n";
  yield "# Replace each phase's {} with its lattice and constants.\n";
  yield* renamingComments("#", phases);
  yield "homogenization:\n  SX:\n    N_constituents: 1\n    mechanical: {type: pass}\nphase:\n";
  for (const label of new Set(labels)) yield `  ${yamlText(label)}: {}\n`;
  yield "material:\n";
  for (const [id, label] of labels.entries()) {
    const quaternion = bungeToQuaternion(orientations?.[id] ?? [0, 0, 0]);
    yield "  - homogenization: SX\n    constituents:\n";
    yield `      - phase: ${yamlText(label)}\n        v: 1.0\n`;
    yield `        O: [${quaternion.map(yamlFloat).join(", ")}]\n`;
  }
}

function yamlText(label: string): string {
  return /^[a-z]\w*$/i.test(label) && !KEYWORD.test(label) ? label : `"${label}"`;
}

/** YAML 1.1 takes `1e-7` for a text: a number with an exponent needs a point. */
function yamlFloat(value: number): string {
  return String(value).replace(/^-?\d+(?=e|$)/, "$&.0");
}
