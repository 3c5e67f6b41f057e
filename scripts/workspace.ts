import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The fields of a package.json that the scripts and tests read. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly description: string;
  readonly exports: Readonly<Record<string, unknown>>;
  readonly dependencies?: Readonly<Record<string, string>>;
}

/** A published package. */
export interface Package {
  /** The name without its scope, which is also the name of its folder: `"core"`. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export const PACKAGES: readonly Package[] = readdirSync(join(ROOT, "packages"))
  .map((id) => ({ id, folder: join(ROOT, "packages", id) }))
  .filter(({ folder }) => existsSync(join(folder, "package.json")))
  .map((place) => ({ ...place, manifest: readManifest(place.folder) }));

/** The packages of this workspace that one of them declares as dependencies. */
export function siblingsOf({ manifest }: Package): Package[] {
  return PACKAGES.filter((other) => manifest.dependencies?.[other.manifest.name]);
}

/** A package with all the siblings that it needs, directly or through others. */
export function withSiblings(start: Package): Package[] {
  return [...new Set([start, ...siblingsOf(start).flatMap(withSiblings)])];
}
