import type * as Core from "@va/core";
import type * as Layout from "@va/layout";

/** The law of the 2D figures. */
export const LAW = "power-law:exponent=2,min=1,max=1000";
/** The law of the grains' diameters. */
export const DIAMETERS = "lognormal:mean=1,sd=0.35";

/** A package as it is built, which is what users run. */
export function built<T>(name: string): Promise<T> {
  return import(new URL(`../packages/${name}/dist/node/index.js`, import.meta.url).href);
}

const { seededRandom } = await built<typeof Layout>("layout");

/** Uniform points in a square or cube, one to a unit of area or volume. */
export function uniformPoints(count: number, dimension: number, seed: number): Float64Array {
  const random = seededRandom(seed);
  const side = count ** (1 / dimension);
  return Float64Array.from({ length: count * dimension }, () => side * random());
}

/** A table of random sites in a unit box, in no order, with sizes that are drawn independently of them. */
export async function givenSites(count: number, dimension: 2 | 3): Promise<string> {
  const { targetLaw } = await built<typeof Core>("core");
  const law = targetLaw(
    dimension === 2 ? { target: LAW } : { target: DIAMETERS, measure: "diameter" },
    dimension,
  );
  const random = seededRandom(1);
  const row = (): string =>
    [...Array.from({ length: dimension }, random), law.quantile(random())].join(",");
  return [
    dimension === 2 ? "x,y,area" : "x,y,z,volume",
    ...Array.from({ length: count }, row),
    "",
  ].join("\n");
}

/** A sea of 2,000 corners with bays and capes, around an island of 200. */
export function coastline(): number[][][][] {
  const random = seededRandom(1);
  const ring = (corners: number, radius: number): number[][] => {
    const phases = Array.from({ length: corners / 8 }, () => 2 * Math.PI * random());
    return Array.from({ length: corners }, (_, k) => {
      const angle = (2 * Math.PI * k) / corners;
      const bays = phases.reduce(
        (sum, phase, n) => sum + Math.sin((n + 2) * angle + phase) / (n + 2) ** 1.2,
        0,
      );
      const reach = radius * Math.exp(0.4 * bays);
      return [reach * Math.cos(angle), reach * Math.sin(angle)];
    });
  };
  return [[ring(2000, 1000), ring(200, 100)]];
}
