import { type Cell, cellAt, type Result } from "@va/core";
import { unproject } from "@va/domain";
import {
  type ColourKey,
  type ColourScale,
  cellColours,
  cellLabels,
  colourScale,
  type MapOptions,
} from "@va/plot";
import { serve } from "../work/channel.ts";
import { type PackedResult, unpack } from "../work/packed.ts";
import { flatStage } from "./flat-stage.ts";
import type { Palette, Stage } from "./stage.ts";
import type { Camera } from "./view.ts";

interface Spot {
  readonly camera: Camera;
  readonly point: readonly number[];
}

export interface Picked {
  readonly cell: Cell;
  /** The size that the cell was solved for. */
  readonly target?: number;
  /** Its value in each column of the result. */
  readonly values: readonly (number | string)[];
  readonly rings: number[][][];
}

/** A picture of the result, and the pixels that a unit of length takes in it. */
export interface Frame {
  readonly image: ImageBitmap;
  readonly scale: number;
}

/** What the colours mean. A function cannot be sent to the page, so the scale is a row of colours. */
export interface Key extends Omit<ColourKey, "scale"> {
  readonly scale?: Omit<ColourScale, "colour"> & { readonly stops: readonly string[] };
}

interface Scene {
  readonly result: Result;
  readonly stage: Stage;
  readonly key: Key;
}

/** Between this many colours of a scale, straight blends look like the scale itself. */
const STOPS = 13;

let loaded: Promise<Result>;
let shown: Promise<Scene>;

function keyOf({ scale, ...key }: ColourKey): Key {
  if (!scale) return key;
  const { min, max, log } = scale;
  const stops = Array.from({ length: STOPS }, (_, k) => {
    const along = k / (STOPS - 1);
    return scale.colour(log ? min * (max / min) ** along : min + (max - min) * along);
  });
  return { ...key, scale: { min, max, log, stops } };
}

async function sceneOf(result: Result, options: MapOptions): Promise<Scene> {
  const make =
    result.cells.dimension === 2 ? flatStage : (await import("./solid-stage.ts")).solidStage;
  const { colour, key, sea } = cellColours(result, options);
  // Subdomains are shown only while the map is coloured by size, but a frame may come in between.
  const sizes = key.scale ?? colourScale(result.cells.sizes);
  const labelOf = options.labelBy === undefined ? undefined : cellLabels(result, options.labelBy);
  const stage = make(result, { ofCell: colour, ofSize: sizes.colour, sea, labelOf });
  return { result, stage, key: keyOf(key) };
}

/** Drawing is done here, as 100,000 cells take long enough to freeze a page. */
const painter = {
  /** Without a `result`, shows the last one with other options. */
  async show({ result, options }: { result?: PackedResult; options: MapOptions }): Promise<Key> {
    if (result) loaded = unpack(result);
    shown = loaded.then((whole) => sceneOf(whole, options));
    return (await shown).key;
  },

  async paint(order: { camera: Camera; palette: Palette; density: number }): Promise<Frame> {
    const { camera, palette, density } = order;
    const { stage } = await shown;
    const canvas = new OffscreenCanvas(
      Math.round(camera.width * density),
      Math.round(camera.height * density),
    );
    // A canvas in memory is quicker than the graphics card at very many small paths.
    const context = canvas.getContext("2d", { willReadFrequently: true });
    if (!context) throw new Error("this browser cannot draw in a worker");
    context.scale(density, density);
    context.lineJoin = "round";
    const scale = stage.draw(context, camera, palette);
    return { image: canvas.transferToImageBitmap(), scale };
  },

  async pick({ camera, point }: Spot): Promise<Picked | undefined> {
    const { result, stage } = await shown;
    const hit = stage.pick(camera, point);
    return (
      hit && {
        cell: cellAt(result.cells, hit.id),
        target: result.targets?.[hit.id],
        values: (result.columns ?? []).map(({ values }) => values[hit.id]),
        rings: hit.rings,
      }
    );
  },

  /** A point of the canvas in the coordinates that the domain was given in. */
  async locate({ camera, point }: Spot): Promise<number[] | undefined> {
    const { result, stage } = await shown;
    const at = stage.locate(camera, point);
    return at && result.domain.projection ? unproject(result.domain.projection, at) : at;
  },
};

export type Painter = typeof painter;
serve(painter);
