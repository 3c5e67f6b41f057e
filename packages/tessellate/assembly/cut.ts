import { clamp, dot, greater, xs, ys, zs } from "./lanes";
import { outside, vertices } from "./memory";
import { addPlane, clear, end, hasRoom, removeOutside, vertexCount } from "./polyhedron";
import { address, Node, PAIR, Plane, Vertex } from "./records";

/**
 * A vertex within this share of the cell's radius from a plane counts as on it. That is some thousand
 * times the round-off of one cut, since a vertex inherits the errors of those that it was cut from.
 */
const ON_PLANE = 1e-12;

/** The squared distance from the site to the farthest vertex, as of the last `updateBounds`. */
export let radiusSquared: f64 = 0;
/** A sphere around the cell. It is much tighter than the radius if the site is off centre, or outside. */
export let centreX: f64 = 0;
export let centreY: f64 = 0;
export let centreZ: f64 = 0;
export let spreadSquared: f64 = 0;
let isStale = false;
/** Whether the cell was given up, and left empty, for having too many vertices or planes. */
export let hasOverflowed = false;

/** Clips the cell by its bisector with a site at (x, y, z) whose weight exceeds ours by `excess`. */
export function cut(x: f64, y: f64, z: f64, excess: f64, beyond: i32): void {
  const squared = x * x + y * y + z * z;
  // A vertex within round-off of the plane stays, so a lattice's extra neighbours cut nothing.
  const slack = ON_PLANE * sqrt(squared * radiusSquared);
  const offsets = f64x2.splat(0.5 * (squared - excess));
  const slacks = f64x2.splat(slack);
  const nx = f64x2.splat(x);
  const ny = f64x2.splat(y);
  const nz = f64x2.splat(z);
  const stop = address(end);
  let count = 0;
  let isOutside = 0;
  for (let pair = address(vertices); pair < stop; pair += PAIR) {
    const heights = f64x2.sub(dot(xs(pair), ys(pair), zs(pair), nx, ny, nz), offsets);
    v128.store(pair, heights, offsetof<Vertex>("height"));
    isOutside = i64x2.bitmask(f64x2.gt(heights, slacks));
    outside[count] = changetype<Vertex>(pair);
    count += isOutside & 1;
    outside[count] = changetype<Vertex>(pair + 8);
    count += isOutside >> 1;
  }
  // The last of an odd number of vertices shares its pair with one that does not count.
  count -= vertexCount & (isOutside >> 1);
  if (count === vertexCount || squared === 0) clear();
  else if (!hasRoom(count)) {
    hasOverflowed = true;
    clear();
  } else if (count > 0) {
    isStale = true;
    removeOutside(addPlane(x, y, z, beyond), count, slack);
  }
}

/** Whether a vertex lies beyond a plane. Most planes miss, and this is quicker than `cut`. */
export function isCutBy(plane: Plane): bool {
  const nx = f64x2.splat(plane.x);
  const ny = f64x2.splat(plane.y);
  const nz = f64x2.splat(plane.z);
  const offset = 0.5 * (plane.x * plane.x + plane.y * plane.y + plane.z * plane.z - plane.excess);
  let highest = f64x2.splat(-Infinity);
  for (let pair = address(vertices), stop = address(end); pair < stop; pair += PAIR) {
    highest = f64x2.pmax(highest, dot(xs(pair), ys(pair), zs(pair), nx, ny, nz));
  }
  return greater(highest) >= offset;
}

/** Whether any site that a node could hold would cut the cell. The node is relative to the site. */
export function mayBeCutFrom(node: Node): bool {
  const lowX = f64x2.splat(node.lowX);
  const lowY = f64x2.splat(node.lowY);
  const lowZ = f64x2.splat(node.lowZ);
  const highX = f64x2.splat(node.highX);
  const highY = f64x2.splat(node.highY);
  const highZ = f64x2.splat(node.highZ);
  let most = f64x2.splat(-Infinity);
  for (let pair = address(vertices), stop = address(end); pair < stop; pair += PAIR) {
    // The point q of the box that is nearest to a vertex v gains |v|² − |v − q|² = q · (2v − q) on us.
    const x = xs(pair);
    const y = ys(pair);
    const z = zs(pair);
    const qx = clamp(x, lowX, highX);
    const qy = clamp(y, lowY, highY);
    const qz = clamp(z, lowZ, highZ);
    const rx = f64x2.sub(f64x2.add(x, x), qx);
    const ry = f64x2.sub(f64x2.add(y, y), qy);
    const rz = f64x2.sub(f64x2.add(z, z), qz);
    most = f64x2.pmax(most, dot(qx, qy, qz, rx, ry, rz));
  }
  return greater(most) + node.weight >= 0;
}

/** Takes the radius of a new box. */
export function startBounds(squared: f64): void {
  radiusSquared = squared;
  hasOverflowed = false;
  isStale = true;
}

/** Brings the radius and the sphere up to date. */
export function updateBounds(): void {
  if (!isStale) return;
  isStale = false;
  const first = address(vertices);
  const stop = address(end);
  let lowX = xs(first);
  let lowY = ys(first);
  let lowZ = zs(first);
  let highX = lowX;
  let highY = lowY;
  let highZ = lowZ;
  for (let pair = first + PAIR; pair < stop; pair += PAIR) {
    lowX = f64x2.pmin(lowX, xs(pair));
    lowY = f64x2.pmin(lowY, ys(pair));
    lowZ = f64x2.pmin(lowZ, zs(pair));
    highX = f64x2.pmax(highX, xs(pair));
    highY = f64x2.pmax(highY, ys(pair));
    highZ = f64x2.pmax(highZ, zs(pair));
  }
  centreX = middle(lowX, highX);
  centreY = middle(lowY, highY);
  centreZ = middle(lowZ, highZ);
  radiusSquared = farthestFrom(0, 0, 0);
  spreadSquared = farthestFrom(centreX, centreY, centreZ);
}

function middle(low: v128, high: v128): f64 {
  return 0.5 * (greater(high) - greater(f64x2.neg(low)));
}

/** The squared distance from a point to the farthest vertex. */
function farthestFrom(x: f64, y: f64, z: f64): f64 {
  let most = f64x2.splat(0);
  for (let pair = address(vertices), stop = address(end); pair < stop; pair += PAIR) {
    const dx = f64x2.sub(xs(pair), f64x2.splat(x));
    const dy = f64x2.sub(ys(pair), f64x2.splat(y));
    const dz = f64x2.sub(zs(pair), f64x2.splat(z));
    most = f64x2.pmax(most, dot(dx, dy, dz, dx, dy, dz));
  }
  return greater(most);
}
