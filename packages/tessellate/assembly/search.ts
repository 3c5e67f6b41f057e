import { cutByListed, listLeaf, MOST_LEAVES } from "./candidates";
import { cut, mayBeCutFrom, radiusSquared, updateBounds } from "./cut";
import { clamp } from "./lanes";
import { entries, entryOf, firstLeaf, known, nodes, tried } from "./memory";
import { vertexCount } from "./polyhedron";
import { address, at, List, Node } from "./records";
import { high, imageCount, images, low, periods, shifts, site, startCell, UNSHIFTED } from "./site";

/**
 * The sweep takes the nodes within this share of the squared diagonal of the site's leaf. Among even
 * sites that reaches nearly all neighbours, and more would only list sites that miss.
 */
const HORIZON = 0.3;
/** The sweep opens no more nodes than this, in case a crowd of sites lies within its horizon. */
const MOST_SWEPT = 256;

/** The nodes that wait to be searched. Each is a node times 32, plus its image. */
const waiting = changetype<List<i32>>(memory.data(4 * (2 * MOST_SWEPT + 128)));
let waitingCount = 0;
const leaves = changetype<List<i32>>(memory.data(4 * MOST_LEAVES + 4));
/** The node that was last looked at, relative to the site. */
const seen = changetype<Node>(memory.data(64, 16));

/**
 * Makes the cell of a site, within `limit` of it along each axis.
 *
 * @param leaf - The node that holds the site.
 * @param knownCount - How many likely neighbours `known` lists.
 */
export function clip(id: i32, leaf: i32, knownCount: i32, limit: f64): void {
  startCell(id, limit);
  cutByKnown(knownCount);
  addRoots(leaf);
  sweepNearby(leaf);
  searchTheRest();
  for (let k = 0; k < knownCount; k++) tried[entryOf[known[k]]] = 0;
}

/** Cuts with the nearest image of each likely neighbour. */
function cutByKnown(count: i32): void {
  for (let k = 0; k < count; k++) {
    const index = entryOf[known[k]];
    const entry = at(entries, index);
    const x = entry.x - site.x;
    const y = entry.y - site.y;
    const z = entry.z - site.z;
    const image =
      UNSHIFTED + turns(x, periods[0]) + 3 * turns(y, periods[1]) + 9 * turns(z, periods[2]);
    if (tried[index] !== 0) continue;
    tried[index] = u8(image + 1);
    const shift = at(shifts, image);
    cut(x + shift.x, y + shift.y, z + shift.z, entry.weight - site.weight, known[k]);
  }
  updateBounds();
}

/** The number of periods that bring a difference nearest to 0. */
function turns(difference: f64, period: f64): i32 {
  if (2 * abs(difference) <= period || period === 0) return 0;
  return difference > 0 ? -1 : 1;
}

/** Lists nodes that hold all sites between them: the shifted trees, the branches beside the way down to a leaf, and that leaf. */
function addRoots(leaf: i32): void {
  let count = 0;
  let nearestEdge = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const position = changetype<List<f64>>(site)[axis];
    if (periods[axis] > 0)
      nearestEdge = min(nearestEdge, min(position - low[axis], high[axis] - position));
  }
  if (mayReach(nearestEdge * nearestEdge, at(nodes, 1).weight - site.weight)) {
    for (; count < imageCount; count++) waiting[count] = (1 << 5) | images[count];
  }
  for (let up = 30 - clz(leaf); up >= 0; up--)
    waiting[count++] = (((leaf >> up) ^ 1) << 5) | UNSHIFTED;
  waiting[count++] = (leaf << 5) | UNSHIFTED;
  waitingCount = count;
}

/**
 * Cuts with the sites of all leaves near the site, which are most or all of its neighbours. Whether a node is
 * near is unpredictable, so the tree is swept breadth first, which needs no branch. Farther nodes keep waiting.
 */
