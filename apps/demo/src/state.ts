import { batch, computed, effect, signal } from "@preact/signals";
import { conflictOf, dimensionOf, methodOf } from "@va/core/options";
import { PRESETS, type Preset, presetOf } from "./settings/presets.ts";
import { givenOf, inForce, METHODS, type Settings } from "./settings/settings.ts";
import { fromHash, type Tab, toHash } from "./settings/url.ts";

const opening = fromHash(location.hash);

/** All that the form holds. */
export const settings = signal<Settings>(opening.settings ?? PRESETS[0].settings);
/** The part of it that applies. */
export const active = computed(() => inForce(settings.value));
/** The number of axes that the settings ask for. */
export const dimension = computed(() => dimensionOf(givenOf(active.value)));
/** The method that they ask for. */
export const method = computed(() => methodOf(givenOf(active.value)));
/** The methods that work in that many axes. */
export const methods = computed(() =>
  METHODS.filter((one) => !conflictOf("method", { method: one, dimension: dimension.value })),
);
/** The example that the settings began as. A link or a saved result may have begun as none. */
export const example = signal(exampleOnShow(settings.peek()));
export const tab = signal<Tab>(opening.tab);
/** A message about something other than the settings, such as a file that would not open. */
export const notice = signal<string | undefined>();

/** Changes some settings; `undefined` removes one. */
export function change(changes: Settings): void {
  settings.value = { ...settings.value, ...changes };
}

/** A step of the history remembers its example, which changed settings no longer tell. */
function exampleOnShow(shown: Settings): Preset | undefined {
  return PRESETS.find(({ title }) => title === history.state) ?? presetOf(shown);
}

let shownHash = toHash(settings.peek(), tab.peek());

// Each change is a step in the history, so the browser's Back button undoes it.
effect(() => {
  const hash = toHash(settings.value, tab.value);
  if (hash !== shownHash) history.pushState(example.peek()?.title, "", hash);
  shownHash = hash;
});

addEventListener("popstate", () => {
  const { settings: linked = PRESETS[0].settings, tab: linkedTab } = fromHash(location.hash);
  shownHash = toHash(linked, linkedTab);
  batch(() => {
    settings.value = linked;
    example.value = exampleOnShow(linked);
    tab.value = linkedTab;
  });
});
