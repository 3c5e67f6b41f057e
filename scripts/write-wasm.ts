// Writes the modules that embed WebAssembly.
import { writeFileSync } from "node:fs";
import { BYTES_FILES, bytesModule } from "./wasm.ts";

for (const [id, file] of Object.entries(BYTES_FILES)) writeFileSync(file, await bytesModule(id));
