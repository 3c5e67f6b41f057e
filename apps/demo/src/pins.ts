import { computed } from "@preact/signals";
import { change, method, settings } from "./state.ts";
import type { PackedResult } from "./work/packed.ts";

/** Each pin as text, such as `"3,4,10"`. */
export const pins = computed(() => settings.value.pin?.split(";") ?? []);

export function setPins(next: readonly string[]): void {
  const pin = next.filter((text) => text !== "").join(";") || undefined;
  change({ pin, method: method.value === "nested" ? "nested" : "power" });
}

/** Pins a cell at a point, at a size that stands out on the map. */
export function addPin(at: readonly number[], { domain, report }: PackedResult): void {
  const span = domain.projection ? 10 : domain.max[0] - domain.min[0];
  const decimals = 3 - Math.floor(Math.log10(span));
  const place = at.map((x) => (decimals > 0 && decimals <= 100 ? Number(x.toFixed(decimals)) : x));
  const size = Number(((domain.size * report.cover) / 60).toPrecision(1));
  setPins([...pins.value, [...place, size].join(",")]);
}
