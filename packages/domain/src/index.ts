export { type BoxOptions, box } from "./box.ts";
export type { Axis, Domain, Polygon, Projection, Ring } from "./domain.ts";
