import {
  clipRings,
  contains,
  type Domain,
  hilbertOrder,
  type LabelledRing,
  labelRings,
  ringsArea,
} from "@va/domain";
import type { Random } from "./random.ts";
import { inOrder, NEARLY_HALF } from "./start.ts";

/** After this many draws outside, the patch holds a mere sliver, and a point of its edge will do. */
const MAX_DRAWS = 30;

/** A region cut by a grid into small, nearly square patches, in the order of a Hilbert curve. */
export class Patches {
  readonly count: number;
  /** The middle of each patch, interleaved. */
  readonly centres: Float64Array;
  /** The size of the region within each patch. */
  readonly sizes: Float64Array;
  readonly sides: Float64Array;
  private readonly region: Domain;
  /** For a patch that the boundary crosses, a ring around the part of it that is inside. */
  private readonly boundaries = new Map<number, ArrayLike<number>>();

  constructor(region: Domain, wanted: number) {
    const { dimension, min, max } = region;
    const counts = gridCounts(region, wanted);
    this.region = region;
    this.sides = Float64Array.from(counts, (count, axis) => (max[axis] - min[axis]) / count);
    const grid = region.polygons
      ? inLayers(squaresInside(region, counts), region, counts)
      : allSquares(region, counts);
    const order = hilbertOrder(grid.centres, region);
    const whole = this.sides.reduce((product, side) => product * side);
    this.count = order.length;
    this.centres = inOrder(grid.centres, order);
    this.sizes = new Float64Array(order.length).fill(whole);
    for (let patch = 0; grid.clipped.size > 0 && patch < order.length; patch++) {
      const inside = grid.clipped.get(order[patch]);
      if (inside) {
        this.sizes[patch] = ringsArea(inside) * (dimension === 3 ? this.sides[2] : 1);
        this.boundaries.set(patch, inside[0].points);
      }
    }
  }

  /** The value of a function at the middle of each patch. */
  sample(field: (x: number, y: number, z: number) => number): Float64Array {
    const { centres } = this;
    const { dimension } = this.region;
    const values = new Float64Array(this.count);
    for (let patch = 0, k = 0; patch < values.length; patch++, k += dimension) {
      values[patch] = field(centres[k], centres[k + 1], dimension === 3 ? centres[k + 2] : 0);
    }
    return values;
  }

  /** Turns `point` from shares of the patch's sides into coordinates, drawing anew if it is outside. */
  place(patch: number, point: Float64Array, random: Random): void {
    const { centres, sides, region } = this;
    const { dimension } = region;
    const centre = dimension * patch;
    point[0] = centres[centre] + (point[0] - 0.5) * sides[0];
    point[1] = centres[centre + 1] + (point[1] - 0.5) * sides[1];
    if (dimension === 3) point[2] = centres[centre + 2] + (point[2] - 0.5) * sides[2];
    if (region.polygons) this.redrawOutside(patch, point, random);
  }

  private redrawOutside(patch: number, point: Float64Array, random: Random): void {
    const { centres, sides, region } = this;
    const { dimension } = region;
    const boundary = this.boundaries.get(patch);
    for (let tries = 0; boundary && !contains(region, point[0], point[1]); tries++) {
      if (tries === MAX_DRAWS) {
        const along = random();
        point[0] = boundary[0] + along * (boundary[2] - boundary[0]);
        point[1] = boundary[1] + along * (boundary[3] - boundary[1]);
        return;
      }
      point[0] = centres[dimension * patch] + (random() - 0.5) * sides[0];
      point[1] = centres[dimension * patch + 1] + (random() - 0.5) * sides[1];
    }
  }
}

