// Only `export *` belongs here, and other exports in basics.ts: see "Loading on demand" in docs/architecture.md.
export * from "./basics.ts";
export * from "./boundary/index.ts";
export * from "./connect/index.ts";
export * from "./diagram.ts";
export * from "./edges/index.ts";
export * from "./inset/index.ts";
export * from "./kernels.ts";
export * from "./load-diagram.ts";
export * from "./sections.ts";
export * from "./tessellate.ts";
export * from "./tessellate-domain.ts";
export * from "./voxels/index.ts";
export * from "./weld/index.ts";
