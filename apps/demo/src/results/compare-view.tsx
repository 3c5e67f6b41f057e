import type { Method } from "@va/core";
import type { JSX } from "preact";
import { METHOD_NOTES } from "../form/method-group.tsx";
import { CellMap } from "../map/cell-map.tsx";
import { ColourKey } from "../map/keys.tsx";
import { CutTools, LayerTools, view, ZoomTools } from "../map/tools.tsx";
import { current, jobOf, main } from "../runs.ts";
import { active, methods } from "../state.ts";
import { Figures } from "./figures.tsx";
import { Plot } from "./plot.tsx";
import { Fractions, mainRows, Remarks } from "./report.tsx";
import { Failure, Status } from "./status.tsx";

/** The methods on one target, in one view and one scale of colours. */
export function CompareView(): JSX.Element {
  const outcome = main.output.value;
  const { pin, gradient, gap } = active.value;
  return (
    <div class="compare-view" style={{ "--methods": methods.value.length }}>
      <header>
        <ColourKey />
        {outcome?.result.cells.dimension === 3 && <CutTools />}
        <div class="tools">
          <LayerTools />
          <ZoomTools />
        </div>
      </header>
      {methods.value.map((method) => (
        <MethodCard key={method} method={method} />
      ))}
      {(pin ?? gradient ?? gap) && (
        <p class="hint">Only Power and Nested take pins, and Mixture takes no gradient or gap.</p>
      )}
    </div>
  );
}

function MethodCard({ method }: { method: Method }): JSX.Element {
  const job = jobOf(method);
  const outcome = job.output.value;
  const { title, summary } = METHOD_NOTES[method];
  // The other methods wait for the chosen one, whose colours they share.
  const awaited = current.value ? job : main;
  return (
    <section class={awaited.status.value === "done" ? "card" : "card stale"} aria-label={title}>
      <header>
        <h2>{title}</h2>
        <Status job={awaited} />
      </header>
      <p class="hint">{summary}</p>
      <div class="frame">
        <CellMap outcome={outcome} view={view} />
        <Failure job={job} />
      </div>
      {outcome && (
        <>
          <Plot svg={outcome.plots.density} />
          <div class="report">
            <Figures rows={mainRows(outcome.result.report)} />
            {outcome.result.mixture && (
              <Fractions fit={outcome.result.mixture} range={outcome.range} />
            )}
            {!awaited.fault.value && <Remarks outcome={outcome} />}
          </div>
        </>
      )}
    </section>
  );
}
