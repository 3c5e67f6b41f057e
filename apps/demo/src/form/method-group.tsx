import type { Method } from "@va/core";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Segments } from "../segments.tsx";
import { dimensionOf, METHODS, methodOf } from "../settings/settings.ts";
import { change, settings } from "../state.ts";
import { type Choices, Fault, Field, faultOf, Setting } from "./fields.tsx";
import { Group, More } from "./groups.tsx";
import { PinFields } from "./pin-fields.tsx";

export const METHOD_NOTES: Readonly<Record<Method, { title: string; summary: string }>> = {
  mixture: { title: "Mixture", summary: "Approximate sizes, by the paper's method." },
  voronoi: { title: "Voronoi", summary: "Exact sizes, from unweighted points alone." },
  power: { title: "Power", summary: "Exact sizes, with large cells beside small." },
};

export function MethodGroup(): JSX.Element {
  const method = METHODS.find((one) => one === methodOf(settings.value));
  const reseed = (): void => change({ seed: String(Math.floor(Math.random() * 1e6)) });
  return (
    <Group title="Method">
      <Segments
        label="Method"
        class="wide"
        value={methodOf(settings.value)}
        choices={METHODS.map((one) => [one, METHOD_NOTES[one].title])}
        onChange={(next) => change({ method: next })}
      />
      <Fault message={faultOf("method")} />
      {method && <p class="hint">{METHOD_NOTES[method].summary}</p>}
      <Mixing usual={method === "mixture" || settings.value.gradient ? "0" : "1"} />
      <Setting name="seed" label="Seed" placeholder="1" />
      <button type="button" class="button beside" onClick={reseed}>
        New seed
      </button>
      {method === "mixture" ? <MixtureFields /> : <ExactFields />}
      {method === "power" && <PinFields />}
    </Group>
  );
}

function Mixing({ usual }: { usual: string }): JSX.Element {
  const value = settings.value.mixing ?? usual;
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

function ExactFields(): JSX.Element {
  const axes = ["x", "y", "z"].slice(0, dimensionOf(settings.value));
  const gradients: Choices = [
    ["", "Nowhere"],
    ...axes.map((axis) => [axis, `Along ${axis}`] as const),
    ["radial", "Outward"],
  ];
  return (
    <More title="Gradient and shape" names={["gradient", "rounding", "tolerance"]}>
      <Setting wide name="gradient" label="Sizes grow" choices={gradients} />
      <Setting name="rounding" label="Rounding steps" placeholder="0" />
      <Setting name="tolerance" label="Tolerance" placeholder="1e-6" />
    </More>
  );
}

function MixtureFields(): JSX.Element {
  return (
    <More
      title="The fit"
      names={["scales", "nodes", "quadrature", "offset", "parameters", "subdomains"]}
    >
      <Setting wide name="scales" label="Scales" placeholder="from the target" />
      <Setting wide name="nodes" label="Nodes" placeholder="from the target" />
      <Setting name="quadrature" label="Node weights" placeholder="all 1" />
      <Setting name="subdomains" label="Subdomains" placeholder="20x20 or split" />
      <Setting
        name="offset"
        label="Offset A"
        choices={[
          ["", "Free"],
          ["nonnegative", "A ≥ 0"],
        ]}
      />
      <Setting
        name="parameters"
        label="Gamma law"
        choices={[
          ["", "2 parameters"],
          ["3", "3 parameters"],
        ]}
      />
    </More>
  );
}
