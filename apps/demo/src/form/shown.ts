// Which controls the form shows. With an example chosen it is brief, until the user asks for all.
import { computed, effect, signal } from "@preact/signals";
import type { OptionName } from "@va/core/options";
import { opened } from "../files.ts";
import { current, main } from "../runs.ts";
import { fileNamesOf, NAMES, namesWhere } from "../settings/settings.ts";
import { active, example } from "../state.ts";

/** The settings that say what the numbers in a file mean. */
const READING: readonly OptionName[] = [
  ...namesWhere(({ group }) => group === "reading"),
  "measure",
  "weighting",
  "coordinates",
  "crs",
  "unit",
];

/** Whether the user has asked for every control. */
export const showsAll = signal(false);
/** Whether the form keeps to the controls that suit the example. */
export const isBrief = computed(() => example.value !== undefined && !showsAll.value);

/** The settings that are in use, that a message names, or that steer the reading of a user's file. */
const needed = computed(() => {
  const fault = main.fault.value;
  const remarks = current.value?.notices.map(({ text }) => text) ?? [];
  const messages = [fault?.message, ...remarks].join();
  const hasOwnFile = fileNamesOf(active.value).some((name) => opened.value.has(name));
  return NAMES.filter(
    (name) =>
      active.value[name] !== undefined ||
      fault?.option === name ||
      messages.includes(`\`${name}\``) ||
      (hasOwnFile && READING.includes(name)),
  );
});

const brief = signal<ReadonlySet<OptionName>>(new Set());

// A control stays until another example is chosen, so that emptying a field does not remove it.
let briefFor = example.peek();
effect(() => {
  const kept = example.value === briefFor ? brief.peek() : [];
  briefFor = example.value;
  brief.value = new Set([...kept, ...(briefFor?.controls ?? []), ...needed.value]);
});

/** Whether the form has room for a setting's control. It may still not suit the other settings. */
export const isShown = (name: OptionName): boolean => !isBrief.value || brief.value.has(name);
