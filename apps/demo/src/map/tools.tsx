import { effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { Icon } from "../icon.tsx";
import { main } from "../runs.ts";
import { Segments } from "../segments.tsx";
import { type Cut, FIRST_VIEW, FITTED, zoomed } from "./view.ts";

/** The view that all maps share. */
export const view = signal(FIRST_VIEW);

// Another seed or a pin keeps the view. A domain of another size would be lost in it.
let viewedSize = 0;
effect(() => {
  const size = main.output.value?.result.domain.size ?? 0;
  if (Math.abs(size - viewedSize) > 0.1 * size) view.value = { ...view.peek(), ...FITTED };
  viewedSize = size;
});

export function ZoomTools(): JSX.Element {
  const tools = [
    ["plus", "Zoom in", () => zoomed(view.value, 1.6)],
    ["minus", "Zoom out", () => zoomed(view.value, 1 / 1.6)],
    ["fit", "Fit the view", () => ({ ...view.value, ...FITTED })],
  ] as const;
  return (
    <>
      {tools.map(([icon, label, next]) => (
        <button
          key={icon}
          type="button"
          class={`button square zoom-${icon}`}
          aria-label={label}
          title={label}
          onClick={() => {
            view.value = next();
          }}
        >
          <Icon name={icon} />
        </button>
      ))}
    </>
  );
}

/** Chooses between the cells of the `mixture` method and its subdomains. */
export function LayerTools(): JSX.Element {
  return (
    <Segments
      label="Show"
      class="small"
      value={view.value.subdomains ? "subdomains" : "sizes"}
      choices={[
        ["sizes", "Sizes"],
        ["subdomains", "Subdomains"],
      ]}
      onChange={(layer) => {
        view.value = { ...view.value, subdomains: layer === "subdomains" };
      }}
    />
  );
}

/** The cutting plane of a 3D view. */
export function CutTools(): JSX.Element {
  const { axis, share, whole } = view.value.cut;
  const cut = (changes: Partial<Cut>): void => {
    view.value = { ...view.value, cut: { ...view.value.cut, ...changes } };
  };
  return (
    <div class="cut-tools">
      <span class="muted">Cut</span>
      <Segments
        label="Cutting axis"
        class="small"
        value={String(axis)}
        choices={[
          ["0", "x"],
          ["1", "y"],
          ["2", "z"],
        ]}
        onChange={(next) => cut({ axis: Number(next) })}
      />
      <input
        type="range"
        aria-label="Cutting plane"
        min="0.01"
        max="1"
        step="0.01"
        value={share}
        onInput={({ currentTarget }) => cut({ share: currentTarget.valueAsNumber })}
      />
      <label class="check">
        <input type="checkbox" checked={whole} onChange={() => cut({ whole: !whole })} />
        Whole grains
      </label>
    </div>
  );
}
