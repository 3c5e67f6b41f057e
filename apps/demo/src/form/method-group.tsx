import type { Method } from "@va/core";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Segments } from "../segments.tsx";
import { asDecimal } from "../settings/parse.ts";
import { METHODS, suits } from "../settings/settings.ts";
import { active, change, method, methods, settings } from "../state.ts";
import { Fault, Field, faultOf } from "./fields.tsx";
import { Group, OtherSettings } from "./groups.tsx";
import { PinFields } from "./pin-fields.tsx";
import { Setting } from "./setting.tsx";
import { isShown } from "./shown.ts";

export const METHOD_NOTES: Readonly<Record<Method, { title: string; summary: string }>> = {
  nested: { title: "Nested", summary: "Cells within cells, like broken ice. Exact sizes, in 2D." },
  mixture: { title: "Mixture", summary: "Approximate sizes, by the paper's method." },
  voronoi: { title: "Voronoi", summary: "Exact sizes, from unweighted points alone." },
  power: { title: "Power", summary: "Exact sizes, with large cells beside small." },
};

export function MethodGroup(): JSX.Element {
  // A link may name a method that does not exist.
  const known = METHODS.find((one) => one === method.value);
  const reseed = (): void => change({ seed: String(Math.floor(Math.random() * 1e6)) });
  return (
    <Group title="Method">
      <Segments
        label="Method"
        class="wide"
        value={method.value}
        choices={methods.value.map((one) => [one, METHOD_NOTES[one].title])}
        onChange={(next) => change({ method: next })}
      />
      <Fault message={faultOf("method")} />
      {known && <p class="hint">{METHOD_NOTES[known].summary}</p>}
      {isShown("mixing") && suits("mixing", active.value) && (
        <Mixing usual={known === "mixture" || settings.value.gradient ? "0" : "1"} />
      )}
      <Setting name="seed" />
      <button type="button" class="button beside" onClick={reseed}>
        New seed
      </button>
      <OtherSettings group="cells" />
      <OtherSettings group="floes" />
      <OtherSettings group="grains" />
      <OtherSettings group="mixture" />
      {isShown("pin") && suits("pin", active.value) && <PinFields />}
    </Group>
  );
}

function Mixing({ usual }: { usual: string }): JSX.Element {
  const value = asDecimal(settings.value.mixing ?? usual);
  const [shown, setShown] = useState(value);
  useEffect(() => setShown(value), [value]);
  return (
    <Field wide label="Mixing" fault={faultOf("mixing")}>
      {(wiring) => (
        <div class="slider">
          <span>sorted</span>
          <input
            {...wiring}
            type="range"
            min="0"
            max="1"
            step="0.05"
            value={shown}
            onInput={({ currentTarget }) => setShown(currentTarget.value)}
            onChange={({ currentTarget }) => change({ mixing: currentTarget.value })}
          />
          <span>mixed</span>
          <b aria-hidden="true">{shown}</b>
        </div>
      )}
    </Field>
  );
}
