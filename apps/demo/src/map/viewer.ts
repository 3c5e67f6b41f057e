import { effect, type Signal, signal } from "@preact/signals";
import type { MapOptions } from "@va/plot";
import { dark } from "../theme.ts";
import { Channel } from "../work/channel.ts";
import type { PackedResult } from "../work/packed.ts";
import type { Frame, Key, Painter, Picked } from "./painter.worker.ts";
import { HIGHLIGHT, type Palette, trace } from "./stage.ts";
import type { Camera, View } from "./view.ts";

/**
 * Keeps a canvas showing a result. The painter draws in a worker; until its picture comes, the last
 * one is moved and scaled to match the view.
 */
export class Viewer {
  /** The cell under the pointer, and where the pointer is. */
  readonly hover = signal<(Picked & { point: readonly number[] }) | undefined>();
  /** The pixels that a unit of length takes at a zoom of 1. */
  readonly fit = signal(0);
  readonly failure = signal<string | undefined>();

  readonly #canvas: HTMLCanvasElement;
  readonly #view: Signal<View>;
  readonly #painter = new Channel<Painter>(
    new Worker(new URL("./painter.worker.ts", import.meta.url), { type: "module" }),
  );
  readonly #resizing = new ResizeObserver(() => this.#update());
  readonly #stopWatching: () => void;
  #frame?: Frame & { camera: Camera };
  #point?: readonly number[];
  #result?: PackedResult;

  constructor(canvas: HTMLCanvasElement, view: Signal<View>) {
    this.#canvas = canvas;
    this.#view = view;
    this.#resizing.observe(canvas);
    this.#stopWatching = effect(() => {
      void [view.value, dark.value];
      queueMicrotask(() => this.#update());
    });
  }

  /** Shows a result, and gives the key to its colours unless that fails. */
  show(result: PackedResult, options: MapOptions): Promise<Key | undefined> {
    const order = { result: result === this.#result ? undefined : result, options };
    this.#result = result;
    this.failure.value = undefined;
    const key = this.#painter.call("show", order).catch(this.#fail);
    this.#update();
    return key;
  }

  /** Looks up the cell at a point of the canvas; without a point, lets go of it. */
  point(point?: readonly number[]): void {
    this.#point = point;
    if (point) this.#pick();
    else this.#setHover(undefined);
  }

  locate(point: readonly number[]): Promise<number[] | undefined> {
    return this.#painter.call("locate", { camera: this.#camera(), point });
  }

  close(): void {
    this.#result = undefined;
    this.#stopWatching();
    this.#resizing.disconnect();
    this.#painter.close();
  }

  #camera(): Camera {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    return { ...this.#view.peek(), width, height };
  }

  #update(): void {
    if (!this.#result || this.#canvas.clientWidth === 0) return;
    this.#canvas.ariaBusy = "true";
    this.hover.value = undefined;
    this.#compose();
    this.#paint();
  }

  readonly #fail = (error: Error): undefined => {
    if (error.name !== "AbortError") this.failure.value = error.message;
  };

  readonly #paint = oneAtATime(async (isLatest) => {
    const camera = this.#camera();
    const order = { camera, palette: paletteOf(this.#canvas), density: devicePixelRatio };
    const frame = await this.#painter.call("paint", order);
    this.#frame?.image.close();
    this.#frame = { ...frame, camera };
    this.fit.value = frame.scale / camera.zoom;
    this.#compose();
    if (!isLatest()) return;
    this.#canvas.ariaBusy = "false";
    this.#pick();
  }, this.#fail);

  readonly #pick = oneAtATime(async () => {
    const point = this.#point;
    if (!point) return;
    const picked = await this.#painter.call("pick", { camera: this.#camera(), point });
    if (this.#point) this.#setHover(picked && { ...picked, point });
  }, this.#fail);

  #setHover(hover: Viewer["hover"]["value"]): void {
    this.hover.value = hover;
    this.#compose();
  }

  #compose(): void {
    const context = this.#canvas.getContext("2d");
    if (!context || !this.#frame) return;
    const { width, height, zoom, x, y } = this.#camera();
    const { image, camera: then } = this.#frame;
    this.#canvas.width = Math.round(width * devicePixelRatio);
    this.#canvas.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    const grown = zoom / then.zoom;
    const left = width / 2 + x - (then.width / 2 + then.x) * grown;
    const top = height / 2 + y - (then.height / 2 + then.y) * grown;
    context.drawImage(image, left, top, then.width * grown, then.height * grown);

    trace(context, this.hover.peek()?.rings ?? []);
    context.lineJoin = "round";
    for (const [colour, lineWidth] of [
      ["#fff", 4],
      [HIGHLIGHT, 2],
    ] as const) {
      context.strokeStyle = colour;
      context.lineWidth = lineWidth;
      context.stroke();
    }
  }
}

/** Runs a job on request. Requests made while it runs become one more run after it. */
function oneAtATime(
  job: (isLatest: () => boolean) => Promise<void>,
  fail: (error: Error) => void,
): () => void {
  let [running, wanted] = [false, false];
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted) {
      wanted = false;
      await job(() => !wanted).catch(fail);
    }
    running = false;
  };
}

function paletteOf(element: Element): Palette {
  const style = getComputedStyle(element);
  const [ink, edge, water, land] = ["--ink", "--cell-edge", "--water", "--land"].map((name) =>
    style.getPropertyValue(name),
  );
  return { ink, edge, water, land };
}
