// Builds the packages into their dist/ folders, from the cache where nothing has changed.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.ts";
import { turbo } from "./turbo.ts";
import { isJoined, PACKAGES } from "./workspace.ts";

// Neither tsc nor turbo's cache removes the output of a source file that is gone.
for (const { folder } of PACKAGES) rmSync(join(folder, "dist"), { recursive: true, force: true });

const args = ["build", "--filter=./packages/*", "--output-logs=errors-only"];
process.exitCode = await turbo(args, console.error);

if (process.exitCode === 0) {
  const libraries = PACKAGES.filter(({ id }) => isJoined(id));
  await Promise.all(libraries.map((item) => bundle(item, join(item.folder, "dist"))));
}
