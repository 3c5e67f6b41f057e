// Node resolves, reads and compiles each module on its own, and for hundreds of them that takes longer than
// a small run. So each library is also joined into a few files, which Node loads in their place. Bundlers
// get the separate modules, of which they can drop more.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join } from "node:path";
import { build, type CodeSplittingGroup, type InputOption, type Plugin } from "rolldown";
import { entriesOf, joinedStem, type Package } from "./workspace.ts";

/** Dependencies that take long to load and that most runs never call. They are loaded at their first use. */
const SELDOM_USED = ["ml-matrix", "polygon-clipping"];

/** How a module names the entry of a worker beside it. */
const WORKER_ADDRESS = /new URL\("\.\/([\w-]+)\.js", import\.meta\.url\)/g;

/**
 * Joins the modules of a package. Its siblings and dependencies stay outside, and what it loads on demand
 * stays in files of its own.
 *
 * @param dist - The folder of its separate modules.
 * @param linkSibling - Gives the path by which the joined files import a sibling. Default: its name.
 */
export async function bundle(
  item: Package,
  dist: string,
  linkSibling: (name: string) => string = (name) => name,
): Promise<void> {
  const src = join(item.folder, "src");
  const joinFrom = (input: InputOption, groups: CodeSplittingGroup[] = []): Promise<unknown> =>
    build({
      ...{ input, cwd: item.folder, platform: "node", tsconfig: false },
      // Here all of a package's exports are wanted, so some of what a page loads late is loaded at once.
      checks: { ineffectiveDynamicImport: false },
      plugins: [dependencies(item, linkSibling)],
      output: {
        ...{ dir: dist, chunkFileNames: joinedStem("[name]-[hash].js"), comments: false },
        codeSplitting: { groups },
      },
    });

  // What an entry loads at once and shares with later parts goes into one file, not one for each set of
  // users. A further entry takes its modules first, so that it loads nothing of the main one.
  const stems = entriesOf(item).map(({ stem }) => stem);
  const further = stems.filter((stem) => stem !== "index").map((stem) => join(src, `${stem}.ts`));
  await joinFrom(
    Object.fromEntries(stems.map((stem) => [joinedStem(stem), join(src, `${stem}.ts`)])),
    [
      { name: "further", test: (id) => further.includes(join(id)), priority: 1 },
      { name: "shared", tags: ["$initial"], minShareCount: 2 },
    ],
  );

  // A worker shares no state with the rest, and starts soonest from one file.
  for (const file of readdirSync(src, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".ts")) continue;
    for (const [, stem] of readFileSync(join(src, file), "utf8").matchAll(WORKER_ADDRESS)) {
      await joinFrom({ [joinedStem(stem)]: join(src, dirname(file), `${stem}.ts`) });
    }
  }
}

/** Leaves other packages outside. A seldom used one gets a stand-in, whose exports are getters that load it. */
function dependencies({ folder }: Package, linkSibling: (name: string) => string): Plugin {
  const standIn = "\0on-first-use:";
  return {
    name: "dependencies",
    resolveId(name, importer = "") {
      if (name.startsWith(".") || isAbsolute(name)) return null;
      if (SELDOM_USED.includes(name) && !importer.startsWith(standIn)) {
        return { id: standIn + name, moduleSideEffects: false };
      }
      const id = name.startsWith("@va/") ? linkSibling(name) : name;
      return { id, external: true, moduleSideEffects: false };
    },
    load(id) {
      if (!id.startsWith(standIn)) return null;
      const name = id.slice(standIn.length);
      const exported = Object.keys(createRequire(join(folder, "package.json"))(name));
      return `let loaded;
        for (const key of ${JSON.stringify(exported)}) {
          const get = () => (loaded ??= require("${name}"))[key];
          Object.defineProperty(exports, key, { get, enumerable: true });
        }`;
    },
  };
}
