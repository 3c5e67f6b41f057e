import type { Axis, Domain } from "./domain.ts";
import { InputError } from "./input-error.ts";

/** Where a box stands and which of its axes wrap around. */
export interface BoxOptions {
  /** The low corner. Default: the origin. */
  readonly origin?: readonly number[];
  /** The axes that wrap around. Default: none. */
  readonly periodic?: readonly Axis[];
}

const AXES: readonly Axis[] = ["x", "y", "z"];

/**
 * A rectangle or a cuboid with sides along the axes.
 *
 * @param sides - Two or three lengths.
 * @throws InputError for a side that is not a positive number, or an axis that the box lacks.
 *
 * @example
 * ```ts
 * import { box } from "@va/domain";
 *
 * const channel = box([100, 20], { origin: [-50, 0], periodic: ["x"] });
 * console.log(channel.size, channel.max); // 2000 [50, 20]
 * ```
 */
export function box(sides: readonly number[], options: BoxOptions = {}): Domain {
  const dimension = sides.length;
  if (dimension !== 2 && dimension !== 3) {
    throw new InputError(`a box has 2 or 3 sides, not ${dimension}`);
  }
  if (!sides.every((side) => side > 0 && Number.isFinite(side))) {
    throw new InputError(`the sides of a box must be positive numbers, not ${sides.join("x")}`);
  }
  const { origin = sides.map(() => 0), periodic = [] } = options;
  if (origin.length !== dimension || !origin.every(Number.isFinite)) {
    throw new InputError(`the origin must be ${dimension} finite numbers, not ${origin.join(",")}`);
  }
  const axes = AXES.slice(0, dimension);
  const unknown = periodic.find((axis) => !axes.includes(axis));
  if (unknown !== undefined) {
    throw new InputError(`a ${dimension}D box has no axis ${unknown}; use ${axes.join(", ")}`);
  }
  const max = sides.map((side, axis) => origin[axis] + side);
  const size = max.reduce((product, high, axis) => product * (high - origin[axis]), 1);
  if (!(size > 0 && Number.isFinite(size))) {
    throw new InputError(
      `a box of ${sides.join("x")} at ${origin.join(",")} is beyond double precision; change the unit or the origin`,
    );
  }
  const wraps = axes.map((axis) => periodic.includes(axis));
  return { dimension, min: [...origin], max, periodic: wraps, size };
}
