import type { Signal } from "@preact/signals";
import { FITTED, panned, turned, type View, zoomed } from "./view.ts";

/** What gestures act on. */
export interface Controls {
  readonly view: Signal<View>;
  /** Whether a drag turns the result, as in 3D, or moves it. */
  turns(): boolean;
  point(at?: readonly number[]): void;
  choose(at: readonly number[]): void;
}

/** A pointer that moves less than this many pixels has clicked. */
const CLICK_SLACK = 5;
const ARROWS: Record<string, readonly number[]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Mouse, touch and keyboard on a map, until the signal aborts. */
export function listen(canvas: HTMLCanvasElement, controls: Controls, signal: AbortSignal): void {
  const { view } = controls;
  const pointers = new Map<number, number[]>();
  let travelled = 0;
  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (event: HTMLElementEventMap[K]) => void,
  ): void => canvas.addEventListener(type, listener, { signal, passive: false });
  const middle = (): number[] => [canvas.clientWidth / 2, canvas.clientHeight / 2];
  const fromMiddle = (point: number[]): number[] => middle().map((mid, axis) => point[axis] - mid);
  const drag = (dx: number, dy: number, shift: boolean): void => {
    view.value = (controls.turns() && !shift ? turned : panned)(view.value, dx, dy);
  };

  on("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, [event.offsetX, event.offsetY]);
    travelled = pointers.size > 1 ? Infinity : 0;
  });
  on("pointermove", (event) => {
    const to = [event.offsetX, event.offsetY];
    const from = pointers.get(event.pointerId);
    if (!from) return controls.point(to);
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const other = [...pointers.values()].find((point) => point !== from);
    pointers.set(event.pointerId, to);
    travelled += Math.hypot(dx, dy);
    if (travelled < CLICK_SLACK) return;
    controls.point();
    if (!other) return drag(dx, dy, event.shiftKey);
    const gap = ([x, y]: number[]): number => Math.max(1, Math.hypot(x - other[0], y - other[1]));
    const between = fromMiddle([(to[0] + other[0]) / 2, (to[1] + other[1]) / 2]);
    view.value = zoomed(panned(view.value, dx / 2, dy / 2), gap(to) / gap(from), between);
  });
  on("pointerup", (event) => {
    if (!pointers.delete(event.pointerId) || travelled >= CLICK_SLACK) return;
    controls.point([event.offsetX, event.offsetY]);
    controls.choose([event.offsetX, event.offsetY]);
  });
  on("pointercancel", (event) => pointers.delete(event.pointerId));
  // A finger leaves as it lifts, and its cell should stay on show.
  on("pointerleave", (event) => event.pointerType !== "touch" && controls.point());
  on("blur", () => controls.point());
  on("wheel", (event) => {
    // With nothing left to zoom out of, the wheel scrolls the page.
    if (event.deltaY > 0 && view.value.zoom === 1 && !event.ctrlKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    const at = fromMiddle([event.offsetX, event.offsetY]);
    view.value = zoomed(view.value, Math.exp(-pixels / (event.ctrlKey ? 100 : 400)), at);
  });
  on("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (arrow) drag(20 * arrow[0], 20 * arrow[1], event.shiftKey);
    else if (event.key === "+" || event.key === "=") view.value = zoomed(view.value, 1.5);
    else if (event.key === "-") view.value = zoomed(view.value, 1 / 1.5);
    else if (event.key === "0") view.value = { ...view.value, ...FITTED };
    else if (event.key === "Enter") controls.choose(middle());
    else return;
    event.preventDefault();
    controls.point(middle());
  });
}
