// Builds all packages into the root's dist/, which makes the root one installable package. npm runs
// this on `npm install git+…`, in a clone where it has installed the root's dependencies alone.
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { PACKAGES, ROOT } from "./workspace.ts";

const dist = join(ROOT, "dist");
rmSync(dist, { recursive: true, force: true });

const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(
  { ...config, include: ["packages/*/src"] },
  ts.sys,
  ROOT,
  // The packages' own @types are not installed here, so types are written but not checked.
  { noEmit: false, noCheck: true, rootDir: join(ROOT, "packages"), outDir: dist },
);
const { diagnostics } = ts.createProgram(fileNames, options).emit(undefined, (file, text) => {
  ts.sys.writeFile(file, linkSiblings(file, text));
});
if (diagnostics.length > 0) {
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

// Each folder keeps the shape of its package: `va --version` reads the manifest beside its code.
for (const { id, manifest } of PACKAGES) {
  const fields = { version: manifest.version, type: "module", sideEffects: false };
  writeFileSync(join(dist, id, "package.json"), `${JSON.stringify(fields)}\n`);
}
copyFileSync(join(ROOT, "packages/cli/options.schema.json"), join(dist, "cli/options.schema.json"));

/** Points the imports of `@va/…` in an emitted file at the folders beside its own. */
function linkSiblings(file: string, text: string): string {
  const up = relative(join(file, ".."), dist).replaceAll("\\", "/");
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("@va/"))
    .reduceRight((code, { fileName, pos }) => {
      const path = `${up}/${fileName.slice("@va/".length)}/src/index.js`;
      return code.slice(0, pos) + code.slice(pos).replace(fileName, path);
    }, text);
}
