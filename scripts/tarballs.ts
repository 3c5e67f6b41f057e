// Packs the built packages into out/tarballs, as they would be published.
import { execSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";

const folder = resolve("out/tarballs");
rmSync(folder, { recursive: true, force: true });
// pnpm, unlike npm, turns `workspace:` and `catalog:` into versions, and adds the root's LICENSE.
execSync(`pnpm --filter "./packages/*" pack --pack-destination "${folder}"`, { encoding: "utf8" });
for (const name of readdirSync(folder)) console.log(`out/tarballs/${name}`);
