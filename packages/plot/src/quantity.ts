import type { Domain } from "@va/domain";

/** A way to state how large a cell is. */
export interface Quantity {
  readonly name: string;
  readonly unit?: string;
  fromSize(size: number): number;
  toSize(value: number): number;
}

/** The cell's size itself, or the diameter or radius of the disc or ball of that size. */
export function quantityOf(
  domain: Domain,
  measure: "size" | "diameter" | "radius",
  lengthUnit: string | undefined = domain.projection?.unit,
): Quantity {
  const flat = domain.dimension === 2;
  if (measure === "size") {
    return {
      name: flat ? "Cell area" : "Cell volume",
      unit: lengthUnit && lengthUnit + (flat ? "²" : "³"),
      fromSize: (size) => size,
      toSize: (size) => size,
    };
  }
  const unitBall = flat ? Math.PI : (4 * Math.PI) / 3;
  const radii = measure === "diameter" ? 2 : 1;
  return {
    name: `Equivalent ${measure}`,
    unit: lengthUnit,
    fromSize: (size) => radii * (size / unitBall) ** (1 / domain.dimension),
    toSize: (value) => unitBall * (value / radii) ** domain.dimension,
  };
}
