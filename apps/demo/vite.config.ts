import { defaultClientConditions, defineConfig } from "vite";
import { coastlines } from "./plugins/coastlines.ts";
import { docs } from "./plugins/docs.ts";

/** A page with these headers may share memory between threads. On a host without them, runs use one thread. */
const headers = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

export default defineConfig({
  // Relative addresses let the site be published under any path.
  base: "./",
  // Siblings are read from source, so the demo starts without a build and follows their changes.
  resolve: { conditions: ["@va/source", ...defaultClientConditions] },
  // Without this the dev server finds the workers' libraries late, and reloads the page for each.
  optimizeDeps: { entries: ["index.html", "src/**/*.worker.ts"] },
  server: { headers },
  preview: { headers },
  worker: { format: "es" },
  plugins: [coastlines(), docs()],
});
