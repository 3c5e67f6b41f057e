import { type Contacts, findContacts, resolution } from "./contacts.ts";
import { pointTest } from "./contains.ts";
import type { Polygon, Ring } from "./domain.ts";
import { EdgeGrid, interval } from "./edge-grid.ts";
import { edgesOf, polygonArea, signedArea, toRing } from "./ring.ts";
import { unite } from "./unite.ts";

/** How to tell the user of a repair. */
export interface Voice {
  readonly warn: (message: string) => void;
  /** A planar point, written in the user's coordinates. */
  readonly place: (point: ArrayLike<number>) => string;
}

/** Turns rings as people draw them into sound polygons that do not overlap. */
export function repair(drawn: readonly Polygon[], voice: Voice): Polygon[] {
  const polygons = withoutFlatRings(drawn, voice);
  if (polygons.length === 0) return [];
  const rings = polygons.flat();
  const edges = edgesOf(rings);
  const tolerance = resolution(edges);
  const grid = new EdgeGrid(edges, 2 * tolerance);
  const contacts = findContacts(grid, tolerance);
  const ringOf = rings.flatMap((ring, r) => Array<number>(ring.length / 2).fill(r));
  const polygonOf = polygons.flatMap((polygon, p) => polygon.map(() => p));

  // Most outlines are sound already, and keep their points exactly.
  const { crossings, junctions, moves } = contacts;
  const untouched = crossings.length + junctions.size + moves.size === 0;
  if (untouched && nestsSoundly(rings, grid, ringOf, polygonOf)) {
    return polygons.map((polygon) => polygon.map((ring, r) => wound(ring, r === 0)));
  }

  for (const polygon of polygons) refuseStrayHoles(polygon, voice);
  const own = crossings.filter(
    ({ edges: [a, b] }) => polygonOf[ringOf[a]] === polygonOf[ringOf[b]],
  );
  if (own.length > 0) {
    const others = own.length > 1 ? ` and ${own.length - 1} more` : "";
    voice.warn(
      `The outline crosses itself at ${voice.place(own[0].at)}${others}; it was repaired by filling every loop, less the holes.`,
    );
  }
  return unite(snapped(polygons, contacts)).filter(([outer]) => signedArea(outer) > 0);
}

function withoutFlatRings(polygons: readonly Polygon[], voice: Voice): Polygon[] {
  const isFlat = (ring: Ring): boolean => {
    for (let k = 4; k < ring.length; k += 2) {
      const left = (ring[2] - ring[0]) * (ring[k + 1] - ring[1]);
      if (left !== (ring[3] - ring[1]) * (ring[k] - ring[0])) return false;
    }
    return true;
  };
  const flat = polygons.flat().find((ring) => ring.length > 0 && isFlat(ring));
  const kept = polygons.filter(([outer]) => !isFlat(outer));
  if (flat && kept.length > 0) {
    voice.warn(`Rings that enclose no area were left out, the first at ${voice.place(flat)}.`);
  }
  return kept.map((polygon) => polygon.filter((ring) => !isFlat(ring)));
}

/** Of rings that do not meet: whether each hole lies in its own part, and no part in another. */
function nestsSoundly(
  rings: Ring[],
  grid: EdgeGrid,
  ringOf: number[],
  polygonOf: number[],
): boolean {
  const isOuter = (r: number): boolean => polygonOf[r] !== polygonOf[r - 1];
  return rings.every(([x, y], r) => {
    const around = new Set<number>();
    const first = interval(grid.ys, y) * grid.columns;
    for (let box = first + interval(grid.xs, x); box < first + grid.columns; box++) {
      grid.eachCrossing(box, x, y, (edge) => {
        if (ringOf[edge] !== r && !around.delete(ringOf[edge])) around.add(ringOf[edge]);
      });
    }
    const own = [...around].filter((other) => polygonOf[other] === polygonOf[r]);
    if (isOuter(r)) return own.length === 0 && around.size % 2 === 0;
    return own.length === 1 && isOuter(own[0]) && around.size % 2 === 1;
  });
}

/** A hole outside its polygon is most likely a part, or the outer ring, and must not vanish. */
function refuseStrayHoles([outer, ...holes]: Polygon, voice: Voice): void {
  if (holes.length === 0) return;
  const inside = pointTest(edgesOf([outer]));
  for (const hole of holes) {
    if (hole.some((x, k) => k % 2 === 0 && inside(x, hole[k + 1]))) continue;
    const area = (polygon: Polygon): number =>
      unite([polygon]).reduce((sum, part) => sum + polygonArea(part), 0);
    if (area([outer, hole]) < area([outer]) * (1 - 1e-12)) {
      if (Math.abs(signedArea(hole)) < Math.abs(signedArea(outer))) continue;
    }
    throw new RangeError(
      `the ring at ${voice.place(hole)} is listed as a hole but lies outside its polygon; list the outer ring first, and each part as a polygon of its own`,
    );
  }
}

/** Gives borders that touch the very same points, so that their union leaves no sliver. */
function snapped(polygons: readonly Polygon[], { junctions, moves }: Contacts): Polygon[] {
  const movedTo = new Map<string, number[]>();
  let edge = 0;
  for (const ring of polygons.flat()) {
    for (let k = 0; k < ring.length; k += 2) {
      const target = moves.get(edge++);
      if (target) movedTo.set(`${ring[k]},${ring[k + 1]}`, target);
    }
  }
  edge = 0;
  return polygons.map((polygon) =>
    polygon.map((ring) => {
      const points: number[] = [];
      for (let k = 0; k < ring.length; k += 2, edge++) {
        points.push(...(moves.get(edge) ?? [ring[k], ring[k + 1]]));
        for (const point of junctions.get(edge) ?? []) {
          points.push(...(movedTo.get(point.join()) ?? point));
        }
      }
      return toRing(points);
    }),
  );
}

function wound(ring: Ring, counterClockwise: boolean): Ring {
  if (signedArea(ring) > 0 === counterClockwise) return ring;
  return ring.map((_, k) => ring[ring.length - 2 - k + 2 * (k & 1)]);
}
