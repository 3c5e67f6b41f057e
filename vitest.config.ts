import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("./packages", import.meta.url));

export default defineConfig({
  // Tests read siblings from source, so a change shows without a build.
  resolve: {
    alias: [
      { find: /^(?:@va|voronoi-area)\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^voronoi-area$/, replacement: `${packages}/core/src/index.ts` },
    ],
  },
  test: {
    root: fileURLToPath(new URL(".", import.meta.url)),
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