/** How many nearly square pieces to cut along each axis, for about `wanted` of them in the region. */
export function gridCounts({ min, max, size }: Domain, wanted: number): number[] {
  const sides = max.map((high, axis) => high - min[axis]);
  const counts = sides.map(() => 1);
  // An axis too short for even one piece leaves its share to the longer ones.
  let pieces = (wanted * sides.reduce((product, side) => product * side)) / size;
  const axes = sides.map((_, axis) => axis).sort((a, b) => sides[a] - sides[b]);
  axes.forEach((axis, done) => {
    const rest = axes.slice(done).reduce((product, other) => product * sides[other], 1);
    const spacing = (rest / pieces) ** (1 / (axes.length - done));
    counts[axis] = Math.max(1, Math.floor(sides[axis] / spacing + NEARLY_HALF));
    pieces /= counts[axis];
  });
  return counts;
}

interface Squares {
  readonly centres: Float64Array;
  /** The part inside the region, for each square that the boundary crosses. */
  readonly clipped: Map<number, LabelledRing[]>;
}

function allSquares({ dimension, min, max }: Domain, counts: number[]): Squares {
  const total = counts.reduce((product, count) => product * count);
  const centres = new Float64Array(dimension * total);
  for (let axis = 0, stride = 1; axis < dimension; stride *= counts[axis++]) {
    const count = counts[axis];
    const side = (max[axis] - min[axis]) / count;
    for (let k = 0; k < total; k++) {
      centres[dimension * k + axis] = min[axis] + ((((k / stride) | 0) % count) + 0.5) * side;
    }
  }
  return { centres, clipped: new Map() };
}

/** In a prism, the squares of its outline once for each layer of the grid. In 2D they stay as they are. */
function inLayers(flat: Squares, { dimension, min, max }: Domain, counts: number[]): Squares {
  if (dimension === 2) return flat;
  const centres: number[] = [];
  const clipped = new Map<number, LabelledRing[]>();
  for (let layer = 0; layer < counts[2]; layer++) {
    const z = min[2] + ((layer + 0.5) * (max[2] - min[2])) / counts[2];
    for (let square = 0; 2 * square < flat.centres.length; square++) {
      const inside = flat.clipped.get(square);
      if (inside) clipped.set(centres.length / 3, inside);
      centres.push(flat.centres[2 * square], flat.centres[2 * square + 1], z);
    }
  }
  return { centres: new Float64Array(centres), clipped };
}

/** Halves the grid, and the region with it, until each block is outside, inside, or one square. */
function squaresInside({ min, max, polygons = [] }: Domain, counts: number[]): Squares {
  const sides = counts.map((count, axis) => (max[axis] - min[axis]) / count);
  const centres: number[] = [];
  const clipped = new Map<number, LabelledRing[]>();
  const visit = (inside: LabelledRing[], from: number[], to: number[]): void => {
    const spans = [to[0] - from[0], to[1] - from[1]];
    const share = ringsArea(inside) / (spans[0] * sides[0] * spans[1] * sides[1]);
    if (!(share > 0)) return;
    const isWhole = share > 1 - 1e-12;
    if (isWhole || spans[0] * spans[1] === 1) {
      if (!isWhole) clipped.set(centres.length / 2, inside);
      for (let row = from[1]; row < to[1]; row++) {
        for (let column = from[0]; column < to[0]; column++) {
          centres.push(min[0] + (column + 0.5) * sides[0], min[1] + (row + 0.5) * sides[1]);
        }
      }
      return;
    }
    const axis = spans[0] >= spans[1] ? 0 : 1;
    const middle = Math.floor((from[axis] + to[axis]) / 2);
    const half = (sign: number): LabelledRing[] =>
      clipRings(inside, {
        normalX: axis === 0 ? sign : 0,
        normalY: axis === 1 ? sign : 0,
        offset: sign * (min[axis] + middle * sides[axis]),
        label: -1,
      });
    visit(half(1), from, to.with(axis, middle));
    visit(half(-1), from.with(axis, middle), to);
  };
  visit(labelRings(polygons), [0, 0], counts.slice(0, 2));
  return { centres: new Float64Array(centres), clipped };
}
