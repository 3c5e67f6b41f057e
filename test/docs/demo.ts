import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../scripts/workspace.ts";

/** Imports an export of the demo. The root cannot depend on it, so it is looked up from the demo. */
export function importFromDemo(name: string) {
  const { resolve } = createRequire(join(ROOT, "apps/demo/package.json"));
  return import(pathToFileURL(resolve(`@va/demo/${name}`)).href);
}
