import { isDomain, outline, type Region } from "@va/domain";
import type { Cells } from "./cells.ts";
import type { Sites } from "./sites.ts";
import { type TessellateOptions, tessellateDomain } from "./tessellate-domain.ts";

/**
 * The Voronoi or power cells of sites in a domain. Cell i belongs to site i. Across a periodic edge a
 * cell stays whole, so it can reach outside the box. The cost is about linear in the number of sites.
 *
 * @param sites - `[[x, y], …]` or interleaved coordinates, within the domain's bounding box.
 * @param domain - A `Domain`, or a ring, a polygon or polygons in the plane of the sites.
 * @throws InputError that names a site which is not finite, outside, a duplicate, or left with no cell.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 * import { tessellate } from "@va/tessellate";
 *
 * const sites = [[1, 1], [3, 1]];
 * console.log(tessellate(sites, box([4, 2])).sizes); // [4, 4]
 * console.log(tessellate(sites, box([4, 2]), { weights: [4, 0] }).sizes); // [6, 2]
 * ```
 */
export function tessellate(sites: Sites, domain: Region, options: TessellateOptions = {}): Cells {
  const region = isDomain(domain) ? domain : outline(domain, { coordinates: "planar" });
  return tessellateDomain(sites, region, options);
}
