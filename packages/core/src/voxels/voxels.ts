import { type Cells, rasterise } from "@va/tessellate";
import { checkOptions } from "../options/check.ts";
import { OptionError } from "../options/option-error.ts";
import { checkVoxelGrid, voxelCount } from "../options/voxel-grid.ts";
import { ALLOCATION_FAILED } from "../plan/memory.ts";
import type { Result } from "../report/result.ts";

/** Cells on a regular grid over their domain's bounding box. */
export interface Voxels {
  /** The number of voxels along each axis. Extruded cells have three axes. */
  readonly counts: readonly number[];
  /** The grid's low corner. */
  readonly origin: readonly number[];
  /** The sides of one voxel. */
  readonly spacing: readonly number[];
  /** The cell at each voxel's centre, or −1 for none; x runs fastest, then y. Do not change it. */
  readonly ids: Int32Array;
}

/** The latest grid of each set of cells, so that the report and every file share one rasterisation. */
const latest = new WeakMap<Cells, { readonly key: string; readonly ids: Int32Array }>();

/**
 * The voxels of a result that has the option `voxels`. They are made once, and kept with its cells.
 *
 * @throws {@link OptionError} if the result has no grid, or one that does not suit it.
 *
 * @example
 * ```ts
 * import { fromSites, voxelsOf } from "@va/core";
 *
 * const result = await fromSites({ sites: [[1, 1], [3, 1]], box: [4, 2], voxels: [4, 2] });
 * console.log(voxelsOf(result).ids); // [0, 0, 1, 1, 0, 0, 1, 1]
 * ```
 */
export function voxelsOf(result: Result): Voxels {
  const { cells, domain } = result;
  const { voxels: counts, extrude } = result.options;
  if (!counts) {
    throw new OptionError("voxels", "the cells have no grid; give `voxels`, such as 64x64x64");
  }
  checkVoxelGrid(checkOptions({ voxels: counts, extrude }), cells.dimension);
  const key = JSON.stringify([counts, domain.min, domain.max, domain.periodic]);
  let known = latest.get(cells);
  if (known?.key !== key) {
    known = { key, ids: layers(result, counts) };
    latest.set(cells, known);
  }
  const origin = extrude === undefined ? domain.min : [...domain.min, 0];
  const end = extrude === undefined ? domain.max : [...domain.max, extrude];
  const spacing = counts.map((count, axis) => (end[axis] - origin[axis]) / count);
  return { counts, origin, spacing, ids: known.ids };
}

/** The cell of each voxel. Columns have the same cells in every layer. */
function layers({ cells, domain }: Result, counts: readonly number[]): Int32Array {
  try {
    const own = rasterise(cells, domain, counts.slice(0, cells.dimension));
    if (own.length === voxelCount(counts)) return own;
    const ids = new Int32Array(voxelCount(counts));
    for (let start = 0; start < ids.length; start += own.length) ids.set(own, start);
    return ids;
  } catch (error) {
    if (!ALLOCATION_FAILED.test(String(error))) throw error;
    const text = `there is no free memory for \`voxels\` ${counts.join("x")}; give a coarser grid`;
    throw new OptionError("voxels", text);
  }
}
