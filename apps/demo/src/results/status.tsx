import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { formatNumber, sentence } from "../format.ts";
import { main } from "../runs.ts";
import type { Job } from "../work/job.ts";
import type { Outcome } from "../work/library.worker.ts";

const STAGES = { layout: "Placing sites", solve: "Solving", cells: "Measuring" };

/** Where a run stands, with the button that stops it or takes it up again. */
export function Status({ job }: { job: Job<Outcome> }): JSX.Element {
  const status = job.status.value;
  const progress = job.progress.value;
  const outcome = job.output.value;
  const canAct = status === "running" || status === "cancelled";
  return (
    <div class="status" data-status={status}>
      <span role="status">
        {status === "running" && `${progress ? STAGES[progress.stage] : "Starting"}…`}
        {status === "cancelled" && "Cancelled"}
        {status === "failed" && "Not run"}
        {status === "done" && outcome && <Summary outcome={outcome} />}
      </span>
      {status === "running" && <progress aria-label="Progress" value={progress?.fraction ?? 0} />}
      {canAct && (
        <button
          type="button"
          class="button small"
          onClick={() => (status === "running" ? job.cancel() : job.restart())}
        >
          {status === "running" ? "Cancel" : "Run"}
        </button>
      )}
    </div>
  );
}

function Summary({ outcome: { result, seconds } }: { outcome: Outcome }): JSX.Element {
  const { count, converged } = result.report;
  return (
    <>
      <b>
        {count.toLocaleString("en")} {count === 1 ? "cell" : "cells"}
      </b>
      <span class="muted">
        {seconds === undefined ? " from a saved result" : ` in ${formatNumber(seconds, 2)} s`}
      </span>
      {!converged && <span class="badge warning">Falls short</span>}
    </>
  );
}

/** The first control that is marked as wrong, or else the one just before the form's message. */
function culprit(): HTMLElement | undefined {
  const before = document.querySelector(".settings .fault")?.previousElementSibling;
  return (
    document.querySelector<HTMLElement>("[aria-invalid=true]") ??
    before?.querySelector<HTMLElement>("input, select, button") ??
    undefined
  );
}

/** What the page calls a control; one without a label of its own goes by the title of its part of the form. */
function labelOn(control: HTMLElement): string | undefined {
  const label =
    control.closest("fieldset")?.querySelector("legend") ??
    (control.matches("[type=radio]") ? undefined : (control as HTMLInputElement).labels?.[0]) ??
    control.closest("section")?.querySelector("h2");
  return label?.textContent?.trim() || undefined;
}

/** Why a run failed. On a phone its field is far away, so a button names it and leads there. */
export function Failure({ job }: { job: Job<unknown> }): JSX.Element | null {
  const fault = job.fault.value;
  // Only the form knows which of its controls stands for an option, so it is asked once it is drawn.
  const [label, setLabel] = useState<string>();
  useEffect(() => {
    const control = fault && job === main ? culprit() : undefined;
    setLabel(control && labelOn(control));
  }, [fault, job]);
  if (!fault) return null;
  return (
    <div class="failure">
      <p>{sentence(fault.message, fault.option)}</p>
      {label && (
        <button type="button" class="button small" onClick={() => culprit()?.focus()}>
          Go to “{label}”
        </button>
      )}
    </div>
  );
}
