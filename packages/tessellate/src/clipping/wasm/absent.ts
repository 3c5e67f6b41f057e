import type { Allocate } from "../../allocate.ts";
import type { Clipper, Scene } from "../clipper.ts";

/** Stands in for wasm-clipper.ts in a bundle for browsers, by the `browser` field of package.json. */
export function wasmClipper(_scene: Scene, _allocate: Allocate): Clipper | undefined {
  return undefined;
}
