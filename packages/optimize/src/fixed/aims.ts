import type { Geometry } from "../geometry.ts";

/**
 * The sizes that a Newton step should aim at. A cell's width is nearer to linear in the weights than its
 * size is: aiming at the size, a small cell would overshoot and crush its neighbours. So the step is
 * Newton's for the square root of the size, which serves better than the cube root in 3D too. The size
 * that this leaves over is shared out in proportion.
 */
export class Aims {
  private readonly targets: Float64Array;
  private readonly aims: Float64Array;
  /** Cells that are joined by facets form a group, and each holds the lowest id in its group. */
  private readonly groups: Int32Array;
  /** For each group, the size that is left over and the size that it has. */
  private readonly spares: Float64Array;
  private readonly totals: Float64Array;

  constructor(targets: Float64Array) {
    this.targets = targets;
    this.aims = new Float64Array(targets.length);
    this.groups = new Int32Array(targets.length);
    this.spares = new Float64Array(targets.length);
    this.totals = new Float64Array(targets.length);
  }

  /** The aims for a step from these cells. The next call overwrites them. */
  from(geometry: Geometry): Float64Array {
    const { targets, aims, groups, spares, totals } = this;
    const { sizes } = geometry;
    // No size can flow between separate parts of the domain, so each keeps what it leaves over.
    findGroups(geometry, groups);
    spares.fill(0);
    totals.fill(0);
    for (let i = 0; i < sizes.length; i++) {
      aims[i] = sizes[i] * (2 * Math.sqrt(targets[i] / sizes[i]) - 1);
      spares[groups[i]] += targets[i] - aims[i];
      totals[groups[i]] += sizes[i];
    }
    for (let i = 0; i < sizes.length; i++) {
      aims[i] += (sizes[i] * spares[groups[i]]) / totals[groups[i]];
    }
    return aims;
  }
}

/** Union-find, in which a cell always points to a lower id. */
function findGroups({ facetCount, pairs }: Geometry, groups: Int32Array): void {
  const top = (start: number): number => {
    let i = start;
    while (groups[i] !== i) {
      groups[i] = groups[groups[i]];
      i = groups[i];
    }
    return i;
  };
  for (let i = 0; i < groups.length; i++) groups[i] = i;
  for (let facet = 0; facet < facetCount; facet++) {
    const a = top(pairs[2 * facet]);
    const b = top(pairs[2 * facet + 1]);
    groups[Math.max(a, b)] = Math.min(a, b);
  }
  for (let i = 0; i < groups.length; i++) groups[i] = groups[groups[i]];
}
