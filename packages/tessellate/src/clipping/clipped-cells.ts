import type { Domain } from "@va/domain";
import { type Allocate, allocateLocally } from "../allocate.ts";
import type { CellSource, Shape } from "../shape.ts";
import type { Clipper, Scene } from "./clipper.ts";
import { NeighbourCache } from "./neighbour-cache.ts";
import { PlainClipper } from "./plain-clipper.ts";
import { PrismSides } from "./prism-sides.ts";
import { SiteTree } from "./site-tree.ts";
import { wasmClipper } from "./wasm/wasm-clipper.ts";

/**
 * A cell is minute when its squared radius is below this share of the box's squared diagonal. The
 * box's round-off is then some 1e-11 of the cell, and would soon pass for real edges.
 */
const MINUTE_CELL = 1e-9;

/**
 * Cells in 3D or in a periodic box, each made on its own: a box is cut by the cell's last known
 * neighbours, then by the sites of a k-d tree that can still reach it, and last by the sides of a prism.
 *
 * Under Node the cutting is done in WebAssembly, which takes half the time. Plain JavaScript does it in
 * browsers, where the bytes would slow every page and a content security policy may forbid them, and
 * wherever WebAssembly is missing or short of room.
 */
export class ClippedCells implements CellSource {
  private readonly scene: Scene;
  private readonly prism: PrismSides | undefined;
  private readonly diagonalSquared: number;
  private readonly wasm: Clipper | undefined;
  private plain: Clipper | undefined;

  /** @param useWasm - Whether to use WebAssembly where it runs. */
  constructor(domain: Domain, count: number, allocate: Allocate = allocateLocally, useWasm = true) {
    const tree = new SiteTree(count, allocate);
    this.scene = { domain, tree, cache: new NeighbourCache(count, allocate) };
    if (useWasm) this.wasm = wasmClipper(this.scene, allocate);
    if (domain.dimension === 3 && domain.polygons)
      this.prism = new PrismSides(domain.polygons[0][0]);
    this.diagonalSquared =
      Math.hypot(...domain.max.map((high, axis) => high - domain.min[axis])) ** 2;
  }

  update(sites: Float64Array, weights: Float64Array | undefined): void {
    const { domain, tree, cache } = this.scene;
    tree.build(sites, weights, domain.dimension);
    cache.startDiagram();
  }

  describe(id: number, shape: Shape, outlined: boolean): void {
    let clipper = this.wasm;
    if (clipper) this.makeCell(clipper, id);
    if (!clipper || clipper.hasGivenUp) {
      this.plain ??= new PlainClipper(this.scene);
      clipper = this.plain;
      this.makeCell(clipper, id);
    }
    clipper.cell.describe(shape, outlined);
    this.scene.cache.store(id, shape);
  }

  private makeCell(clipper: Clipper, id: number): void {
    const { cell } = clipper;
    this.clip(clipper, id, Infinity);
    // Vertices inherit the round-off of the box, so a minute cell is made again from a small one.
    if (!cell.isEmpty && cell.radiusSquared < MINUTE_CELL * this.diagonalSquared) {
      this.clip(clipper, id, 2 * Math.sqrt(cell.radiusSquared));
    }
  }

  private clip(clipper: Clipper, id: number, limit: number): void {
    const { entries, entryOf } = this.scene.tree;
    clipper.clip(id, limit);
    this.prism?.clip(clipper.cell, entries[4 * entryOf[id]], entries[4 * entryOf[id] + 1]);
  }
}
