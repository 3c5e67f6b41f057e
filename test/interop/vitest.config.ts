import { defineConfig } from "vitest/config";
import base from "../../vitest.config.ts";

// Apart from `npm test`, since these need Debian's gmsh, gdal-bin, python3-meshio and voro++.
export default defineConfig({
  ...base,
  test: { ...base.test, include: ["test/interop/*.interop.ts"] },
});
