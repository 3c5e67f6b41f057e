// Builds the packages into their dist/ folders, from the cache where nothing has changed.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PACKAGES } from "./workspace.ts";

// Neither tsc nor turbo's cache removes the output of a source file that is gone.
for (const { folder } of PACKAGES) rmSync(join(folder, "dist"), { recursive: true, force: true });

const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo");
const args = ["run", "build", "--filter=./packages/*", "--output-logs=errors-only"];
const { status } = spawnSync(process.execPath, [turbo, ...args], {
  stdio: ["ignore", process.stderr, process.stderr],
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_TELEMETRY_MESSAGE_DISABLED: "1" },
});
process.exitCode = status ?? 1;
