// The domain, and the site whose cell is being made.

import { startBounds } from "./cut";
import { entries, entryOf } from "./memory";
import { addPlane, becomeBox, clear } from "./polyhedron";
import { at, Entry, List } from "./records";

/** As `NO_NEIGHBOUR` of a `Shape`. */
const WALL = -1;

/** The image of the tree that is not shifted. Image 13 + i + 3j + 9k is shifted by i, j and k periods. */
export const UNSHIFTED = 13;

/** The box of the domain, and the period of each axis or 0. A 2D box has no thickness. */
export const low = changetype<List<f64>>(memory.data(24));
export const high = changetype<List<f64>>(memory.data(24));
export const periods = changetype<List<f64>>(memory.data(24));
/** The shift of each image. */
export const shifts = changetype<Entry>(memory.data(27 * 32, 16));
/** The shifted images that this domain has. */
export const images = changetype<List<i32>>(memory.data(27 * 4));
export let imageCount = 0;

/** The current site. */
export let site: Entry = changetype<Entry>(0);

const walls = changetype<List<f64>>(memory.data(48));

/** Describes one axis of the domain. */
export function setAxis(axis: i32, min: f64, max: f64, isPeriodic: bool): void {
  low[axis] = min;
  high[axis] = max;
  periods[axis] = isPeriodic ? max - min : 0;
  imageCount = 0;
  for (let image = 0; image < 27; image++) {
    const shift = changetype<List<f64>>(at(shifts, image));
    let exists = image !== UNSHIFTED;
    for (let k = 0, digits = image; k < 3; k++, digits /= 3) {
      shift[k] = f64((digits % 3) - 1) * periods[k];
      if (digits % 3 !== 1 && periods[k] === 0) exists = false;
    }
    if (exists) images[imageCount++] = image;
  }
}

/**
 * Starts a site's cell as the domain's box, or as much of it as lies within `limit` of the site along
 * each axis. Along a periodic axis the site's own images are the walls.
 */
export function startCell(id: i32, limit: f64): void {
  site = at(entries, entryOf[id]);
  clear();
  let radiusSquared: f64 = 0;
  for (let axis = 0; axis < 3; axis++) {
    const position = changetype<List<f64>>(site)[axis];
    const side = high[axis] - low[axis];
    const isPeriodic = periods[axis] > 0;
    const from = max(isPeriodic ? -side / 2 : low[axis] - position, -limit);
    const to = min(isPeriodic ? side / 2 : high[axis] - position, limit);
    walls[axis] = from;
    walls[3 + axis] = to;
    radiusSquared += max(from * from, to * to);
    for (let sign = -1; sign <= 1; sign += 2) {
      const toward = f64(sign) * side;
      addPlane(
        axis === 0 ? toward : 0,
        axis === 1 ? toward : 0,
        axis === 2 ? toward : 0,
        isPeriodic ? id : WALL,
      );
    }
  }
  becomeBox(walls[0], walls[1], walls[2], walls[3], walls[4], walls[5]);
  startBounds(radiusSquared);
}
