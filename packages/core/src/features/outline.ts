// What `domain` and `height` need: the repair of polygons, coordinate systems, prisms, and several parts.
export { outline, prism, project, unproject } from "@va/domain";
export { reportEmptyParts } from "../report/empty-parts.ts";
