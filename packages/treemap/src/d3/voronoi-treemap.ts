import type { Region } from "@va/domain";
import { layOut, type Settings } from "./layout.ts";
import { nameOf, type Point, type TreemapNode } from "./node.ts";
import { cleanClip } from "./polygons.ts";

/** A setting in d3's manner: without an argument it gives the value, and with one it sets it and gives the layout. */
export interface TreemapSetting<Node extends TreemapNode, Value, Given = Value> {
  /** Gives the value. */
  (): Value;
  /** Sets the value. */
  (value: Given): VoronoiTreemap<Node>;
}

/** A layout for d3-hierarchy. Call it on a root whose values have been summed, and it sets each node's `polygon`. */
export interface VoronoiTreemap<Node extends TreemapNode = TreemapNode> {
  /** Lays out a tree. */
  (root: Node): void;
  /** The polygon to fill, which may be concave. Default: the unit square. */
  readonly clip: TreemapSetting<Node, Point[], Region>;
  /** The clip as a rectangle, `[[x0, y0], [x1, y1]]`. */
  readonly extent: TreemapSetting<Node, [Point, Point], readonly (readonly number[])[]>;
  /** The clip as a rectangle at the origin, `[width, height]`. */
  readonly size: TreemapSetting<Node, Point, readonly number[]>;
  /** The source of random numbers from 0 to 1. Default: `Math.random`. */
  readonly prng: TreemapSetting<Node, () => number>;
  /** Caps the steps that round the cells. Areas are exact however few there are. Default: 50. */
  readonly maxIterationCount: TreemapSetting<Node, number>;
  /** Kept for d3-voronoi-treemap's callers. It changes nothing, since areas are always within 1e-6. */
  readonly convergenceRatio: TreemapSetting<Node, number>;
  /** Kept for d3-voronoi-treemap's callers. It changes nothing, since no value is too small. */
  readonly minWeightRatio: TreemapSetting<Node, number>;
  /**
   * The distance between a node's outline and its children, or a function of the node that gives it. The
   * children share the area that is left, and a small node's padding shrinks to leave them half. Default: 0.
   */
  readonly padding: TreemapSetting<Node, (node: Node) => number, number | ((node: Node) => number)>;
  /** The root of an earlier layout to start from, so that cells stay in place. It may be the same root. Default: `null`. */
  readonly previous: TreemapSetting<Node, TreemapNode | null>;
  /** What tells a node from its siblings between layouts. Default: its `id`, its datum's `id`, `name` or `key`, or its index. */
  readonly key: TreemapSetting<Node, (node: Node, index: number) => unknown>;
}

/**
 * A Voronoi treemap whose areas are true: each node gets its share of its parent to within 1e-6. It takes
 * the place of the function of that name in d3-voronoi-treemap.
 *
 * @throws RangeError, when the layout is called, that names a node whose value is negative or missing.
 *
 * @example
 * ```ts
 * import { type TreemapNode, voronoiTreemap } from "@va/treemap";
 *
 * // With d3, the root is hierarchy(data).sum((d) => d.value).
 * const root: TreemapNode = { value: 3, children: [{ value: 1 }, { value: 2 }] };
 * voronoiTreemap().size([300, 200])(root);
 * console.log(root.children?.[0].polygon);
 * ```
 */
export function voronoiTreemap<Node extends TreemapNode = TreemapNode>(): VoronoiTreemap<Node> {
  const settings: Settings & { convergenceRatio: number; minWeightRatio: number } = {
    clip: rectangle([
      [0, 0],
      [1, 1],
    ]),
    prng: Math.random,
    maxIterationCount: 50,
    convergenceRatio: 0.01,
    minWeightRatio: 0.01,
    padding: () => 0,
    key: nameOf,
    previous: null,
  };
  const setting = <Value, Given>(
    get: () => Value,
    set: (value: Given) => object,
  ): TreemapSetting<Node, Value, Given> =>
    ((...given: [] | [Given]) => {
      if (given.length === 0) return get();
      Object.assign(settings, set(given[0]));
      return treemap;
    }) as TreemapSetting<Node, Value, Given>;
  const plain = <Name extends keyof typeof settings, Given>(
    name: Name,
  ): TreemapSetting<Node, (typeof settings)[Name], Given> =>
    setting(
      () => settings[name],
      (value) => ({ [name]: value }),
    );
  const extent = (): [Point, Point] => {
    const corner = (pick: (a: number, b: number) => number): Point =>
      settings.clip.reduce(([ax, ay], [x, y]) => [pick(ax, x), pick(ay, y)]);
    return [corner(Math.min), corner(Math.max)];
  };

  const treemap: VoronoiTreemap<Node> = Object.assign(
    (root: TreemapNode) => layOut(root, settings),
    {
      clip: setting(
        () => settings.clip,
        (clip: Region) => ({ clip: cleanClip(clip) }),
      ),
      extent: setting(extent, (corners: readonly (readonly number[])[]) => ({
        clip: rectangle(corners),
      })),
      size: setting(
        (): Point => {
          const [[x0, y0], [x1, y1]] = extent();
          return [x1 - x0, y1 - y0];
        },
        (size: readonly number[]) => ({ clip: rectangle([[0, 0], size]) }),
      ),
      prng: plain<"prng", () => number>("prng"),
      maxIterationCount: plain<"maxIterationCount", number>("maxIterationCount"),
      convergenceRatio: plain<"convergenceRatio", number>("convergenceRatio"),
      minWeightRatio: plain<"minWeightRatio", number>("minWeightRatio"),
      padding: setting(
        () => settings.padding,
        (padding: number | ((node: Node) => number)) => ({
          padding: typeof padding === "function" ? padding : () => padding,
        }),
      ),
      previous: plain<"previous", TreemapNode | null>("previous"),
      key: plain<"key", (node: Node, index: number) => unknown>("key"),
    },
  );
  return treemap;
}

function rectangle([[x0, y0], [x1, y1]]: readonly (readonly number[])[]): Point[] {
  return cleanClip([
    [x0, y0],
    [x0, y1],
    [x1, y1],
    [x1, y0],
  ]);
}
