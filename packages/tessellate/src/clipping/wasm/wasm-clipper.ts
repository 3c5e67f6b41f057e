import type { Allocate } from "../../allocate.ts";
import type { Clipper, Scene } from "../clipper.ts";
import { CACHE_WIDTH } from "../neighbour-cache.ts";
import { type Instance, sharedInstance, TREE_ARRAYS } from "./instance.ts";
import { GIVEN_UP, WasmCell } from "./wasm-cell.ts";

/** How the first thread of a diagram cuts its cells. */
const CHOICE = { open: 0, plain: 1, wasm: 2 } as const;

/**
 * A clipper that runs in WebAssembly, if that can run here. It rounds differently from the plain one, so
 * all threads of a diagram follow the first.
 *
 * @throws Error if the first has WebAssembly and this thread has none, as under a tight `ulimit -v`.
 */
export function wasmClipper(scene: Scene, allocate: Allocate): Clipper | undefined {
  const choice = allocate(Uint8Array, 1);
  if (choice[0] === CHOICE.plain) return undefined;
  const instance = sharedInstance();
  if (!instance && choice[0] === CHOICE.wasm) throw new Error("this thread has no WebAssembly");
  choice[0] = instance ? CHOICE.wasm : CHOICE.plain;
  return instance && new WasmClipper(scene, instance);
}

/** Hands the tree and each cell's known neighbours to the module that assembly/ compiles to. */
class WasmClipper implements Clipper {
  readonly cell: WasmCell;
  private readonly scene: Scene;
  private readonly instance: Instance;
  /** Which build of the tree was copied last, and whether there was room for it. */
  private build = 0;
  private fits = false;
  private known: Int32Array = new Int32Array(0);

  constructor(scene: Scene, instance: Instance) {
    this.scene = scene;
    this.instance = instance;
    this.cell = new WasmCell(instance.exports, scene.domain.dimension);
  }

  get hasGivenUp(): boolean {
    return this.cell.radiusSquared === GIVEN_UP;
  }

  clip(id: number, limit: number): void {
    const { tree, cache } = this.scene;
    if (this.instance.user !== this || this.build !== tree.builds[0]) this.load();
    if (!this.fits) {
      this.cell.radiusSquared = GIVEN_UP;
      return;
    }
    const { known } = this;
    const count = cache.counts[id];
    for (let k = 0; k < count; k++) known[k] = cache.ids[CACHE_WIDTH * id + k];
    this.instance.exports.clip(id, tree.leafOf[id], count, limit);
    this.cell.updateRadius();
  }

  /** Copies the domain and the tree into the module's memory. */
  private load(): void {
    const { domain, tree } = this.scene;
    const { exports } = this.instance;
    this.instance.user = this;
    this.build = tree.builds[0];
    this.fits = exports.layOut(tree.ids.length, tree.firstLeaf) === 1;
    if (!this.fits) return;
    for (let axis = 0; axis < 3; axis++) {
      exports.setAxis(axis, domain.min[axis] ?? 0, domain.max[axis] ?? 0, domain.periodic[axis]);
    }
    const { buffer } = exports.memory;
    for (const name of TREE_ARRAYS) {
      const array = tree[name];
      const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
      // Addresses from 2 GB on arrive as negative numbers.
      new Uint8Array(buffer, exports[name].value >>> 0, bytes.length).set(bytes);
    }
    this.known = new Int32Array(buffer, exports.known.value, CACHE_WIDTH);
    this.cell.attach();
  }
}
