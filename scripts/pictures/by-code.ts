import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { toPng } from "@va/cli/png";
import { figure1, figure2, figure3 } from "../../examples/paper.ts";
import { meshPatches, meshQualities } from "../../examples/slivers.ts";
import { voxelGrids } from "../../examples/voxel-grid.ts";
import { ROOT } from "../workspace.ts";

/** The chart of the treemap guide, as the test that runs its code in a browser sees it. */
function treemapChart(): Uint8Array {
  const env = { ...process.env, SCREENSHOT: resolve("chart.png") };
  execFileSync("npx", ["vitest", "run", "test/docs/treemaps.test.ts"], { cwd: ROOT, env });
  return readFileSync(env.SCREENSHOT);
}

/** The pictures that no `va` command makes. Each may leave files in the current folder. */
export const BY_CODE: Readonly<Record<string, () => Promise<Uint8Array>>> = {
  "paper-figure-1.png": async () => toPng(figure1()),
  "paper-figure-2.png": async () => toPng(await figure2()),
  "paper-figure-3.png": async () => toPng(await figure3()),
  "slivers-patch.png": async () => toPng(await meshPatches()),
  "slivers-quality.png": async () => toPng(await meshQualities()),
  "treemap.png": async () => treemapChart(),
  "voxel-grid.png": async () => toPng(await voxelGrids()),
};
