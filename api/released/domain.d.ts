// The types of @va/domain as released. Written by `npm run api`; do not edit.
export {
  Axis,
  BoxOptions,
  beforeStretch,
  box,
  CrsDescription,
  CrsKind,
  clipRings,
  clipRingsToBox,
  contains,
  DiscOptions,
  Domain,
  describeCrs,
  disc,
  encloses,
  HalfPlane,
  hilbertOrder,
  InputError,
  isDomain,
  LabelledRing,
  labelRings,
  Outline,
  OutlineAreas,
  OutlineOptions,
  outline,
  outlineAreas,
  Polygon,
  PrismOptions,
  Projection,
  piecesThenHoles,
  polygonDomain,
  prism,
  project,
  Region,
  Ring,
  rankOrder,
  ringsArea,
  stretchFactors,
  toOutline,
  unproject,
};

interface BoxOptions {
  readonly origin?: readonly number[];
  readonly periodic?: readonly Axis[];
}
declare function box(sides: readonly number[], options?: BoxOptions): Domain;
declare function contains(domain: Domain, x: number, y: number): boolean;
type CrsKind =
  | "degrees"
  | "metres"
  | "feet"
  | "other-length"
  | "local"
  | "other-angle"
  | "other-body"
  | "no-map"
  | "unknown";
interface DiscOptions {
  readonly origin?: readonly number[];
  readonly sides?: number;
}
declare function disc(radius: number, options?: DiscOptions): Domain;
type Axis = "x" | "y" | "z";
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
type Polygon = readonly Ring[];
interface Projection {
  readonly name: string;
  readonly definition: string;
  readonly unit: "m" | "km";
}
type Ring = Float64Array;
declare class InputError extends RangeError {
  readonly code = "VA_BAD_INPUT";
}
declare function hilbertOrder(points: ArrayLike<number>, domain: Domain): Uint32Array;
declare function rankOrder(values: ArrayLike<number>, scratch?: Uint32Array): Uint32Array;
interface OutlineOptions {
  readonly coordinates?: "auto" | "lonlat" | "planar";
  readonly crs?: string;
  readonly unit?: "m" | "km";
  readonly cellSize?: number;
  readonly warn?: (message: string, code?: string) => void;
}
declare function isDomain(region: unknown): region is Domain;
type Region = Outline[number][number] | Outline[number] | Outline | Domain;
declare function toOutline(region: Region): Outline;
declare function clipRings(rings: readonly LabelledRing[], plane: HalfPlane): LabelledRing[];
declare function clipRingsToBox(
  rings: readonly LabelledRing[],
  min: ArrayLike<number>,
  max: ArrayLike<number>,
): LabelledRing[];
interface HalfPlane {
  readonly normalX: number;
  readonly normalY: number;
  readonly offset: number;
  readonly label: number;
}
interface LabelledRing {
  readonly points: ArrayLike<number>;
  readonly labels: ArrayLike<number>;
}
declare function labelRings(polygons: readonly Polygon[]): LabelledRing[];
declare function ringsArea(rings: readonly Pick<LabelledRing, "points">[]): number;
declare function encloses(
  rings: readonly Pick<LabelledRing, "points">[],
  x: number,
  y: number,
): boolean;
declare function piecesThenHoles(rings: readonly LabelledRing[]): readonly LabelledRing[];
type Outline = readonly (readonly (readonly (readonly number[])[])[])[];
declare function polygonDomain(parts: readonly Polygon[]): Domain;
declare function beforeStretch(domain: Domain, factors: readonly number[]): Domain;
declare function stretchFactors(ratios: readonly number[], dimension: 2 | 3): number[];
interface CrsDescription {
  readonly crs: string;
  readonly name: string;
  readonly kind: CrsKind;
  readonly coordinates?: "lonlat" | "planar";
  readonly implied: boolean;
}
declare function describeCrs(stated: string): CrsDescription;
declare function project(projection: Projection, point: readonly number[]): [number, number];
declare function unproject(projection: Projection, point: readonly number[]): [number, number];
declare function outline(polygons: Region, options?: OutlineOptions): Domain;
declare function outlineAreas(outlines: readonly Outline[], options?: OutlineOptions): OutlineAreas;
interface OutlineAreas {
  readonly areas: Float64Array;
  readonly unit?: "m" | "km";
}
declare function prism(base: Domain, height: number, options?: PrismOptions): Domain;
interface PrismOptions {
  readonly bottom?: number;
  readonly periodic?: boolean;
}
