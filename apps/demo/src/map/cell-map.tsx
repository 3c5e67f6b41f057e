import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Fault } from "../form/fields.tsx";
import { main } from "../runs.ts";
import type { Outcome } from "../work/library.worker.ts";
import { CellTip } from "./cell-tip.tsx";
import { colourOptions } from "./colour-by.tsx";
import { listen } from "./gestures.ts";
import { colourKey, ScaleBar } from "./keys.tsx";
import type { View } from "./view.ts";
import { Viewer } from "./viewer.ts";

interface Props {
  readonly outcome?: Outcome;
  /** What the colours show. Default: size. */
  readonly colourBy?: string;
  /** What the labels show. Default: there are none. */
  readonly labelBy?: string;
  /** Maps that share a view move together. */
  readonly view: Signal<View>;
  /** Called with the point of the domain that is clicked. */
  readonly onPlace?: (at: number[]) => void;
}

/** A result on a canvas, with pan, zoom and a cell's figures under the pointer. */
export function CellMap({ outcome, colourBy, labelBy, view, onPlace }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [viewer, setViewer] = useState<Viewer>();
  const result = outcome?.result;
  const isSolid = result?.cells.dimension === 3;

  useLayoutEffect(() => {
    const made = canvas.current ? new Viewer(canvas.current, view) : undefined;
    setViewer(made);
    return () => made?.close();
  }, [view]);

  useLayoutEffect(() => {
    if (!outcome) return undefined;
    // The maps of a comparison share the colours of the chosen method.
    let givesKey = outcome === main.output.peek();
    const options = { ...colourOptions(outcome, colourBy), labelBy };
    void viewer?.show(outcome.result, options).then((key) => {
      if (givesKey) colourKey.value = key;
    });
    return () => {
      givesKey = false;
    };
  }, [viewer, outcome, colourBy, labelBy]);

  // Listeners outlive a render, so that one in the middle of a drag does not end it.
  const latest = useRef({ isSolid, onPlace });
  latest.current = { isSolid, onPlace };
  useEffect(() => {
    if (!viewer || !canvas.current) return undefined;
    const listening = new AbortController();
    const choose = async (point: readonly number[]): Promise<void> => {
      const at = latest.current.onPlace && (await viewer.locate(point));
      if (at) latest.current.onPlace?.(at);
    };
    const controls = {
      view,
      choose,
      turns: () => latest.current.isSolid,
      point: viewer.point.bind(viewer),
    };
    listen(canvas.current, controls, listening.signal);
    return () => listening.abort();
  }, [viewer, view]);

  const hover = viewer?.hover.value;
  const classes = [onPlace && "placing", (isSolid || view.value.zoom > 1) && "grasped"];
  return (
    <div class="map">
      <canvas
        ref={canvas}
        class={classes.filter(Boolean).join(" ")}
        tabIndex={0}
        aria-label={`Map of the cells. Arrow keys ${isSolid ? "turn" : "move"} it, plus and minus zoom, 0 fits it.`}
      />
      {result && viewer && (
        <ScaleBar scale={viewer.fit.value * view.value.zoom} domain={result.domain} />
      )}
      <div aria-live="polite">
        {result && hover && canvas.current && (
          <CellTip {...hover} result={result} canvas={canvas.current} />
        )}
      </div>
      <Fault message={viewer?.failure.value} />
    </div>
  );
}
