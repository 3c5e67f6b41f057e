// Cells from their definition alone: every site against every other, with no search structure.

import { lcg } from "./random.ts";

export { shuffledThreads } from "./threads.ts";
export { lcg };

export function randomSites(count, { min, max }, seed) {
  const random = lcg(seed);
  return Float64Array.from({ length: count * min.length }, (_, k) => {
    const axis = k % min.length;
    return min[axis] + random() * (max[axis] - min[axis]);
  });
}

const dot = (a, b) => a.reduce((sum, value, axis) => sum + value * b[axis], 0);

/** The walls and all bisectors of a site, as half-spaces normal · p ≤ offset around the site. */
function halfSpaces(id, sites, { dimension, min, max, periodic }, weights) {
  const site = Array.from(sites.slice(dimension * id, dimension * (id + 1)));
  let shifts = [[]];
  const walls = [];
  for (let axis = 0; axis < dimension; axis++) {
    const side = max[axis] - min[axis];
    const steps = periodic[axis] ? [0, -side, side] : [0];
    shifts = shifts.flatMap((shift) => steps.map((step) => [...shift, step]));
    const unit = (sign) => min.map((_, other) => (other === axis ? sign : 0));
    walls.push({ normal: unit(-1), offset: periodic[axis] ? side : site[axis] - min[axis] });
    walls.push({ normal: unit(1), offset: periodic[axis] ? side : max[axis] - site[axis] });
  }
  const bisectors = [];
  for (let other = 0; other < sites.length / dimension; other++) {
    for (const shift of shifts) {
      if (other === id && shift.every((step) => step === 0)) continue;
      const normal = site.map(
        (value, axis) => sites[dimension * other + axis] - value + shift[axis],
      );
      const offset = (dot(normal, normal) + (weights ? weights[id] - weights[other] : 0)) / 2;
      bisectors.push({ normal, offset, other });
    }
  }
  return { site, walls, bisectors };
}

/** Keeps the part of a convex polygon in a half-space. A corner carries the half-space of its next edge. */
function clip(ring, { normal, offset, other }) {
  if (ring.every(({ p }) => dot(p, normal) <= offset)) return ring;
  return ring.flatMap((from, k) => {
    const to = ring[(k + 1) % ring.length];
    const [a, b] = [dot(from.p, normal) - offset, dot(to.p, normal) - offset];
    if (a <= 0 === b <= 0) return a <= 0 ? [from] : [];
    const p = from.p.map((value, axis) => value + (a / (a - b)) * (to.p[axis] - value));
    return a <= 0 ? [from, { p, other }] : [{ p, other: from.other }];
  });
}

export function bruteCell2(id, sites, domain, weights) {
  const { site, walls, bisectors } = halfSpaces(id, sites, domain, weights);
  const [west, east, south, north] = walls.map(({ offset }, k) => (k % 2 ? offset : -offset));
  const corners = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
  const ring = bisectors.reduce(
    clip,
    corners.map((p) => ({ p })),
  );
  const edges = ring.map(({ p, other }, k) => {
    const q = ring[(k + 1) % ring.length].p;
    return {
      p,
      q,
      other,
      cross: p[0] * q[1] - p[1] * q[0],
      length: Math.hypot(p[0] - q[0], p[1] - q[1]),
    };
  });
  const total = (of) => edges.reduce((sum, edge) => sum + of(edge), 0);
  const size = total((edge) => edge.cross) / 2;
  return {
    size,
    perimeter: total((edge) => edge.length),
    centroid: site.map(
      (value, axis) => value + total((e) => e.cross * (e.p[axis] + e.q[axis])) / (6 * size),
    ),
    facets: edges.map(({ other, length }) => ({ other, extent: length })),
    ring: ring.map(({ p }) => [p[0] + site[0], p[1] + site[1]]),
  };
}

const cross = (a, b) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Each face is a large square in its plane, clipped by all other planes. For sites in general position. */
export function bruteCell3(id, sites, domain, weights) {
  const { walls, bisectors } = halfSpaces(id, sites, domain, weights);
  const planes = [...walls, ...bisectors].sort((a, b) => a.offset - b.offset);
  const reach = 4 * Math.hypot(...domain.max.map((high, axis) => high - domain.min[axis]));
  const facets = planes.map((plane) => {
    const length = Math.hypot(...plane.normal);
    const normal = plane.normal.map((value) => value / length);
    const slanted = cross(normal, [0.31, 0.57, 0.76]);
    const u = slanted.map((value) => value / Math.hypot(...slanted));
    const v = cross(normal, u);
    const height = plane.offset / length;
    let ring = [
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ].map(([a, b]) => ({
      p: normal.map((n, axis) => n * height + reach * (a * u[axis] + b * v[axis])),
    }));
    for (const other of planes) if (other !== plane && ring.length > 0) ring = clip(ring, other);
    const twice = ring.reduce(
      (sum, { p }, k) => sum + dot(normal, cross(p, ring[(k + 1) % ring.length].p)),
      0,
    );
    return { other: plane.other, extent: twice / 2, height };
  });
  return {
    size: facets.reduce((sum, { extent, height }) => sum + (extent * height) / 3, 0),
    perimeter: facets.reduce((sum, { extent }) => sum + extent, 0),
    facets,
  };
}
