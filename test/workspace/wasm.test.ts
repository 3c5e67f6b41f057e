import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BYTES_FILES, bytesModule } from "../../scripts/wasm.ts";

test.for(Object.keys(BYTES_FILES))(
  "the bytes in %s are as `npm run wasm` writes them",
  async (id) => {
    expect(readFileSync(BYTES_FILES[id], "utf8")).toBe(await bytesModule(id));
  },
);
