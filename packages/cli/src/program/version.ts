import { createRequire } from "node:module";

/** The version of `@va/cli`. */
export const VERSION: string = createRequire(import.meta.url)("../../package.json").version;
