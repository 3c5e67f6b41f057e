export { type GradedOptions, gradedSites } from "./graded-sites.ts";
export { type PackedOptions, packedSites } from "./packed-sites.ts";
export { type Random, seededRandom } from "./random.ts";
export type { Fill, Start, StartOptions } from "./start.ts";
export { type ScatterOptions, scatterSites } from "./subdomain-sites.ts";
export { layOutSubdomains, type Subdomain, type SubdomainOptions } from "./subdomains.ts";
