import { box, contains, type Domain, outline } from "@va/domain";
import { type Cells, cellAt } from "@va/tessellate";

/** Repeatable numbers in (0, 1). */
export function sequence(seed: number): () => number {
  let state = ((seed + 1) * 1_234_577) % 2_147_483_647;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

export function randomSites(domain: Domain, count: number, seed: number): number[] {
  const random = sequence(seed);
  const sites: number[] = [];
  while (sites.length < count * domain.dimension) {
    const site = domain.min.map((low, axis) => low + random() * (domain.max[axis] - low));
    if (contains(domain, site[0], site[1])) sites.push(...site);
  }
  return sites;
}

/** The points of a lattice with `side` repeats of `basis` along each axis of the unit box. */
export function lattice(side: number, basis: number[][]): number[] {
  const dimension = basis[0].length;
  return Array.from({ length: side ** dimension }, (_, k) =>
    basis.map((point) =>
      point.map((x, axis) => ((Math.floor(k / side ** axis) % side) + x) / side),
    ),
  ).flat(2);
}

export function periodicBox(dimension: number): Domain {
  return box(Array(dimension).fill(1), {
    periodic: (["x", "y", "z"] as const).slice(0, dimension),
  });
}

/** A lake with deep, narrow inlets and nine islands. */
export function lake(seed: number, scale = 1): Domain {
  const random = sequence(seed);
  const star = (x: number, y: number, radius: number, sides: number): number[][] =>
    Array.from({ length: sides }, (_, k) => {
      const reach = radius * (1 + random());
      const angle = (2 * Math.PI * k) / sides;
      return [scale * (x + reach * Math.cos(angle)), scale * (y + reach * Math.sin(angle))];
    });
  const islands = [-0.5, 0, 0.5].flatMap((x) =>
    [-0.5, 0, 0.5].map((y) => star(x, y, 0.1 * random(), 7)),
  );
  return outline([[star(0, 0, 1, 80), ...islands]], { coordinates: "planar" });
}

export function ringArea(ring: number[][]): number {
  const [x, y] = ring[0];
  return ring.reduce((sum, [x0, y0], k) => {
    const [x1, y1] = ring[(k + 1) % ring.length];
    return sum + ((x0 - x) * (y1 - y) - (y0 - y) * (x1 - x)) / 2;
  }, 0);
}

export function drawnArea(cells: Cells, id: number): number {
  return sum(cellAt(cells, id).polygons.flat().map(ringArea));
}

export function sum(values: Iterable<number>): number {
  return [...values].reduce((total, value) => total + value, 0);
}

export interface Facet {
  readonly id: number;
  readonly across: number;
  readonly points: number[];
  /** The other facets with the same points. */
  readonly twins: Facet[];
}

/** The edges (in 3D the faces) of welded cells. */
export function facetsOf(mesh: Cells): Facet[] {
  const groups = new Map<string, Facet[]>();
  const add = (id: number, across: number, points: number[]): void => {
    const key = points.toSorted().join();
    const group = groups.get(key) ?? [];
    const facet = { id, across, points, twins: [...group] };
    for (const other of group) other.twins.push(facet);
    groups.set(key, [...group, facet]);
  };
  for (let id = 0; id < mesh.count; id++) {
    for (let r = mesh.cellOffsets[id]; r < mesh.cellOffsets[id + 1]; r++) {
      const ring = [...mesh.corners.subarray(mesh.ringOffsets[r], mesh.ringOffsets[r + 1])];
      if (mesh.dimension === 3) add(id, mesh.across[r], ring);
      for (let k = 0; mesh.dimension === 2 && k < ring.length; k++) {
        add(id, mesh.across[mesh.ringOffsets[r] + k], [ring[k], ring[(k + 1) % ring.length]]);
      }
    }
  }
  return [...groups.values()].flat();
}

/** The facets whose `across` is not the one cell that has the same points. */
export function mismatches(mesh: Cells): Facet[] {
  return facetsOf(mesh).filter(
    ({ across, twins }) => twins.length > 1 || across !== (twins[0]?.id ?? -1),
  );
}
