// The fields of the manifests that follow from the packages' folders, versions and `exports`.
import { join, posix } from "node:path";
import {
  assetsOf,
  browserField,
  type Export,
  entriesOf,
  isJoined,
  joinedStem,
  type Manifest,
  PACKAGES,
  type Package,
  ROOT,
  readManifest,
  SOURCE,
} from "./workspace.ts";

/** The export of a built module. Bundlers heed `module` and Node does not; see bundle.ts. */
function built(id: string, dist: string, stem: string): Export {
  const separate = `${dist}/${stem}.js`;
  const joined = isJoined(id) && { module: separate, node: `${dist}/${joinedStem(stem)}.js` };
  return { types: `${dist}/${stem}.d.ts`, ...joined, default: separate };
}

/** A package's manifest with the scripts that turbo runs, and the exports and files that users get. */
function packageManifest(item: Package): Manifest & { publishConfig: object } {
  const { id, manifest } = item;
  const published: Record<string, Export> = {};
  const exports = { ...manifest.exports };
  for (const { name, stem } of entriesOf(item)) {
    const path = `.${name.slice(id.length)}`;
    published[path] = built(id, "./dist", stem);
    exports[path] = Object.assign({ [SOURCE]: `./src/${stem}.ts` }, published[path]);
  }
  for (const path of assetsOf(item)) published[path] = path;
  const scripts = {
    ...manifest.scripts,
    build: "tsc -p tsconfig.build.json",
    typecheck: `tsc -p tsconfig.build.json --noEmit --customConditions ${SOURCE}`,
    test: `vitest run --root ../.. packages/${id}/`,
    sweep: `vitest run --root ../.. --mode sweep packages/${id}/`,
  };
  const forUsers = browserField(item, "./dist");
  const browser = manifest.browser && { browser: { ...manifest.browser, ...forUsers.browser } };
  const publishConfig = { exports: published, ...forUsers };
  // The README and the licence are packed unasked, but a changelog is not.
  const files = ["dist", ...assetsOf(item).map((path) => posix.normalize(path)), "CHANGELOG.md"];
  return { ...manifest, exports, ...browser, files, scripts, publishConfig };
}

/** The root's manifest, which exports every package since it is the one that installs from git. */
function rootManifest(): Manifest {
  const exports: Record<string, Export> = { ".": built("core", "./dist/core/src", "index") };
  for (const { id, name, stem } of PACKAGES.flatMap(entriesOf)) {
    exports[`./${name}`] = built(id, `./dist/${id}/src`, stem);
  }
  for (const item of PACKAGES) {
    for (const path of assetsOf(item)) exports[path] = `./${posix.join("dist", item.id, path)}`;
  }
  // Changesets leaves the root alone. With the version of `va`, npm and `va --version` say the same.
  const { version } = readManifest(join(ROOT, "packages/cli"));
  return { ...readManifest(ROOT), version, exports };
}

/** What each manifest should hold, by its folder. */
export const MANIFESTS: ReadonlyMap<string, Manifest> = new Map([
  [ROOT, rootManifest()],
  ...PACKAGES.map((item) => [item.folder, packageManifest(item)] as const),
]);
