import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// Apart from `npm test`, since these need the registry. They read out/tarballs and the last commit.
export default defineConfig({
  // The makers of input files are exports that only the workspace has.
  ssr: { resolve: { conditions: ["@va/source", "node"] } },
  test: {
    root: fileURLToPath(new URL("../..", import.meta.url)),
    include: ["test/install/*.install.ts"],
    // The routes take longer than the other files together, so more workers would not help.
    maxWorkers: 2,
    maxConcurrency: 2,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
