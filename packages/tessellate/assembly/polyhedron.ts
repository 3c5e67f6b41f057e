// The cell under construction, in coordinates whose origin is its site. Every vertex has exactly three
// edges; where more meet, as in a lattice, several vertices coincide. A cut keeps that structure valid
// whichever vertices it removes, so round-off cannot break it.

import { CAPACITY, outside, planes, vertices } from "./memory";
import { address, at, Edge, List, PAIR, Plane, Vertex } from "./records";

/** The vertex after the last. It repeats the first, so that loops can take two at a time. */
export let end: Vertex = changetype<Vertex>(0);
export let vertexCount = 0;
export let planeCount = 0;
/** The half-edges that lead from a removed vertex to one that stays. */
const crossed = changetype<List<Edge>>(memory.data(4 * CAPACITY));

/** Whether there is room for a cut that removes this many vertices. */
export function hasRoom(count: i32): bool {
  return vertexCount + 3 * count < CAPACITY && planeCount < CAPACITY;
}

/** Adds a plane, which has no face yet. */
export function addPlane(x: f64, y: f64, z: f64, beyond: i32): Plane {
  const plane = at(planes, planeCount++);
  plane.x = x;
  plane.y = y;
  plane.z = z;
  plane.beyond = beyond;
  plane.crossedBy = plane;
  return plane;
}

/** Removes all vertices and planes. */
export function clear(): void {
  end = vertices;
  vertexCount = planeCount = 0;
}

/** Becomes a box, whose walls are the first six planes. Plane 2·axis is the low wall of an axis. */
export function becomeBox(
  lowX: f64,
  lowY: f64,
  lowZ: f64,
  highX: f64,
  highY: f64,
  highZ: f64,
): void {
  for (let v = 0; v < 8; v++) {
    const vertex = corner(v);
    vertex.x = v & 1 ? highX : lowX;
    vertex.y = v & 2 ? highY : lowY;
    vertex.z = v & 4 ? highZ : lowZ;
    // Each reflection reverses the order in which the axes follow each other around a vertex.
    const isMirrored = popcnt(v) & 1;
    for (let axis = 0; axis < 3; axis++) {
      const wall = (axis + 1 + isMirrored) % 3;
      const edge = vertex.edge(isMirrored ? 2 - axis : axis);
      edge.twin = corner(v ^ (1 << axis)).edge(isMirrored ? axis : 2 - axis);
      edge.face = at(planes, 2 * wall + ((v >> wall) & 1));
    }
  }
  finish(corner(8), 8);
}

function corner(index: i32): Vertex {
  return changetype<Vertex>(address(vertices) + usize(index >> 1) * PAIR + usize(8 * (index & 1)));
}

/** Replaces the first `count` vertices of `outside`, whose height exceeds `slack`, by a face in a plane. */
export function removeOutside(plane: Plane, count: i32, slack: f64): void {
  const oldEnd = end;

  // Which edges the plane crosses is unpredictable, so they are listed without a branch.
  let crossings = 0;
  for (let r = 0; r < count; r++) {
    const vertex = outside[r];
    crossed[crossings] = vertex.edge(0);
    crossings += i32(vertex.edge(0).twin.origin.height <= slack);
    crossed[crossings] = vertex.edge(1);
    crossings += i32(vertex.edge(1).twin.origin.height <= slack);
    crossed[crossings] = vertex.edge(2);
    crossings += i32(vertex.edge(2).twin.origin.height <= slack);
  }

  // A new vertex on each of them; its half-edge 0 leads inward.
  let last = oldEnd;
  let isTangled = false;
  for (let k = 0; k < crossings; k++, last = last.following) {
    const edge = crossed[k];
    const inward = edge.twin;
    const face = edge.face;
    const inner = inward.origin;
    const outer = edge.origin;
    const depth = min(inner.height, 0);
    const t = depth / (depth - outer.height);
    last.x = inner.x + t * (outer.x - inner.x);
    last.y = inner.y + t * (outer.y - inner.y);
    last.z = inner.z + t * (outer.z - inner.z);
    last.edge(0).twin = inward;
    last.edge(0).face = face;
    last.edge(1).face = inward.face;
    last.edge(2).face = plane;
    inward.twin = edge.twin = last.edge(0);
    isTangled = bool(i32(isTangled) | i32(face.crossedBy === plane));
    face.crossedBy = plane;
    face.edge = last.edge(2);
  }

  // Each face that was crossed gets an edge between its two new vertices.
  for (let k = 0, vertex = oldEnd; k < crossings; k++, vertex = vertex.following) {
    const edge = vertex.edge(1);
    const twin = isTangled ? walkRound(crossed[k], oldEnd) : edge.face.edge;
    edge.twin = twin;
    twin.twin = edge;
  }

  // The last vertices move into the holes.
  for (let r = count - 1; r >= 0; r--) {
    last = last.preceding;
    if (outside[r] !== last) move(last, outside[r]);
  }
  finish(last, vertexCount + crossings - count);
}

/**
 * Follows a face through the removed part to the new vertex where it comes back. That is needed only
 * where round-off lets a plane cross a face more than once.
 */
function walkRound(from: Edge, firstNew: Vertex): Edge {
  let edge = from.next;
  while (address(edge.twin.origin) < address(firstNew)) edge = edge.twin.next;
  return edge.twin.origin.edge(2);
}

function move(from: Vertex, to: Vertex): void {
  to.x = from.x;
  to.y = from.y;
  to.z = from.z;
  moveEdge(from.edge(0), to.edge(0));
  moveEdge(from.edge(1), to.edge(1));
  moveEdge(from.edge(2), to.edge(2));
}

function moveEdge(from: Edge, to: Edge): void {
  const twin = from.twin;
  to.face = from.face;
  to.twin = twin;
  twin.twin = to;
}

function finish(last: Vertex, count: i32): void {
  end = last;
  vertexCount = count;
  last.x = vertices.x;
  last.y = vertices.y;
  last.z = vertices.z;
}
