// What the docs' tests and pictures need of the demo: its sample files, and what a link asks of it.
import { existsSync, readFileSync } from "node:fs";
import { coastlines } from "../plugins/coastlines.ts";
import { COASTS } from "../src/settings/coasts.ts";
import { toCommand } from "../src/settings/code.ts";
import { inForce } from "../src/settings/settings.ts";
import { fromHash } from "../src/settings/url.ts";

/** The files that the build's plugin writes into the site, by their paths. */
function emittedCoasts(): Map<string, string> {
  const files = new Map<string, string>();
  const emitFile = (file: { fileName: string; source: string }) =>
    files.set(file.fileName, file.source);
  Reflect.apply(coastlines().generateBundle as () => void, { emitFile }, []);
  return files;
}

/** The text of the file that the demo serves as `samples/NAME`, if there is one. */
export function sampleNamed(name: string): string | undefined {
  if (COASTS.has(name)) return emittedCoasts().get(`samples/${name}`);
  const path = `${import.meta.dirname}/../public/samples/${name}`;
  return existsSync(path) ? readFileSync(path, "utf8") : undefined;
}

/** The `va` command for the cells that the demo makes when a link opens it. */
export function commandOfLink(link: string): string {
  return toCommand(inForce(fromHash(new URL(link).hash).settings ?? {}));
}
