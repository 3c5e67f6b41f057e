import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Icon } from "../icon.tsx";
import { CellMap } from "../map/cell-map.tsx";
import { ColourBy, colourBy } from "../map/colour-by.tsx";
import { ColourKey } from "../map/keys.tsx";
import { LabelBy, labelBy } from "../map/label-by.tsx";
import { CutTools, LayerTools, view, ZoomTools } from "../map/tools.tsx";
import { addPin } from "../pins.ts";
import { current, main } from "../runs.ts";
import { Segments } from "../segments.tsx";
import type { Outcome } from "../work/library.worker.ts";
import { Plot } from "./plot.tsx";
import { Fractions, Remarks, ReportFigures } from "./report.tsx";
import { Failure, Status } from "./status.tsx";

/** The map beside the distribution and the report. */
export function CellsView(): JSX.Element {
  const outcome = main.output.value;
  return (
    <div class={current.value ? "cells-view" : "cells-view stale"}>
      <MapCard outcome={outcome} />
      <div class="side">
        {outcome && <PlotCard outcome={outcome} />}
        {outcome && (
          <section class="card report" aria-label="Report">
            <h2>Report</h2>
            {!main.fault.value && <Remarks outcome={outcome} />}
            <ReportFigures outcome={outcome} />
            {outcome.result.mixture && (
              <Fractions fit={outcome.result.mixture} range={outcome.range} />
            )}
          </section>
        )}
      </div>
    </div>
  );
}

function MapCard({ outcome }: { outcome?: Outcome }): JSX.Element {
  const [placing, setPlacing] = useState(false);
  const place = (at: number[]): void => {
    if (outcome) addPin(at, outcome.result);
    setPlacing(false);
  };
  return (
    <section class="card map-card" aria-label="Map">
      <header>
        <Status job={main} />
        <div class="tools">
          {outcome?.result.mixture && <LayerTools />}
          <button
            type="button"
            class="button"
            disabled={outcome?.result.options.oneEach}
            aria-pressed={placing}
            title="Place a cell of a chosen size; this uses the power or the nested method"
            onClick={() => setPlacing(!placing)}
          >
            <Icon name="pin" />
            {placing ? "Click the map" : "Pin"}
          </button>
          <ZoomTools />
        </div>
      </header>
      <div class="frame">
        <CellMap
          outcome={outcome}
          colourBy={colourBy.value}
          labelBy={labelBy.value}
          view={view}
          onPlace={placing ? place : undefined}
        />
        <Failure job={main} />
      </div>
      <footer>
        <LabelBy />
        <ColourBy />
        <ColourKey />
        {outcome?.result.cells.dimension === 3 ? (
          <CutTools />
        ) : (
          <span class="hint gestures">Drag to move, scroll to zoom</span>
        )}
      </footer>
    </section>
  );
}

function PlotCard({ outcome }: { outcome: Outcome }): JSX.Element {
  const [kind, setKind] = useState<keyof Outcome["plots"]>("density");
  return (
    <section class="card" aria-label="Size distribution of the cells">
      <header>
        <h2>Target and achieved</h2>
        <Segments
          label="Plot"
          class="small"
          value={kind}
          choices={[
            ["density", "Density"],
            ["cumulative", "Cumulative"],
          ]}
          onChange={setKind}
        />
      </header>
      <Plot svg={outcome.plots[kind]} />
    </section>
  );
}
