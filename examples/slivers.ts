// The pictures of mesh quality in docs/grains.md. Drawing them needs Gmsh, and prints the page's figures:
// npm run pictures -- slivers-patch.png slivers-quality.png
import { cellAt, type GenerateOptions } from "@va/core";
import { type Mesh, mesh } from "./mesh.ts";

const GRAINS: GenerateOptions = {
  target: "lognormal:mean=40,sd=14",
  measure: "diameter",
  count: 1000,
  method: "power",
  seed: 1,
};
/** Elements under these qualities are drawn in red. */
const POOR = { triangle: 0.3, tetrahedron: 0.1 };
/** The side of a panel in pixels, and of the patch that it shows in the grains' unit. */
const [PANEL, PATCH] = [360, 200];
const [RED, BLUE, INK] = ["#d1342f", "#4c86b8", "#222"];

function text(x: number, y: number, words: string | number, anchor = "middle"): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${INK}">${words}</text>`;
}

/** The triangles and the grains' borders in a square about a point. Poor triangles are ringed. */
function patch({ result, elements }: Mesh, [x, y]: readonly number[]): string {
  const place = (u: number, v: number): number[] => [
    PANEL * (0.5 + (u - x) / PATCH),
    PANEL * (0.5 - (v - y) / PATCH),
  ];
  const [triangles, rings, borders]: string[][] = [[], [], []];
  const isNear = (points: number[][]): boolean =>
    points.some((point) => point.every((value) => Math.abs(value - PANEL / 2) < PANEL));
  for (const { corners, quality } of elements) {
    const points = [0, 3, 6].map((k) => place(corners[k], corners[k + 1]));
    if (!isNear(points)) continue;
    triangles.push(
      `<polygon points="${points}" fill="${quality < POOR.triangle ? RED : "#eef4f9"}"/>`,
    );
    if (quality >= POOR.triangle) continue;
    // The ring goes on the shortest side, which starts at the corner that is nearest to the next.
    const sides = points.map(([u, v], k) =>
      Math.hypot(u - points[(k + 1) % 3][0], v - points[(k + 1) % 3][1]),
    );
    const [u, v] = points[sides.indexOf(Math.min(...sides))];
    rings.push(`<circle cx="${u}" cy="${v}" r="9"/>`);
  }
  for (let id = 0; id < result.cells.count; id++) {
    const points = cellAt(result.cells, id).polygons[0][0].map(([u, v]) => place(u, v));
    if (isNear(points)) borders.push(`<polygon points="${points}"/>`);
  }
  return `<svg width="${PANEL}" height="${PANEL}">
    <g stroke="#9db9d1" stroke-width="0.6">${triangles.join("")}</g>
    <g fill="none" stroke="${INK}" stroke-width="1.2">${borders.join("")}</g>
    <g fill="none" stroke="${RED}" stroke-width="1.5">${rings.join("")}</g></svg>`;
}

/** The number of elements by quality, on a logarithmic scale that shows a single one. */
function histogram({ elements }: Mesh): string {
  const [bins, left, bottom, decade] = [40, 50, 190, 34];
  const width = PANEL - left;
  const counts = new Array<number>(bins).fill(0);
  for (const { quality } of elements) counts[Math.min(bins - 1, Math.floor(quality * bins))]++;
  const level = (count: number): number => bottom - decade * (0.4 + Math.log10(count));
  const grid = [1, 10, 100, 1000, 10000, 100000].map(
    (count) =>
      `<path d="M${left} ${level(count)}H${PANEL}" stroke="#ddd"/>${text(left - 4, level(count) + 4, count.toLocaleString("en-US"), "end")}`,
  );
  const bars = counts.map((count, k) => {
    if (count === 0) return "";
    const path = `M${left + (k * width) / bins} ${bottom}V${level(count)}h${width / bins - 1}V${bottom}`;
    return `<path d="${path}" fill="${k / bins < POOR.tetrahedron ? RED : BLUE}"/>`;
  });
  const ticks = [0, 0.2, 0.4, 0.6, 0.8, 1].map((at) => text(left + at * width, bottom + 16, at));
  const axis = `<path d="M${left} ${bottom}H${PANEL}" stroke="${INK}"/>`;
  const label = text(left + width / 2, bottom + 36, "Tetrahedra by quality (gamma)");
  return [...grid, ...bars, axis, ...ticks, label].join("");
}

/** Two panels side by side, each under the title of its mesh. */
function pair(meshes: readonly Mesh[], height: number, draw: (mesh: Mesh) => string): string {
  const panels = meshes.map(
    (one, k) =>
      `<g transform="translate(${12 + k * (PANEL + 24)} 28)">${text(PANEL / 2, -10, one.title)}${draw(one)}</g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${2 * PANEL + 48}" height="${height + 40}"
    font-family="Arimo, sans-serif" font-size="13"><rect width="100%" height="100%" fill="#fff"/>${panels.join("")}</svg>`;
}

/** The same patch of a 2D mesh, without and with a shortest edge. */
export async function meshPatches(): Promise<string> {
  const meshes = [
    await mesh(GRAINS, POOR.triangle),
    await mesh({ ...GRAINS, minEdge: 0.2 }, POOR.triangle),
  ];
  const { min, max } = meshes[0].result.domain;
  const centre = [0, 1].map((k) => (min[k] + max[k]) / 2);
  return pair(meshes, PANEL, (one) => patch(one, centre));
}

/** The qualities of the tetrahedra in a periodic cube, without and with a shortest edge. */
export async function meshQualities(): Promise<string> {
  const cube: GenerateOptions = {
    ...GRAINS,
    count: 200,
    dimension: 3,
    periodic: ["x", "y", "z"],
    wrap: true,
  };
  const meshes = [
    await mesh(cube, POOR.tetrahedron),
    await mesh({ ...cube, minEdge: 0.15 }, POOR.tetrahedron),
  ];
  return pair(meshes, 225, histogram);
}
