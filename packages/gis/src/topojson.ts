import { InputError } from "@va/domain";
import { feature } from "topojson-client";

type Topology = Parameters<typeof feature>[0];

/**
 * The objects of a parsed TopoJSON topology, quantized or not, as GeoJSON under their names.
 *
 * @throws RangeError when the topology is damaged.
 *
 * @example
 * ```ts
 * import { topologyLayers } from "@va/gis";
 *
 * const layers = topologyLayers({
 *   type: "Topology",
 *   arcs: [[[18, 62], [19, 62], [19, 63], [18, 62]]],
 *   objects: { bay: { type: "Polygon", arcs: [[0]] } },
 * });
 * console.log(Object.keys(layers)); // ["bay"]
 * ```
 */
export function topologyLayers(topology: object): Record<string, unknown> {
  const whole = topology as Topology;
  try {
    const objects = Object.entries(whole.objects);
    return Object.fromEntries(objects.map(([name, object]) => [name, feature(whole, object)]));
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new InputError(
      "the TopoJSON lacks its objects, or an arc that they name; export it again",
    );
  }
}
