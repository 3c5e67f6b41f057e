import type { LabelledRing } from "@va/domain";
import { InputError } from "@va/domain";
import type { Cells } from "../cells.ts";
import { replaceRings } from "../replace-rings.ts";
import { weld } from "../weld/weld.ts";
import { brokenCells, extract, withNeighbours } from "./broken-cells.ts";
import { isSimple, type Loop, loopContains } from "./loops.ts";
import { measure } from "./measure.ts";
import { type Piece, PieceMesh } from "./piece-mesh.ts";
import { simplePieces } from "./simple-pieces.ts";

/** How to make cells connected. */
export interface ConnectOptions {
  /** A detached piece of at least this area becomes a cell of its own; a smaller one joins a neighbour. */
  readonly minSize: number;
  /** The number of leading cells that take in no piece, and keep the one with their site. Default: 0. */
  readonly pinned?: number;
}

/**
 * Makes every 2D cell one simple polygon without holes. Only cells that the boundary has split or pierced
 * change, and the neighbours that take in their pieces.
 *
 * A cell around a hole is cut between existing corners. Each cell keeps its largest piece and its
 * id. Any other piece below `minSize` joins the neighbour with which it has the longest border; the
 * rest become new cells, numbered after the old, with a site inside them and weight 0. Only a piece
 * below `minSize` that borders no cell is left out.
 *
 * @throws InputError for 3D cells, or a negative `minSize` or `pinned`.
 *
 * @example
 * ```ts
 * import { connectCells, tessellate } from "@va/tessellate";
 *
 * // The upper cell has the tips of both arms of a U, and one tip becomes a cell of its own.
 * const u = [[0, 0], [3, 0], [3, 3], [2, 3], [2, 1], [1, 1], [1, 3], [0, 3]];
 * const cells = tessellate([[0.5, 1.5], [0.5, 2.5]], u);
 * console.log(connectCells(cells, { minSize: 0.1 }).count); // 3
 * ```
 */
export function connectCells(cells: Cells, options: ConnectOptions): Cells {
  const { minSize, pinned = 0 } = options;
  if (cells.dimension !== 2) throw new InputError("only 2D cells need connecting");
  if (!(minSize >= 0)) throw new InputError(`minSize must be 0 or more, not ${minSize}`);
  if (!(pinned >= 0)) throw new InputError(`\`pinned\` must be 0 or more, not ${pinned}`);
  const broken = brokenCells(cells);
  if (broken.size === 0) return cells;

  // Lay the broken cells and their neighbours over shared points, as simple pieces.
  const ids = withNeighbours(cells, broken);
  const local = weld(extract(cells, ids));
  const xy = local.vertices;
  const mesh = new PieceMesh(xy);
  // For each edge that leads out of these cells, the id of the cell beyond it.
  const outside = new Map<number, number>();
  for (const [index, id] of ids.entries()) {
    const loops: Loop[] = [];
    for (let r = local.cellOffsets[index]; r < local.cellOffsets[index + 1]; r++) {
      const loop = [...local.corners.subarray(local.ringOffsets[r], local.ringOffsets[r + 1])];
      for (const [k, from] of loop.entries()) {
        const label = local.across[local.ringOffsets[r] + k];
        if (label < -1) outside.set(mesh.edge(from, loop[(k + 1) % loop.length]), -2 - label);
      }
      loops.push(loop);
    }
    // Welding can also close a neck of no width in a neighbour.
    const isIntact = !broken.has(id) && loops.every(isSimple);
    const simple = isIntact ? loops : simplePieces(xy, loops);
    const pieces = simple.map((loop) => mesh.add(loop, !isIntact));
    pieces.sort((a, b) => b.area - a.area);
    const holdsPin = ({ loop }: Piece): boolean =>
      id < pinned && loopContains(xy, loop, cells.sites[2 * id], cells.sites[2 * id + 1]);
    const main = pieces.find(holdsPin) ?? pieces[0];
    if (main) main.id = id;
  }

  assignFragments(mesh, cells.count, minSize, pinned);

  // Write the pieces back as the cells' new outlines.
  const assigned = [...mesh.pieces].filter((piece) => piece.id !== undefined);
  const changes = new Map<number, LabelledRing[]>();
  for (const { id, loop } of assigned) {
    const points = loop.flatMap((point) => [xy[2 * point], xy[2 * point + 1]]);
    const labels = loop.map((from, k) => {
      const beyond = outside.get(mesh.edge(from, loop[(k + 1) % loop.length]));
      return mesh.across(loop, k)?.id ?? beyond ?? -1;
    });
    changes.set(id as number, [{ points, labels }]);
  }
  const connected = replaceRings(cells, changes);
  for (const { id, loop, area, changed } of assigned) {
    if (changed) measure(connected, id as number, xy, loop, area, (id as number) >= cells.count);
  }
  return connected;
}

/** Gives each piece without an id to a neighbour, or an id of its own from `firstId` on. */
function assignFragments(mesh: PieceMesh, firstId: number, minSize: number, pinned: number): void {
  const fragments = (): Piece[] =>
    [...mesh.pieces].filter(({ id }) => id === undefined).sort((a, b) => a.area - b.area);
  const mayAbsorb = ({ id }: Piece): boolean => id === undefined || id >= pinned;

  // A join can clear the way for another, so go round until none succeeds.
  for (let joined = true; joined; ) {
    joined = false;
    for (const fragment of fragments()) {
      if (fragment.area >= minSize) continue;
      const takers = mesh.neighbours(fragment).filter(mayAbsorb);
      if (takers.some((taker) => mesh.absorb(taker, fragment))) joined = true;
    }
  }
  let next = firstId;
  for (const fragment of fragments().reverse()) {
    if (fragment.area >= minSize || mesh.neighbours(fragment).length > 0) fragment.id = next++;
  }
}
