export type { Distribution, LawFit, PowerLawTail, Summary } from "@va/distributions";
export { type Cell, type Cells, cellAt, eachCell } from "@va/tessellate";
export { type Analysis, type AnalyzeOptions, analyze } from "./analyze.ts";
export { fitMixture } from "./fit-mixture.ts";
export { fromSites } from "./from-sites.ts";
export { generate } from "./generate.ts";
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
export { checkOptions, optionsSchema } from "./schema.ts";
export { targetLaw } from "./target.ts";
