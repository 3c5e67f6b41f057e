import { facetCount } from "./measure";
import { corners, facets, outside, planes, points, vertices } from "./memory";
import { end } from "./polyhedron";
import { at, Edge, Vertex } from "./records";

/**
 * Fills `points` with the vertices of a measured cell, and gives their number. Vertices that are joined by
 * edges no longer than `negligible` become one point.
 */
export function listPoints(negligible: f64): i32 {
  let count = 0;
  for (let vertex = vertices; vertex !== end; vertex = vertex.following) vertex.label = -1;
  for (let vertex = vertices; vertex !== end; vertex = vertex.following) {
    if (vertex.label >= 0) continue;
    points[3 * count] = vertex.x;
    points[3 * count + 1] = vertex.y;
    points[3 * count + 2] = vertex.z;
    vertex.label = count++;
    spreadLabel(vertex, negligible * negligible);
  }
  return count;
}

/** Gives a vertex's label to all that are joined to it by negligible edges. */
function spreadLabel(start: Vertex, limitSquared: f64): void {
  const stack = outside;
  stack[0] = start;
  for (let count = 1; count > 0; ) {
    const from = stack[--count];
    for (let k = 0; k < 3; k++) {
      const to = from.edge(k).twin.origin;
      const x = to.x - from.x;
      const y = to.y - from.y;
      const z = to.z - from.z;
      if (x * x + y * y + z * z > limitSquared || to.label >= 0) continue;
      to.label = from.label;
      stack[count++] = to;
    }
  }
}

/**
 * After `listPoints`, fills `corners` with the ring of each facet. A facet with fewer than three points, or
 * an area below `negligible`, gets an empty ring.
 */
export function listRings(negligible: f64): void {
  let count = 0;
  for (let k = 0; k < facetCount; k++) {
    const facet = at(facets, k);
    const first = changetype<Edge>(facet.ringEnd);
    const start = count;
    let edge = first;
    do {
      corners[count] = edge.origin.label;
      count += i32(edge.origin.label !== edge.twin.origin.label);
      edge = edge.twin.next;
    } while (edge !== first);
    if (count - start < 3 || facet.area < negligible) count = start;
    facet.ringEnd = count;
  }
}

/**
 * A 2D cell is a prism of no height. Fills `facets` with the edges of its top, counter-clockwise, and gives
 * their number.
 */
export function listEdges(): i32 {
  const top = at(planes, 5);
  let first = vertices.edge(0);
  for (let vertex = vertices; first.face !== top; vertex = vertex.following) {
    for (let k = 0; k < 3; k++) if (vertex.edge(k).face === top) first = vertex.edge(k);
  }
  let count = 0;
  let edge = first;
  do {
    const facet = at(facets, count++);
    const side = edge.twin.face;
    facet.towardX = side.x;
    facet.towardY = side.y;
    facet.x = edge.origin.x;
    facet.y = edge.origin.y;
    facet.neighbour = side.beyond;
    edge = edge.twin.next;
  } while (edge !== first);
  return count;
}
