// The types of @va/treemap as released. Written by `npm run api`; do not edit.
export {
  batchesOf,
  Nesting,
  Point,
  Region,
  Split,
  SplitRequest,
  TreemapNode,
  TreemapPolygon,
  TreemapSetting,
  TreemapSite,
  VoronoiTreemap,
  voronoiTreemap,
};

type Point = [x: number, y: number];
interface TreemapNode {
  readonly value?: number;
  readonly children?: readonly TreemapNode[];
  readonly data?: unknown;
  readonly id?: string;
  polygon?: TreemapPolygon;
}
interface TreemapPolygon extends Array<Point> {
  site?: TreemapSite;
  pieces?: Point[][];
}
interface TreemapSite {
  readonly x: number;
  readonly y: number;
  readonly weight: number;
  readonly originalObject: {
    readonly data: {
      readonly originalData: TreemapNode;
      readonly weight: number;
    };
  };
}
interface TreemapSetting<Node extends TreemapNode, Value, Given = Value> {
  (): Value;
  (value: Given): VoronoiTreemap<Node>;
}
interface VoronoiTreemap<Node extends TreemapNode = TreemapNode> {
  (root: Node): void;
  readonly clip: TreemapSetting<Node, Point[], Region_1>;
  readonly extent: TreemapSetting<Node, [Point, Point], readonly (readonly number[])[]>;
  readonly size: TreemapSetting<Node, Point, readonly number[]>;
  readonly prng: TreemapSetting<Node, () => number>;
  readonly maxIterationCount: TreemapSetting<Node, number>;
  readonly convergenceRatio: TreemapSetting<Node, number>;
  readonly minWeightRatio: TreemapSetting<Node, number>;
  readonly padding: TreemapSetting<Node, (node: Node) => number, number | ((node: Node) => number)>;
  readonly previous: TreemapSetting<Node, TreemapNode | null>;
  readonly key: TreemapSetting<Node, (node: Node, index: number) => unknown>;
}
declare function voronoiTreemap<Node extends TreemapNode = TreemapNode>(): VoronoiTreemap<Node>;
declare function batchesOf<Item>(items: readonly Item[], sizeOf: (item: Item) => number): Item[][];
declare class Nesting {
  constructor(count: number, random: () => number);
  regionOf(domain: Domain): Region;
  sample(region: Region, count: number): Float64Array;
  split(region: Region, request: SplitRequest): Split;
  keep(id: number, { regions, sites, weights }: Split, k: number): void;
  cells(): Cells;
}
interface Region {
  readonly rings: readonly LabelledRing[];
  readonly isConvex: boolean;
  readonly size: number;
  readonly perimeter: number;
  readonly centroid: readonly [number, number];
}
interface Split {
  readonly regions: readonly Region[];
  readonly sites: Float64Array;
  readonly weights: Float64Array;
}
interface SplitRequest {
  readonly sizes: ArrayLike<number>;
  readonly centring: number;
  readonly tolerance: number;
  readonly sites?: Float64Array;
  readonly spareSites?: Float64Array;
  readonly starts?: number;
  readonly weights?: Float64Array;
  readonly fixed?: number;
}
type Region_1 = Outline[number][number] | Outline[number] | Outline | Domain;
interface Domain {
  readonly dimension: 2 | 3;
  readonly min: readonly number[];
  readonly max: readonly number[];
  readonly periodic: readonly boolean[];
  readonly size: number;
  readonly polygons?: readonly Polygon[];
  readonly projection?: Projection;
  readonly crs?: string;
}
interface Cells {
  readonly dimension: 2 | 3;
  readonly count: number;
  readonly sites: Float64Array;
  readonly weights: Float64Array;
  readonly sizes: Float64Array;
  readonly centroids: Float64Array;
  readonly perimeters: Float64Array;
  readonly vertices: Float64Array;
  readonly corners: Uint32Array;
  readonly ringOffsets: Uint32Array;
  readonly cellOffsets: Uint32Array;
  readonly across: Int32Array;
  readonly pieces?: Uint32Array;
}
interface LabelledRing {
  readonly points: ArrayLike<number>;
  readonly labels: ArrayLike<number>;
}
type Outline = readonly (readonly (readonly (readonly number[])[])[])[];
type Polygon = readonly Ring[];
interface Projection {
  readonly name: string;
  readonly definition: string;
  readonly unit: "m" | "km";
}
type Ring = Float64Array;
