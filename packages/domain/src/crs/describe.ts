import { CODES } from "./codes.ts";
import { describeWkt, projStringKind } from "./definitions.ts";
import type { CrsKind } from "./kind.ts";

/** What the statement of a coordinate reference system means. */
export interface CrsDescription {
  /** The system as a code such as `EPSG:3413`, however that was spelt; else the text itself. */
  readonly crs: string;
  /** A short name for messages. */
  readonly name: string;
  /** What its coordinates are. */
  readonly kind: CrsKind;
  /** How to read an outline in it; absent when that cannot be told, or cannot be done. */
  readonly coordinates?: "lonlat" | "planar";
  /** Whether output needs no word of it: it is WGS 84 in degrees, or a plane with no place. */
  readonly implied: boolean;
}

/** An authority and its first code, past a version, in `EPSG:3413`, a URN or an address. */
const CODE = /\b(EPSG|ESRI)(?:\.xml#|:[\d.]*:|\/[\d.]+\/(?=\d)|[:/ ]\s*)(\d+)/i;
/** The names of OGC, and the code with the same datum. Files give longitude first under either. */
const NAMED: readonly (readonly [RegExp, string])[] = [
  [/(?:^|[:/])CRS:?84h?$|^WGS ?(?:19)?84$/i, "4326"],
  [/(?:^|[:/])CRS:?83$|^NAD ?83$/i, "4269"],
  [/(?:^|[:/])CRS:?27$|^NAD ?27$/i, "4267"],
];
const WGS_84 = /^(?:EPSG:(?:4326|4979)|(?:GCS_)?WGS[ _]?(?:19)?84)$/i;
const COORDINATES: Partial<Record<CrsKind, "lonlat" | "planar">> = {
  degrees: "lonlat",
  metres: "planar",
  feet: "planar",
  "other-length": "planar",
  local: "planar",
};
/** A name is cut to this many characters, so that a message stays a line. */
const NAME_LENGTH = 60;

/**
 * Tells what a coordinate reference system's coordinates are. Of a compound system, the horizontal
 * part counts.
 *
 * @param stated - An EPSG or ESRI code in any common spelling, well-known text, or a PROJ string.
 *
 * @example
 * ```ts
 * import { describeCrs } from "@va/domain";
 *
 * console.log(describeCrs("urn:ogc:def:crs:EPSG::3413").kind); // metres
 * ```
 */
export function describeCrs(stated: string): CrsDescription {
  const { crs, name = crs, kind } = identify(stated.trim());
  const coordinates = COORDINATES[kind];
  return {
    crs,
    name: name.replace(/[\s`]+/g, " ").slice(0, NAME_LENGTH),
    kind,
    ...(coordinates && { coordinates }),
    implied: kind === "local" || (kind === "degrees" && WGS_84.test(name)),
  };
}

function identify(text: string): { crs: string; name?: string; kind: CrsKind } {
  if (/^\w+\s*[[(]\s*(?:"|SOURCECRS)/i.test(text)) return { crs: text, ...describeWkt(text) };
  if (/(?:^|\+)proj=/.test(text)) return { crs: text, kind: projStringKind(text) };

  const bare = /^\d+$/.test(text) ? text : NAMED.find(([name]) => name.test(text))?.[1];
  const [, authority, digits] = CODE.exec(bare ? `EPSG:${bare}` : text) ?? [];
  if (digits === undefined) return { crs: text, kind: "unknown" };
  const code = Number(digits);
  // Programs often give Esri's codes as EPSG's, and the other way round.
  for (const owner of [authority.toUpperCase(), ...Object.keys(CODES)]) {
    const found = Object.entries(CODES[owner]).find(([, runs]) => holds(runs, code));
    if (found) return { crs: `${owner}:${code}`, kind: found[0] as CrsKind };
  }
  return { crs: `${authority.toUpperCase()}:${code}`, kind: "unknown" };
}

/** Whether runs such as `4001-4016 4018` hold a code. */
function holds(runs: string, code: number): boolean {
  for (const [, from, to = from] of runs.matchAll(/(\d+)(?:-(\d+))?/g)) {
    if (code <= Number(to)) return code >= Number(from);
  }
  return false;
}