function sweepNearby(leaf: i32): void {
  const own = at(nodes, leaf);
  const dx = own.highX - own.lowX;
  const dy = own.highY - own.lowY;
  const dz = own.highZ - own.lowZ;
  const horizon = HORIZON * (dx * dx + dy * dy + dz * dz);
  let count = waitingCount;
  let kept = 0;
  let leafCount = 0;
  for (let k = 0; k < count; k++) {
    const item = waiting[k];
    const distanceSquared = look(item);
    const reaches = i32(mayReach(distanceSquared, seen.weight));
    const opens =
      reaches &
      i32(distanceSquared <= horizon) &
      i32(k < MOST_SWEPT) &
      i32(leafCount < MOST_LEAVES);
    const isLeaf = i32(item >> 5 >= firstLeaf);
    waiting[kept] = item;
    kept += reaches - opens;
    leaves[leafCount] = item;
    leafCount += opens & isLeaf;
    waiting[count] = leftChild(item);
    waiting[count + 1] = leftChild(item) + 32;
    count += 2 * (opens & ~isLeaf);
  }
  waitingCount = kept;
  for (let k = 0; k < leafCount; k++) listLeaf((leaves[k] >> 5) - firstLeaf, leaves[k] & 31);
  // Sites much beyond the horizon seldom cut, so their order does not matter.
  cutByListed(2 * horizon);
}

/** Searches the waiting nodes depth first, nearer child first, as far as they could cut off a vertex. */
function searchTheRest(): void {
  let count = waitingCount;
  while (count > 0 && vertexCount > 0) {
    const item = waiting[--count];
    const distanceSquared = look(item);
    if (!mayReach(distanceSquared, seen.weight) || !mayBeCutFrom(seen)) continue;
    if (item >> 5 >= firstLeaf) {
      listLeaf((item >> 5) - firstLeaf, item & 31);
      cutByListed(radiusSquared);
      continue;
    }
    const left = leftChild(item);
    const isLeftNearer = i32(look(left) < look(left + 32));
    waiting[count++] = left + 32 * isLeftNearer;
    waiting[count++] = left + 32 * (1 - isLeftNearer);
  }
}

function leftChild(item: i32): i32 {
  return item + (item & ~31);
}

/** Fills `seen` with an image of a node, and gives its squared distance from the site. */
function look(item: i32): f64 {
  const node = address(at(nodes, item >> 5));
  const shift = address(at(shifts, item & 31));
  const siteXY = v128.load(address(site));
  const siteZW = v128.load(address(site), 16);
  const lowXY = f64x2.add(f64x2.sub(v128.load(node), siteXY), v128.load(shift));
  const lowZW = f64x2.add(f64x2.sub(v128.load(node, 16), siteZW), v128.load(shift, 16));
  const highXY = f64x2.add(f64x2.sub(v128.load(node, 32), siteXY), v128.load(shift));
  const highZW = f64x2.add(f64x2.sub(v128.load(node, 48), siteZW), v128.load(shift, 16));
  v128.store(address(seen), lowXY);
  v128.store(address(seen), lowZW, 16);
  v128.store(address(seen), highXY, 32);
  v128.store(address(seen), highZW, 48);
  const xy = clamp(f64x2.splat(0), lowXY, highXY);
  const z = f64x2.extract_lane(clamp(f64x2.splat(0), lowZW, highZW), 0);
  const squares = f64x2.mul(xy, xy);
  return f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1) + z * z;
}

/** Whether a site at that squared distance or more, and that much heavier, could cut the sphere of the cell's radius. */
function mayReach(distanceSquared: f64, excess: f64): bool {
  // (distance − radius)² − excess < radius², without the roots and without a branch.
  const lead = distanceSquared - excess;
  return bool(
    i32(distanceSquared <= radiusSquared) |
      i32(lead * abs(lead) < 4 * distanceSquared * radiusSquared),
  );
}
