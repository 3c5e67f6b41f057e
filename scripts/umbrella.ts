// Builds all packages into the root's dist/, which makes the root one installable package. npm runs
// this on `npm install git+…`, in a clone where it has installed the root's dependencies alone.
import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import ts from "typescript";
import { bundle } from "./bundle.ts";
import {
  assetsOf,
  browserField,
  entriesOf,
  isJoined,
  joinedStem,
  PACKAGES,
  ROOT,
} from "./workspace.ts";

const dist = join(ROOT, "dist");
rmSync(dist, { recursive: true, force: true });

const entries = new Map(PACKAGES.flatMap(entriesOf).map((entry) => [`@va/${entry.name}`, entry]));
// npm has not linked the packages to each other, so the compiler is told where their exports lead.
const paths = Object.fromEntries(
  Array.from(entries, ([name, { id, stem }]) => [
    name,
    [join(ROOT, "packages", id, "src", `${stem}.ts`)],
  ]),
);

const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(
  { ...config, include: ["packages/*/src"] },
  ts.sys,
  ROOT,
  // The packages' own @types are not installed here, so types are written but not checked.
  { noEmit: false, noCheck: true, rootDir: join(ROOT, "packages"), outDir: dist, paths },
);
const { diagnostics } = ts.createProgram(fileNames, options).emit(undefined, (file, text) => {
  ts.sys.writeFile(file, linkSiblings(file, text));
});
if (diagnostics.length > 0) {
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

// Each folder keeps the shape of its package: `va --version` reads the manifest beside its code.
for (const item of PACKAGES) {
  const { id, folder, manifest } = item;
  const fields = {
    version: manifest.version,
    type: "module",
    sideEffects: false,
    ...browserField(item, "./src"),
  };
  writeFileSync(join(dist, id, "package.json"), `${JSON.stringify(fields)}\n`);
  // A package has no changelog before its first release.
  const changelog = ["CHANGELOG.md"].filter((name) => existsSync(join(folder, name)));
  for (const path of [...assetsOf(item), ...changelog]) {
    cpSync(join(folder, path), join(dist, id, path));
  }
  const src = join(dist, id, "src");
  if (isJoined(id))
    await bundle(item, src, (name) => link(join(src, joinedStem("index")), name, true));
}

/** The path from an emitted file to a sibling's module, or to the joined file for it. */
function link(file: string, name: string, toJoined: boolean): string {
  const entry = entries.get(name);
  if (!entry) throw new Error(`${file} imports ${name}, which is not published`);
  const up = relative(join(file, ".."), dist).replaceAll("\\", "/");
  return `${up}/${entry.id}/src/${toJoined ? joinedStem(entry.stem) : entry.stem}.js`;
}

/** Points the imports of `@va/…` in an emitted file at the folders beside its own. */
function linkSiblings(file: string, text: string): string {
  // Node runs the separate modules of a package that is not joined, and they must get what its users get.
  const [id] = relative(dist, file).split(sep);
  const linked = (name: string): string => link(file, name, !isJoined(id) && file.endsWith(".js"));
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("@va/"))
    .reduceRight(
      (code, { fileName, pos }) => code.slice(0, pos) + code.slice(pos).replace(fileName, linked),
      text,
    )
    .replace(/(?<=import\.meta\.resolve\(")@va\/[^"]+/g, linked);
}
