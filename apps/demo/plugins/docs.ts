import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import type { ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Plugin } from "vite";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/** Writes the docs into a folder, unless it is stopped. */
type Writer = (folder: string, signal: AbortSignal) => Promise<unknown>;

/** A reader wants the pages even while the sources have a type error or a broken link. */
const runTypedoc: Writer = (folder, signal) => {
  const lenient = ["--skipErrorChecking", "--treatWarningsAsErrors", "false"];
  const words = ["node_modules/typedoc/bin/typedoc", "--out", folder, ...lenient];
  return promisify(execFile)(process.execPath, words, { cwd: ROOT, signal });
};

/**
 * Serves the guides and the API reference under `/docs/` in development. They are built when they are
 * first asked for, so the demo starts no later for them.
 */
export function docs(write: Writer = runTypedoc): Plugin {
  const closing = new AbortController();
  return {
    name: "docs",
    apply: "serve",
    configureServer(server) {
      const folder = join(server.config.cacheDir, "docs");
      let state: "absent" | "building" | "built" | Error = "absent";
      const build = async (): Promise<void> => {
        state = "building";
        state = await write(folder, closing.signal).then(
          () => "built" as const,
          (error: Error) => error,
        );
      };
      server.middlewares.use("/docs", (request, response) => {
        // Parsing removes any "..", so the path stays within the folder.
        const { pathname } = new URL(`http://localhost${request.url}`);
        if (pathname.startsWith("/demo/")) {
          response.writeHead(302, { location: "/" }).end();
        } else if (state === "built") {
          void send(response, join(folder, pathname.replace(/\/$/, "/index.html")));
        } else if (state instanceof Error) {
          say(response, 500, `The docs did not build. Reload to try again.\n\n${state.message}`);
          state = "absent";
        } else {
          if (state === "absent") void build();
          response.setHeader("refresh", "2");
          say(response, 202, "Building the docs. This page will show them when they are ready.");
        }
      });
    },
    closeBundle: () => closing.abort(),
  };
}

async function send(response: ServerResponse, path: string): Promise<void> {
  const contents = await readFile(path).catch(() => undefined);
  if (!contents) return say(response, 404, "The docs have no such page.");
  response.writeHead(200, { "content-type": MEDIA_TYPES[extname(path)] ?? "text/plain" });
  response.end(contents);
}

function say(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8" }).end(text);
}
