import { facets, measures, planes, vertices } from "./memory";
import { end, planeCount, vertexCount } from "./polyhedron";
import { address, at, Edge, Plane } from "./records";

/** What stands for the plane of a half-edge whose face has been measured. */
const MEASURED = changetype<Plane>(0);

/** The number of `facets`. */
export let facetCount = 0;
let edgesLeft = 0;

/**
 * Fills `measures` and `facets`, and gives the number of facets. They come in the order in which their
 * planes cut. The cell cannot be cut afterwards.
 */
export function measure(): i32 {
  facetCount = 0;
  edgesLeft = 3 * vertexCount;
  measures.volume = measures.surface = measures.x = measures.y = measures.z = 0;
  for (let k = 0; k < planeCount; k++) at(planes, k).edge = changetype<Edge>(0);
  for (let vertex = vertices, stop = end; vertex !== stop; vertex = vertex.following) {
    vertex.edge(0).face.edge = vertex.edge(0);
    vertex.edge(1).face.edge = vertex.edge(1);
    vertex.edge(2).face.edge = vertex.edge(2);
  }
  for (let k = 0; k < planeCount; k++) if (address(at(planes, k).edge)) addFace(at(planes, k).edge);
  // Round-off can leave a plane with more than one face.
  for (let vertex = vertices; edgesLeft > 0; vertex = vertex.following) {
    for (let k = 0; k < 3; k++) if (vertex.edge(k).face !== MEASURED) addFace(vertex.edge(k));
  }
  // The centroid of a pyramid lies a quarter of the way from that of its base to its apex.
  measures.x = 0.25 * vertices.x + (0.75 * measures.x) / measures.volume;
  measures.y = 0.25 * vertices.y + (0.75 * measures.y) / measures.volume;
  measures.z = 0.25 * vertices.z + (0.75 * measures.z) / measures.volume;
  return facetCount;
}

/** Measures a face as a fan of triangles, and as the base of a pyramid whose apex is the first vertex. */
function addFace(first: Edge): void {
  const plane = first.face;
  const nx = plane.x;
  const ny = plane.y;
  const nz = plane.z;
  const x = first.origin.x;
  const y = first.origin.y;
  const z = first.origin.z;
  let edge = first.twin.next;
  let ax = edge.origin.x - x;
  let ay = edge.origin.y - y;
  let az = edge.origin.z - z;
  let total: f64 = 0;
  let cx: f64 = 0;
  let cy: f64 = 0;
  let cz: f64 = 0;
  let left = edgesLeft - 2;
  first.face = edge.face = MEASURED;
  for (edge = edge.twin.next; edge !== first; edge = edge.twin.next, left--) {
    edge.face = MEASURED;
    const bx = edge.origin.x - x;
    const by = edge.origin.y - y;
    const bz = edge.origin.z - z;
    const fan = nx * (ay * bz - az * by) + ny * (az * bx - ax * bz) + nz * (ax * by - ay * bx);
    total += fan;
    cx += fan * (ax + bx);
    cy += fan * (ay + by);
    cz += fan * (az + bz);
    ax = bx;
    ay = by;
    az = bz;
  }
  edgesLeft = left;
  if (!(total > 0)) return;

  const inverse = 1 / sqrt(nx * nx + ny * ny + nz * nz);
  const share = 1 / (3 * total);
  const facet = at(facets, facetCount++);
  facet.towardX = nx;
  facet.towardY = ny;
  facet.towardZ = nz;
  facet.area = 0.5 * total * inverse;
  facet.x = x + cx * share;
  facet.y = y + cy * share;
  facet.z = z + cz * share;
  facet.neighbour = plane.beyond;
  facet.ringEnd = i32(address(first));

  const rise = nx * (x - vertices.x) + ny * (y - vertices.y) + nz * (z - vertices.z);
  const pyramid = (facet.area * rise * inverse) / 3;
  measures.volume += pyramid;
  measures.surface += facet.area;
  measures.x += pyramid * facet.x;
  measures.y += pyramid * facet.y;
  measures.z += pyramid * facet.z;
}
