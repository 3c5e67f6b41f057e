import { InputError } from "@va/domain";
import { type PictureOptions, svgDocument, translate } from "./svg/elements.ts";

/** The options of {@link sideBySide}. */
export interface SideBySideOptions extends PictureOptions {
  /** The number of pictures in a row. Default: all of them. */
  readonly columns?: number;
}

/**
 * Sets pictures from this package in a row or a grid, as one SVG. Give maps the same `colourRange`
 * to make their colours comparable.
 *
 * @throws RangeError when there is no picture, or one that this package did not make.
 *
 * @example
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { generate } from "@va/core";
 * import { cellMap, sideBySide } from "@va/plot";
 *
 * const result = await generate({ target: "lognormal:mean=1,sd=0.5", count: 100, seed: 1 });
 * const maps = [cellMap(result), cellMap(result, { colourBy: "roundness" })];
 * await writeFile("maps.svg", sideBySide(maps));
 * ```
 */
export function sideBySide(pictures: readonly string[], options: SideBySideOptions = {}): string {
  if (pictures.length === 0) throw new InputError("there is no picture; give at least one");
  const { columns = pictures.length } = options;
  if (!(Number.isInteger(columns) && columns >= 1)) {
    throw new InputError(`columns must be a whole number from 1 up, not ${columns}`);
  }
  const placed: string[] = [];
  let [x, y, width, height] = [0, 0, 0, 0];
  pictures.forEach((picture, k) => {
    const size = /^<svg [^>]*?width="(\d+)" height="(\d+)"/.exec(picture);
    if (!size) throw new InputError(`picture ${k + 1} is not an SVG from @va/plot`);
    if (k % columns === 0) [x, y] = [0, height];
    placed.push(translate(x, y, picture));
    x += Number(size[1]);
    width = Math.max(width, x);
    height = Math.max(height, y + Number(size[2]));
  });
  return svgDocument(
    { width, height, body: placed.join("") },
    `${pictures.length} pictures`,
    options,
  );
}
