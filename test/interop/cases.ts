import type { GenerateOptions } from "@va/core";

/** A lake with narrow inlets and three islands, about a centre and with a radius along each axis. */
export function lake([x, y]: number[], [east, north]: number[]): number[][][][] {
  const star = (offset: number, radius: number, sides: number): number[][] =>
    Array.from({ length: sides }, (_, k) => {
      const reach = radius * (1 + 0.3 * Math.sin(k * k));
      const angle = (2 * Math.PI * k) / sides;
      return [x + east * (offset + reach * Math.cos(angle)), y + north * reach * Math.sin(angle)];
    });
  return [[star(0, 1, 90), star(-0.4, 0.15, 9), star(0.1, 0.01, 5), star(0.4, 0.02, 6)]];
}

const fitted = { rescale: true, seed: 1, method: "power" } as const;
export const floes: GenerateOptions = {
  ...fitted,
  target: "power-law:exponent=1.75,min=1,max=100",
  count: 200,
};
export const grains: GenerateOptions = {
  ...fitted,
  target: "lognormal:mean=1,sd=0.35",
  measure: "diameter",
  count: 30,
};
export const coast: GenerateOptions = { ...floes, domain: lake([0, 0], [200, 100]) };
