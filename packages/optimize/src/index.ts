// Only `export *` belongs here, and other exports in basics.ts: see "Loading on demand" in docs/architecture.md.
export * from "./basics.ts";
export * from "./edges/lengthen-edges.ts";
export * from "./fixed/solve-fixed-sites.ts";
export * from "./kernels.ts";
export * from "./mixture-fractions.ts";
export * from "./solve-sites.ts";
export * from "./solve-weights.ts";
