import { computed, effect } from "@preact/signals";
import type { Method } from "@va/core";
import { keyOf, setupOf } from "./files.ts";
import { inForce, METHODS, type Settings } from "./settings/settings.ts";
import { active, method as chosenMethod, methods, notice, settings, tab } from "./state.ts";
import { Job } from "./work/job.ts";
import type { Findings, Outcome } from "./work/library.worker.ts";

/** The cells of the present settings. */
export const main = new Job<Outcome>();
export const analysis = new Job<Findings>();
const comparisons = new Map(METHODS.map((method) => [method, new Job<Outcome>()]));

/** The cells, if they are those of the present settings. */
export const current = computed(() =>
  main.status.value === "done" ? main.output.value : undefined,
);

/** The job that shows a method in the comparison. */
export function jobOf(method: Method): Job<Outcome> {
  return (method !== chosenMethod.value && comparisons.get(method)) || main;
}

function generate(job: Job<Outcome>, wanted: Settings, range?: Outcome["range"]): void {
  job.order(keyOf(wanted) + (range ?? ""), async (library, report) =>
    library.call("generate", { setup: await setupOf(wanted), range }, report),
  );
}

/** Shows a saved result as the outcome of the present settings, without making it again. */
export function adopt(result: Outcome["result"]): void {
  main.replace(keyOf(active.value), (library) => library.call("present", result));
}

function compare(): void {
  const range = tab.value === "compare" ? current.value?.range : undefined;
  for (const [method, job] of comparisons) {
    if (range && jobOf(method) === job && methods.value.includes(method))
      generate(job, inForce({ ...settings.value, method }), range);
    else job.withdraw();
  }
}

function analyse(): void {
  if (tab.value !== "analyse") return;
  const wanted = active.value;
  const result = current.value?.result;
  if (wanted.sizes !== undefined) {
    analysis.order(keyOf(wanted), async (library) =>
      library.call("analyse", await setupOf(wanted)),
    );
  } else if (result) analysis.order(keyOf(wanted), (library) => library.call("analyse", result));
}

/** Keeps the jobs and the notice in step with the settings and the tab. */
export function startRuns(): void {
  effect(() => generate(main, active.value));
  effect(compare);
  effect(analyse);
  // A file that would not open no longer matters once the user has gone on to something else.
  effect(() => {
    void [settings.value, tab.value];
    notice.value = undefined;
  });
}
