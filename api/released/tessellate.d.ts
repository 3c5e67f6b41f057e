// The types of @va/tessellate as released. Written by `npm run api`; do not edit.
export {
  Cell,
  Cells,
  ConnectOptions,
  cellAt,
  cellFinder,
  cellKernels,
  connectCells,
  Diagram,
  EdgeDiagram,
  EdgeOptions,
  eachCell,
  equivalentDiameter,
  InsetCells,
  InsetOptions,
  insetCells,
  interleave,
  loadDiagram,
  PathContext,
  ReshapeOptions,
  RowWriter,
  rasterise,
  renderCell,
  reshapeCells,
  resolvesCells,
  roundness,
  SectionAreas,
  Sites,
  sectionAreas,
  shortestEdge,
  stretchCells,
  TessellateOptions,
  Threads,
  tessellate,
  tessellateDomain,
  WeldedCells,
  WeldOptions,
  weld,
  wrapCells,
};

interface Cell {
  readonly id: number;
  readonly site: number[];
  readonly weight: number;
  readonly size: number;
  readonly centroid: number[];
  readonly perimeter: number;
  readonly roundness: number;
  readonly neighbours: number[];
  readonly polygons: number[][][][];
  readonly faces: number[][][];
  readonly polyhedra?: number[][][][];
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
declare function cellAt(cells: Cells, id: number): Cell;
declare function eachCell(cells: Cells): Generator<Cell, void, undefined>;
declare function roundness(cells: Cells, id: number): number;
declare function equivalentDiameter(size: number, dimension: 2 | 3): number;
declare function shortestEdge(
  cells: Cells,
  domain: Domain,
  stretch?: readonly number[],
): number | null;
declare function cellFinder(tessellation: {
  readonly cells: Cells;
  readonly domain: Domain;
}): (x: number, y: number, z?: number) => number;
interface PathContext {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  closePath(): void;
}
declare function renderCell(cells: Cells, id: number): string;
declare function renderCell(cells: Cells, id: number, context: PathContext): void;
declare function interleave(sites: Sites, dimension: number): ArrayLike<number>;
type Sites = ArrayLike<number> | readonly ArrayLike<number>[];
declare function stretchCells(cells: Cells, from: Domain, to: Domain): Cells;
interface Threads {
  memory(bytes: number): ArrayBufferLike;
  run<Arguments extends unknown[]>(
    blocks: number,
    kernel: (block: number, ...rest: Arguments) => void,
    ...rest: Arguments
  ): void;
}
declare function wrapCells(cells: Cells, domain: Domain): Cells;
interface ConnectOptions {
  readonly minSize: number;
  readonly pinned?: number;
}
declare function connectCells(cells: Cells, options: ConnectOptions): Cells;
interface ReshapeOptions {
  readonly pins?: readonly (readonly number[])[];
  readonly sizes?: ArrayLike<number>;
  readonly openWater?: number;
}
declare function reshapeCells(cells: Cells, options?: ReshapeOptions): Cells;
declare class Diagram extends MeasuredCells {
  constructor(domain: Domain, count: number, threads?: Threads);
}
declare class EdgeDiagram {
  constructor(domain: Domain, options: EdgeOptions);
  update(sites: Float64Array, weights?: Float64Array): void;
  linearise(id: number, rows: RowWriter): void;
}
interface EdgeOptions {
  readonly least: Float64Array;
  readonly wrap?: boolean;
  readonly held?: ReadonlyMap<number, readonly number[]>;
}
interface RowWriter {
  readonly reach: number;
  addTerm(site: number, x: number, y: number, z: number, weight: number): void;
  endSize(size: number): void;
  endBound(length: number, least: number): void;
}
interface InsetCells {
  readonly cells: Cells;
  readonly targets: Float64Array;
  readonly leeways: Float64Array;
  readonly lost: readonly number[];
  readonly sharp: number;
}
interface InsetOptions {
  readonly sizes: Float64Array;
  readonly random: () => number;
  readonly gap?: number;
  readonly roundCorners?: number;
  readonly anchors?: Float64Array;
  readonly pinned?: number;
  readonly connected?: boolean;
  readonly tolerance?: number;
}
declare function insetCells(cells: Cells, options: InsetOptions): InsetCells;
declare const cellKernels: readonly ((block: number, ...rest: never[]) => void)[];
declare function loadDiagram(
  domain: Domain,
): Promise<(count: number, threads?: Threads) => Diagram>;
declare function sectionAreas(cells: Cells, { min, max }: Domain, planes?: number): SectionAreas;
interface SectionAreas {
  readonly areas: Float64Array;
  readonly ids: Uint32Array;
}
declare function tessellate(sites: Sites, domain: Region, options?: TessellateOptions): Cells;
declare function tessellateDomain(
  listed: Sites,
  domain: Domain,
  options?: TessellateOptions,
): Cells;
interface TessellateOptions {
  readonly weights?: ArrayLike<number>;
  readonly keep?: ArrayLike<number>;
  readonly stretch?: readonly number[];
}
declare function rasterise(cells: Cells, domain: Domain, counts: readonly number[]): Int32Array;
declare function resolvesCells(
  cells: Cells,
  domain: Domain,
  counts: readonly number[],
  least: number,
): boolean;
interface WeldedCells extends Cells {
  readonly originals: Uint32Array;
}
interface WeldOptions {
  readonly tolerance?: number;
  readonly domain?: Domain;
}
declare function weld(cells: Cells, options?: WeldOptions): WeldedCells;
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
declare class MeasuredCells {
  readonly dimension: 2 | 3;
  readonly sizes: Float64Array;
  readonly perimeters: Float32Array;
  readonly toCentroids: Float32Array;
  readonly clearances: Float32Array;
  facetCount: number;
  pairs: Int32Array;
  couplings: Float32Array;
  slopes: Float32Array;
  constructor(maker: CellMaker, domain: Domain, count: number, threads?: Threads);
  update(sites: Float64Array, weights?: Float64Array): void;
  cells(keep?: ArrayLike<number>): Cells;
}
type Region = Outline[number][number] | Outline[number] | Outline | Domain;
type Polygon = readonly Ring[];
interface Projection {
  readonly name: string;
  readonly definition: string;
  readonly unit: "m" | "km";
}
interface CellMaker {
  readonly source: MakeSource;
  readonly measure: (
    block: number,
    shared: SharedSource,
    measures: Measures,
    facets: Facets,
  ) => void;
  readonly outline: Outliner;
}
type Outline = readonly (readonly (readonly (readonly number[])[])[])[];
type Ring = Float64Array;
type MakeSource = (domain: Domain, count: number, allocate: Allocate) => CellSource;
interface SharedSource {
  readonly domain: Domain;
  readonly count: number;
  readonly arrays: readonly ArrayBufferView[];
}
interface Measures {
  readonly dimension: 2 | 3;
  readonly walls: Float64Array;
  readonly sites: Float64Array;
  readonly sizes: Float64Array;
  readonly perimeters: Float32Array;
  readonly toCentroids: Float32Array;
  readonly clearances: Float32Array;
}
interface Facets {
  readonly dimension: 2 | 3;
  readonly room: number;
  readonly counts: Int32Array;
  readonly pairs: Int32Array;
  readonly couplings: Float32Array;
  readonly slopes: Float32Array;
}
type Outliner = (block: number, shared: SharedSource, round: Round, first: number) => OutlineArrays;
type Allocate = <T extends Numbers>(kind: ArrayKind<T>, length: number) => T;
interface CellSource {
  update(sites: Float64Array, weights: Float64Array | undefined, threads?: Threads): void;
  describe(id: number, shape: Shape, outlined: boolean): void;
}
interface Round {
  readonly domain: Domain;
  readonly sites: Float64Array;
  readonly ids: Int32Array;
  readonly batches: readonly Batch[];
}
type OutlineArrays = Pick<Cells, "vertices" | "corners" | "ringOffsets" | "across">;
type Numbers = Float64Array | Float32Array | Int32Array | Uint32Array | Uint8Array;
interface ArrayKind<T extends Numbers> {
  new (length: number): T;
  new (buffer: ArrayBuffer): T;
  readonly BYTES_PER_ELEMENT: number;
}
declare class Shape {
  size: number;
  perimeter: number;
  readonly centroid: Float64Array<ArrayBuffer>;
  facetCount: number;
  neighbours: Int32Array<ArrayBuffer>;
  towards: Float64Array<ArrayBuffer>;
  extents: Float64Array<ArrayBuffer>;
  centres: Float64Array<ArrayBuffer>;
  points: Float64Array<ArrayBuffer>;
  pointCount: number;
  corners: Int32Array<ArrayBuffer>;
  ringEnds: Int32Array<ArrayBuffer>;
  ringCount: number;
  constructor();
  clear(): void;
  reserve(count: number): void;
  moveFacet(from: number, to: number): void;
  addEdge(x: number, y: number, neighbour: number, towardX: number, towardY: number): void;
  closeRing(): void;
  measureRings(): void;
}
interface Batch {
  readonly rows: CellRows;
  readonly room: OutlineArrays;
  readonly lengths: Int32Array;
}
type CellRows = Pick<Cells, "sites" | "sizes" | "centroids" | "perimeters" | "cellOffsets">;
