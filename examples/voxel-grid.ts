// The picture of docs/voxels.md: npm run pictures -- voxel-grid.png
import { generate, type Result, voxelsOf, withVoxels } from "@va/core";
import { slice } from "@va/plot";

/** The side of a panel and the margin around it, in pixels. A voxel of either grid has a whole width. */
const [PANEL, MARGIN] = [256, 16];
/** The height of the cut as a share of the box's. It lies within a layer of either grid. */
const LEVEL = 0.51;

/** Steps of the golden angle keep the hues of near ids apart. */
const colourOf = (id: number): string =>
  `hsl(${Math.round(id * 137.5) % 360},55%,${[58, 70, 82][id % 3]}%)`;

/** The cut through the grains themselves. */
function sections(result: Result): string[] {
  const [side] = result.domain.max;
  return slice(result, { axis: "z", at: LEVEL * side }).map(({ id, ring }) => {
    const points = ring.map(([x, y]) => [(PANEL * x) / side, PANEL * (1 - y / side)]);
    return `<polygon points="${points}" fill="${colourOf(id)}" stroke="${colourOf(id)}" stroke-width="0.5"/>`;
  });
}

/** The layer that the cut meets, in a grid of n voxels a side. */
function layer(result: Result, n: number): string[] {
  const { ids } = voxelsOf(withVoxels(result, { voxels: [n, n, n] }));
  const [first, width] = [n * n * Math.floor(LEVEL * n), PANEL / n];
  return Array.from(ids.subarray(first, first + n * n), (id, k) => {
    const [x, y] = [width * (k % n), PANEL - width * (1 + Math.floor(k / n))];
    return `<rect x="${x}" y="${y}" width="${width}" height="${width}" fill="${colourOf(id)}"/>`;
  });
}

/** One cut through the guide's grains, beside the same cut through its two grids, as SVG. */
export async function voxelGrids(): Promise<string> {
  const result = await generate({
    target: "lognormal:mean=1,sd=0.3",
    measure: "diameter",
    count: 100,
    dimension: 3,
    periodic: ["x", "y", "z"],
    method: "power",
    seed: 1,
  });
  const panels = Object.entries({
    "The grains": sections(result),
    "--voxels 32x32x32": layer(result, 32),
    "--voxels 64x64x64": layer(result, 64),
  }).map(
    (
      [title, shapes],
      k,
    ) => `<g transform="translate(${MARGIN + k * (PANEL + MARGIN)} ${2 * MARGIN})">
      <text x="${PANEL / 2}" y="-10" text-anchor="middle">${title}</text>${shapes.join("")}</g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${3 * PANEL + 4 * MARGIN}" height="${PANEL + 3 * MARGIN}"
    font-family="Arimo, sans-serif" font-size="13"><rect width="100%" height="100%" fill="#fff"/>${panels.join("")}</svg>`;
}
