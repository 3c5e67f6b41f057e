export { type Cell, type Cells, cellAt, eachCell } from "@va/tessellate";
export { OptionError } from "./option-error.ts";
export {
  type DomainOptions,
  type GenerateOptions,
  MAX_CELLS,
  type Method,
  type MixtureOptions,
  type Pin,
  type Progress,
  type RunOptions,
  type SavedOptions,
  type SitesOptions,
  type TargetOptions,
} from "./options.ts";
export type { MixtureFit, Report, Result } from "./result.ts";
export { targetLaw } from "./target.ts";
