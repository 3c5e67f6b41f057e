import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { main } from "../runs.ts";
import { MapMenu } from "./map-menu.tsx";

const chosen = signal<string | undefined>();

/** What the result on show can be labelled from: each name, with its title. Only flat cells with columns can. */
const choices = computed(() => {
  const { columns = [], cells } = main.output.value?.result ?? {};
  const names = cells?.dimension === 2 ? columns.map(({ name }) => [name, name] as const) : [];
  return new Map(names.length === 0 ? [] : [["", "Nothing"], ["size", "Size"], ...names]);
});

/** What the labels show, if anything. Rows start with their names: the first text that is not a group. */
export const labelBy = computed(() => {
  const { columns = [], options } = main.output.value?.result ?? {};
  const names = columns.find(
    ({ name, values }) =>
      options?.oneEach && values.type === "json" && !options.groupBy?.includes(name),
  );
  const wishes = [chosen.value, names?.name];
  return wishes.find((name) => name !== undefined && choices.value.has(name)) || undefined;
});

/** The menu of what the map and the downloaded figure are labelled from. */
export function LabelBy(): JSX.Element | null {
  if (choices.value.size === 0) return null;
  return (
    <MapMenu label="Label by" value={labelBy.value ?? ""} choices={choices.value} chosen={chosen} />
  );
}
