import { conflictOf } from "../options/all-options.ts";
import { checkOptions, copyOfGiven } from "../options/check.ts";
import { OptionError } from "../options/option-error.ts";
import type { VoxelOptions } from "../options/types.ts";
import type { Result } from "../report/result.ts";
import { reportVoxels } from "../report/voxels.ts";

/**
 * The same cells with another grid, another height of columns or both, and a report to match. What is
 * left out stays as it was, but for a 2D grid, which columns cannot use.
 *
 * @throws {@link OptionError} for a grid or a height that does not suit the cells.
 *
 * @example
 * ```ts
 * import { generate, voxelsOf, withVoxels } from "@va/core";
 *
 * const result = await generate({ target: "lognormal:mean=1,sd=0.3", count: 50, seed: 1 });
 * const columns = withVoxels(result, { extrude: 2, voxels: [64, 64, 8] });
 * console.log(voxelsOf(columns).ids.length); // 32768
 * ```
 */
export function withVoxels(result: Result, { voxels, extrude }: VoxelOptions): Result {
  const changes = copyOfGiven(checkOptions({ voxels, extrude }));
  if (voxels === undefined && extrude === undefined) return result;
  const { dimension } = result.cells;
  const conflict = extrude !== undefined && conflictOf("extrude", { dimension });
  if (conflict) throw new OptionError("extrude", conflict);
  const { voxels: earlier, ...rest } = result.options;
  const kept = extrude !== undefined && earlier?.length === 2 ? rest : result.options;
  return reportVoxels({ ...result, options: { ...kept, ...changes } });
}
