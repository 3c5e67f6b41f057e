// The types of @va/layout as released. Written by `npm run api`; do not edit.
export {
  countBelowGap,
  Fill,
  GradedOptions,
  gradedSites,
  layOutSubdomains,
  PackedOptions,
  packedSites,
  Random,
  ScatterOptions,
  SiteRoles,
  Start,
  StartOptions,
  Subdomain,
  SubdomainOptions,
  scatterSites,
  seededRandom,
};

type Random = () => number;
declare function seededRandom(seed: number): Random;
interface Fill {
  readonly region: Domain;
  readonly sizes: Float64Array;
  readonly concentration?: (x: number, y: number) => number;
}
interface SiteRoles {
  readonly fillOf: Int32Array;
  readonly pinOf: Int32Array;
  readonly isOpenWater: Uint8Array;
}
interface Start {
  readonly sites: Float64Array;
  readonly weights?: Float64Array;
  readonly owners: Int32Array;
}
interface StartOptions {
  readonly domain: Domain;
  readonly fills: readonly Fill[];
  readonly random: Random;
  readonly mixing?: number;
  readonly gradient?: (x: number, y: number, z: number) => number;
}
declare function countBelowGap(sizes: Float64Array): number;
interface GradedOptions extends StartOptions {
  readonly smoothing?: number;
  readonly clusterCells?: number;
}
declare function gradedSites(options: GradedOptions): Start & SiteRoles;
declare function packedSites(options: PackedOptions): Start & SiteRoles;
interface PackedOptions extends StartOptions {
  readonly pins?: readonly {
    readonly at: readonly number[];
    readonly size: number;
  }[];
}
interface ScatterOptions {
  readonly subdomains: readonly Subdomain[];
  readonly scales: readonly number[];
  readonly count?: number;
}
declare function scatterSites(
  domain: Domain,
  options: ScatterOptions,
  random: Random,
): Float64Array;
declare function layOutSubdomains(
  domain: Domain,
  options: SubdomainOptions,
  random: Random,
): Subdomain[];
interface Subdomain {
  readonly min: readonly number[];
  readonly max: readonly number[];
  readonly scale: number;
  readonly size: number;
}
interface SubdomainOptions {
  readonly scales: readonly number[];
  readonly fractions: readonly number[];
  readonly grid?: readonly number[] | "split";
  readonly mixing?: number;
  readonly weight?: (x: number, y: number) => number;
}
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
