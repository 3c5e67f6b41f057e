// Voronoi cells of very unlike sizes meet only where the large ones are wedges that point at the small
// ones. A straight border needs more and longer wedges than there is room for, and a round one does not.
import { contains, type Domain, rankOrder } from "@va/domain";
import type { Patches } from "./patches.ts";
import type { Random } from "./random.ts";
import { type Fill, sum, widthOf } from "./start.ts";

/** Sizes have a gap where one is `step` times the last, and they grow by `factor` within a share `span` of the cells. */
const GAP = { step: 1.5, factor: 3, span: 0.05 };
/** A gap counts with this many cells on each side. Fewer are the end of a tail, or need no cluster. */
const FEWEST = { below: 12, above: 5 };
/**
 * The stretch of a rim that one wedge takes, in small cells. With less the wedges end too small, and
 * with more the rim's cells too large. The best depends on the law, so each start draws its own.
 */
const WEDGE_TIP = { least: 3.5, most: 5.5 };
/** The room around a cluster, in large cells, which keeps its wedges clear of the next cluster's. */
const WEDGE_LENGTH = 1.5;
/** Bounds the time of a start, which compares each patch with each cluster. */
const MOST_CLUSTERS = 256;
/** The share of a cluster's sites from which its radius is judged. The outermost are strays. */
const CORE = 0.9;

/**
 * The number of cells below the last gap in ascending sizes, such as that between two modes; 0
 * without a gap.
 *
 * @group Low-level
 */
export function countBelowGap(sizes: Float64Array): number {
  const span = Math.ceil(GAP.span * sizes.length);
  for (let i = sizes.length - FEWEST.above; i >= FEWEST.below; i--) {
    if (sizes[i] < GAP.step * sizes[i - 1]) continue;
    const [low, high] = [Math.max(0, i - span), Math.min(sizes.length - 1, i + span - 1)];
    if (sizes[high] > GAP.factor * sizes[low]) return i;
  }
  return 0;
}

/** Equal balls that hold the cells below a gap in the sizes, at the places that a ranking puts first. */
export class Clusters {
  private readonly region: Domain;
  private readonly patches: Patches;
  /** The number of cells below the gap, their total size, and the width of the larger among them. */
  private readonly small: { count: number; size: number; width: number };
  private readonly hasInnerGap: boolean;
  private readonly centres: Float64Array[] = [];

  /** Places a cluster for every `cellsEach` of the `count` smallest cells, as far as there is room. */
  constructor(
    { sizes, region }: Fill,
    patches: Patches,
    ranking: Uint32Array,
    { count, cellsEach }: { count: number; cellsEach: number },
  ) {
    const { dimension } = region;
    const size = (sum(sizes.subarray(0, count)) / sum(sizes)) * region.size;
    this.hasInnerGap = countBelowGap(sizes.subarray(0, count)) > 0;
    this.region = region;
    this.patches = patches;
    this.small = { count, size, width: widthOf(size / count, region) };
    const wanted = Math.min(Math.max(1, Math.round(count / cellsEach)), MOST_CLUSTERS);
    const largeWidth = widthOf(sizes[(count + sizes.length) >> 1], region);
    const spacing = widthOf(size / wanted, region) + 2 * WEDGE_LENGTH * largeWidth;
    // A cluster across a periodic edge would lie at both ends of a gradient.
    const isClearOfSeams = (place: Float64Array): boolean =>
      place.every((at, axis) => {
        const [low, high] = [region.min[axis], region.max[axis]];
        const margin = Math.min(widthOf(size / wanted, region), (high - low) / 4);
        return !region.periodic[axis] || Math.min(at - low, high - at) >= margin;
      });
    for (let k = 0; k < ranking.length && this.centres.length < wanted; k++) {
      const place = patches.centres.subarray(dimension * ranking[k], dimension * (ranking[k] + 1));
      if (isClearOfSeams(place) && this.nearest(place).distance > spacing) this.centres.push(place);
    }
  }

  /** The ranking with the clusters' patches first. They keep their order, unless a third mode must lie innermost. */
  promote(ranking: Uint32Array): Uint32Array {
    const order = rankOrder(this.patches.sample((...place) => this.nearest(place).distance));
    const inside = new Set<number>();
    for (let k = 0, room = this.small.size; room > 0 && k < order.length; k++) {
      inside.add(order[k]);
      room -= this.patches.sizes[order[k]];
    }
    const first = this.hasInnerGap ? inside : ranking.filter((patch) => inside.has(patch));
    return Uint32Array.from([...first, ...ranking.filter((patch) => !inside.has(patch))]);
  }

  /** Draws the nearest sites of large cells up to the rims, which makes those cells wedges. */
  closeRims(sites: Float64Array, random: Random): void {
    const { region } = this;
    const { dimension } = region;
    const { count, width } = this.small;
    const siteAt = (i: number): Float64Array => sites.subarray(dimension * i, dimension * (i + 1));
    const distances = new Float64Array(sites.length / dimension).map(
      (_, i) => this.nearest(siteAt(i)).distance,
    );
    const order = rankOrder(distances);
    const radius = distances[order[Math.floor(CORE * count)]] / CORE ** (1 / dimension);
    const cellsOnRims = Math.min(count, (dimension * count * width) / radius);
    const tip = WEDGE_TIP.least + random() * (WEDGE_TIP.most - WEDGE_TIP.least);
    const wedges = Math.ceil(cellsOnRims / tip ** (dimension - 1));
    order.subarray(0, count + wedges).forEach((i, rank) => {
      // A little chance keeps the sites off one sphere, where all their cells would share a corner.
      const reach = radius + width * (+(rank >= count) + 0.3 * random());
      if (distances[i] <= reach) return;
      const { centre } = this.nearest(siteAt(i));
      const place = siteAt(i).map((at, axis) =>
        this.wrapped(
          centre[axis] + (this.way(centre[axis], at, axis) * reach) / distances[i],
          axis,
        ),
      );
      if (!region.polygons || contains(region, place[0], place[1])) siteAt(i).set(place);
    });
  }

  private nearest(place: ArrayLike<number>): { centre: Float64Array; distance: number } {
    let [centre, least] = [this.centres[0], Infinity];
    for (const other of this.centres) {
      let squared = 0;
      for (let axis = 0; axis < other.length; axis++) {
        squared += this.way(other[axis], place[axis], axis) ** 2;
      }
      if (squared < least) [centre, least] = [other, squared];
    }
    return { centre, distance: Math.sqrt(least) };
  }

  /** From one coordinate to another, the short way across a periodic edge. */
  private way(from: number, to: number, axis: number): number {
    const { min, max, periodic } = this.region;
    const period = max[axis] - min[axis];
    return periodic[axis] ? to - from - period * Math.round((to - from) / period) : to - from;
  }

  private wrapped(at: number, axis: number): number {
    const middle = (this.region.min[axis] + this.region.max[axis]) / 2;
    return middle + this.way(middle, at, axis);
  }
}
