// Brings the manifests up to date after a package or an export was added, or a version was raised.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { MANIFESTS } from "./manifests.ts";

for (const [folder, manifest] of MANIFESTS) {
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}
