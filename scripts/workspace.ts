import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The export condition under which a package of this workspace resolves to its TypeScript. */
export const SOURCE = "@va/source";

/** What a sub-path of a package leads to: one file, or a file for each condition. */
export type Export = string | Readonly<Record<string, string>>;

/** The fields of a package.json that the scripts and tests read. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly description: string;
  readonly exports: Readonly<Record<string, Export>>;
  /** The modules that a bundle for browsers takes in place of others. */
  readonly browser?: Readonly<Record<string, string>>;
  readonly files?: readonly string[];
  readonly scripts?: Readonly<Record<string, string>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

/** A package of this workspace. */
export interface Package {
  /** The name without its scope, which is also the name of its folder: `"core"`. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

/** A module that users can import. */
export interface Entry {
  /** The id of its package. */
  readonly id: string;
  /** What follows the scope in an import: `"core"` or `"core/worker"`. */
  readonly name: string;
  /** Its path under `src` and under `dist`, without an extension: `"index"`. */
  readonly stem: string;
}

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The packages that lie directly in a folder. */
export function packagesIn(parent: string): Package[] {
  return readdirSync(parent)
    .map((id) => ({ id, folder: join(parent, id) }))
    .filter(({ folder }) => existsSync(join(folder, "package.json")))
    .map((place) => ({ ...place, manifest: readManifest(place.folder) }));
}

/** The published packages. */
export const PACKAGES: readonly Package[] = packagesIn(join(ROOT, "packages"));

/** Whether Node gets a package as a few joined files. The command line has few, and finds some by their paths. */
export function isJoined(id: string): boolean {
  return id !== "cli";
}

/** Where the joined file for a module lies under `dist`. All are in one folder, so each finds a worker beside it. */
export function joinedStem(stem: string): string {
  return `node/${stem.replaceAll("/", "-")}`;
}

/** The published modules of a package. An export without a `default` serves the workspace alone. */
export function entriesOf({ id, manifest }: Package): Entry[] {
  return Object.entries(manifest.exports).flatMap(([path, target]) => {
    if (typeof target === "string" || !target.default) return [];
    return { id, name: id + path.slice(1), stem: target.default.slice("./dist/".length, -3) };
  });
}

/** The published files of a package that are not code, such as a schema. */
export function assetsOf({ manifest }: Package): string[] {
  return Object.values(manifest.exports).filter((target) => typeof target === "string");
}

/** A package's `browser` field for its built modules in a folder, if it has one for its sources. */
export function browserField({ manifest }: Package, folder: string): Pick<Manifest, "browser"> {
  const built = (path: string): string => `${folder}/${path.slice("./src/".length, -3)}.js`;
  const sources = Object.entries(manifest.browser ?? {}).filter(([path]) => path.endsWith(".ts"));
  const pairs = sources.map((pair) => pair.map(built));
  return pairs.length > 0 ? { browser: Object.fromEntries(pairs) } : {};
}

/** The packages of this workspace that one of them declares as dependencies. */
export function siblingsOf({ manifest }: Package): Package[] {
  return PACKAGES.filter((other) => manifest.dependencies?.[other.manifest.name]);
}

/** A package with all the siblings that it needs, directly or through others. */
export function withSiblings(start: Package): Package[] {
  return [...new Set([start, ...siblingsOf(start).flatMap(withSiblings)])];
}
