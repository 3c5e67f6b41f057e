import { beforeStretch, type Domain, stretchFactors } from "@va/domain";
import { cellSource } from "./cell-source.ts";
import type { Cells } from "./cells.ts";
import { checkKept, checkSites, emptyCellError } from "./checks.ts";
import { collectAlongCurve } from "./collect/collect-along-curve.ts";
import { collectCells } from "./collect/collect-cells.ts";
import { interleave, type Sites } from "./sites.ts";
import { stretchCells } from "./stretch-cells.ts";
import { approximateDelaunay } from "./triangulation/delaunay.ts";

/** d3-delaunay sweeps outward from the centre, which no longer fits the processor's cache beyond about this many sites. */
const D3_MAX_SITES = 2 ** 18;

/** The options of {@link tessellate}. */
export interface TessellateOptions {
  /** A weight a site, for power cells. Default: ordinary Voronoi cells. */
  readonly weights?: ArrayLike<number>;
  /** The sites whose cells are wanted, in the order wanted. The others leave gaps. Default: all. */
  readonly keep?: ArrayLike<number>;
  /**
   * A ratio an axis, by which cells are longer along it. With s the ratios scaled to a product of 1, a
   * point p belongs to the site with the least |(p − site)/s|² − weight. Default: no stretch.
   */
  readonly stretch?: readonly number[];
}

/**
 * What `tessellate` does, for a `Domain` alone. A bundle that needs no more is spared the code that reads
 * and repairs outlines.
 *
 * @group Low-level
 */
export function tessellateDomain(
  listed: Sites,
  domain: Domain,
  options: TessellateOptions = {},
): Cells {
  const { dimension } = domain;
  const { keep } = options;
  const sites = interleave(listed, dimension);
  checkSites(sites, options.weights, domain);
  const count = sites.length / dimension;
  if (keep) checkKept(keep, count);
  const points = sites instanceof Float64Array ? sites : Float64Array.from(sites);
  const given = options.weights && Float64Array.from(options.weights);
  const weights = given?.some((weight) => weight !== 0) ? given : undefined;

  const factors = options.stretch && stretchFactors(options.stretch, dimension);
  const plain = {
    domain: factors ? beforeStretch(domain, factors) : domain,
    sites: factors ? points.map((value, k) => value / factors[k % dimension]) : points,
  };

  const source = cellSource(plain.domain, count, {
    firstGuess: count <= D3_MAX_SITES ? approximateDelaunay : undefined,
  });
  source.update(plain.sites, weights);
  const collect = dimension === 3 ? collectAlongCurve : collectCells;
  const cells = collect(source, { ...plain, weights, ids: keep });
  const empty = cells.sizes.indexOf(0);
  if (empty >= 0) throw emptyCellError(keep ? keep[empty] : empty, points, !!weights, domain);
  if (!factors) return cells;
  // The sites are copied, since the way there and back would change their last digits.
  const siteAt = (k: number): number =>
    points[keep ? dimension * keep[Math.floor(k / dimension)] + (k % dimension) : k];
  return {
    ...stretchCells(cells, plain.domain, domain),
    sites: cells.sites.map((_, k) => siteAt(k)),
  };
}
