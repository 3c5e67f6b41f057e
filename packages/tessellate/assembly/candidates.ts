// The sites that may cut the cell are first listed, and then tried.

import { centreX, centreY, centreZ, cut, isCutBy, spreadSquared, updateBounds } from "./cut";
import { dot } from "./lanes";
import { entries, ids, leafOffsets, tried } from "./memory";
import { address, at, List, Plane } from "./records";
import { shifts, site } from "./site";

/** The most leaves whose sites can be listed at once. */
export const MOST_LEAVES = 32;
/** The tree's `LEAF_SIZE` must not exceed 16. */
const MOST_SITES = 16 * MOST_LEAVES;
/** Candidates are tried in batches of this many, and those that the cell has shrunk away from are then dropped. */
const BATCH = 20;
/** More candidates than this mean that the cell is far from its shape, and the nearest should go first. */
const WORTH_SORTING = 40;
/** The number of steps of squared distance that the order tells apart. */
const RANKS = 32;

/** Each is an entry times 32, plus its image. */
const found = changetype<List<u32>>(memory.data(4 * MOST_SITES + 8));
let foundCount = 0;
const candidates = changetype<Plane>(memory.data((MOST_SITES + 1) * 48, 16));
const order = changetype<List<Plane>>(memory.data(4 * MOST_SITES + 4));
const starts = changetype<List<i32>>(memory.data(4 * RANKS));

/** Lists those sites of an image of a leaf whose planes meet the sphere around the cell. */
export function listLeaf(leaf: i32, image: i32): void {
  const shift = at(shifts, image);
  const siteXY = v128.load(address(site));
  const siteZW = v128.load(address(site), 16);
  const shiftXY = v128.load(address(shift));
  const shiftZW = v128.load(address(shift), 16);
  const cx = f64x2.splat(2 * centreX);
  const cy = f64x2.splat(2 * centreY);
  const cz = f64x2.splat(2 * centreZ);
  const spread = f64x2.splat(4 * spreadSquared);
  const stop = leafOffsets[leaf + 1];
  const first = entries;
  let count = foundCount;
  for (let k = leafOffsets[leaf]; k < stop; k += 2) {
    const pair = address(at(first, k));
    const xy0 = f64x2.add(f64x2.sub(v128.load(pair), siteXY), shiftXY);
    const zw0 = f64x2.add(f64x2.sub(v128.load(pair, 16), siteZW), shiftZW);
    const xy1 = f64x2.add(f64x2.sub(v128.load(pair, 32), siteXY), shiftXY);
    const zw1 = f64x2.add(f64x2.sub(v128.load(pair, 48), siteZW), shiftZW);
    const x = v128.shuffle<f64>(xy0, xy1, 0, 2);
    const y = v128.shuffle<f64>(xy0, xy1, 1, 3);
    const z = v128.shuffle<f64>(zw0, zw1, 0, 2);
    const excess = v128.shuffle<f64>(zw0, zw1, 1, 3);
    // As `meetsSphere`.
    const squared = dot(x, y, z, x, y, z);
    const lead = f64x2.sub(f64x2.sub(squared, excess), dot(x, y, z, cx, cy, cz));
    const meets = i64x2.bitmask(
      f64x2.le(f64x2.mul(lead, f64x2.abs(lead)), f64x2.mul(squared, spread)),
    );
    found[count] = (k << 5) | image;
    count += meets & 1;
    found[count] = ((k + 1) << 5) | image;
    count += (meets >> 1) & i32(k + 1 < stop);
  }
  foundCount = count;
}

/** Cuts with the listed sites, and empties the list. Many are taken nearest first, up to a squared distance of `scale`. */
export function cutByListed(scale: f64): void {
  let count = loadCandidates();
  if (count > WORTH_SORTING) sortByDistance(count, scale);
  while (count > 0) {
    const batch = min(count, BATCH);
    for (let k = 0; k < batch; k++) {
      const plane = order[k];
      if (isCutBy(plane)) cut(plane.x, plane.y, plane.z, plane.excess, plane.beyond);
    }
    updateBounds();
    let kept = 0;
    for (let k = batch; k < count; k++) {
      const plane = order[k];
      order[kept] = plane;
      kept += i32(meetsSphere(plane));
    }
    count = kept;
  }
}

/** Makes planes of the listed sites that have not been tried, and gives their number. */
function loadCandidates(): i32 {
  const own = address(site);
  let count = 0;
  for (let k = 0, stop = foundCount; k < stop; k++) {
    const index = i32(found[k] >> 5);
    const image = i32(found[k] & 31);
    const entry = address(at(entries, index));
    const shift = address(at(shifts, image));
    const plane = at(candidates, count);
    const xy = f64x2.add(f64x2.sub(v128.load(entry), v128.load(own)), v128.load(shift));
    const zw = f64x2.add(f64x2.sub(v128.load(entry, 16), v128.load(own, 16)), v128.load(shift, 16));
    v128.store(address(plane), xy);
    v128.store(address(plane), zw, 16);
    plane.beyond = ids[index];
    order[count] = plane;
    count += i32(entry !== own) & i32(tried[index] !== image + 1);
  }
  foundCount = 0;
  return count;
}

/** A counting sort, in which squared distances from `scale` up are all equal. */
function sortByDistance(count: i32, scale: f64): void {
  for (let rank = 0; rank < RANKS; rank++) starts[rank] = 0;
  const perRank = RANKS / scale;
  for (let k = 0; k < count; k++) {
    const plane = at(candidates, k);
    const rank = u32((plane.x * plane.x + plane.y * plane.y + plane.z * plane.z) * perRank);
    plane.rank = select<u32>(rank, RANKS - 1, rank < u32(RANKS));
    starts[plane.rank]++;
  }
  for (let rank = 0, start = 0; rank < RANKS; rank++) {
    const size = starts[rank];
    starts[rank] = start;
    start += size;
  }
  for (let k = 0; k < count; k++) {
    const plane = at(candidates, k);
    const place = starts[plane.rank];
    starts[plane.rank] = place + 1;
    order[place] = plane;
  }
}

/** Whether the centre of the sphere around the cell is beyond a plane, or less than its radius short of it. */
function meetsSphere(plane: Plane): bool {
  const squared = plane.x * plane.x + plane.y * plane.y + plane.z * plane.z;
  const lead =
    squared - plane.excess - 2 * (plane.x * centreX + plane.y * centreY + plane.z * centreZ);
  return lead * abs(lead) <= 4 * squared * spreadSquared;
}
