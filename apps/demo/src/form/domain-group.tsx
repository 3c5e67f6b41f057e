import type { JSX } from "preact";
import { formatNumber } from "../format.ts";
import { current } from "../runs.ts";
import { numberFault } from "../settings/parse.ts";
import { dimensionOf, hasRegion } from "../settings/settings.ts";
import { change, settings } from "../state.ts";
import { Fault, faultOf, SelectField, Setting, Switch, TextField } from "./fields.tsx";
import { FileButton } from "./file-button.tsx";
import { Group, More } from "./groups.tsx";
import { changeOfShape, SHAPES, shapeOf } from "./shapes.ts";

export function DomainGroup(): JSX.Element {
  const now = settings.value;
  const isFlat = dimensionOf(now) === 2;
  const isBox = (now.disc ?? now.domain) === undefined;
  const found = current.value?.result.cells.count;
  return (
    <Group title="Domain">
      <SelectField
        wide
        label="Shape"
        value={shapeOf(now)}
        choices={SHAPES}
        fault={faultOf("domain", "dimension")}
        onCommit={(shape) => change(changeOfShape(shape, now))}
      />
      {now.box !== undefined && <Sides sides={now.box.split("x")} />}
      {now.disc !== undefined && (
        <TextField
          wide
          label="Radius"
          value={now.disc}
          fault={faultOf("disc")}
          onCommit={(disc) => change({ disc })}
        />
      )}
      <Setting
        name="count"
        label="Number of cells"
        placeholder={hasRegion(now) && found ? `${formatNumber(found)} fit` : undefined}
      />
      <Setting name="concentration" label="Concentration" placeholder="1" />
      {hasRegion(now) && now.count !== undefined && (
        <Switch name="rescale" label="Scale the sizes to fill the domain" />
      )}
      {isBox && <Periodic axes={isFlat ? ["x", "y"] : ["x", "y", "z"]} />}
      {isBox && isFlat && now.periodic !== undefined && (
        <Switch name="wrap" label="Wrap the cells into the box" />
      )}
      {isFlat && (!isBox || now.connected) && (
        <Switch name="connected" label="Make each cell one piece" />
      )}
      <More title="Coordinates" names={["origin", "coordinates", "unit"]}>
        {now.domain === undefined ? (
          <Setting
            wide
            name="origin"
            label={isBox ? "Low corner" : "Centre"}
            placeholder={isFlat ? "0,0" : "0,0,0"}
          />
        ) : (
          <>
            <Setting
              name="coordinates"
              label="Outline is in"
              choices={[
                ["", "Automatic"],
                ["lonlat", "Degrees"],
                ["planar", "Lengths"],
              ]}
            />
            <Setting
              name="unit"
              label="Unit, for degrees"
              choices={[
                ["", "m and m²"],
                ["km", "km and km²"],
              ]}
            />
          </>
        )}
      </More>
      {isFlat && (
        <div class="links wide">
          <FileButton slot="domain">Use an outline…</FileButton>
          <FileButton slot="concentration">Concentration grid…</FileButton>
        </div>
      )}
    </Group>
  );
}

function Sides({ sides }: { sides: readonly string[] }): JSX.Element {
  const fault = faultOf("box");
  const labels = sides.length === 3 ? ["Side x", "Side y", "Side z"] : ["Width", "Height"];
  return (
    <div class={`fields wide of-${labels.length}`}>
      {labels.map((label, axis) => (
        <TextField
          key={label}
          label={label}
          value={sides[axis] ?? ""}
          check={numberFault}
          blamedBy={fault && "box-fault"}
          onCommit={(text) =>
            change({ box: labels.map((_, k) => (k === axis ? text : sides[k])).join("x") })
          }
        />
      ))}
      <Fault id="box-fault" message={fault} />
    </div>
  );
}

function Periodic({ axes }: { axes: readonly string[] }): JSX.Element {
  const chosen = settings.value.periodic?.split(",") ?? [];
  const fault = faultOf("periodic");
  const toggle = (axis: string): void => {
    const next = axes.filter((one) => chosen.includes(one) !== (one === axis));
    change({ periodic: next.join(",") || undefined });
  };
  return (
    <>
      <fieldset class="inline wide">
        <legend>Periodic along</legend>
        {axes.map((axis) => (
          <label class="check" key={axis}>
            <input
              type="checkbox"
              checked={chosen.includes(axis)}
              aria-invalid={fault !== undefined}
              onChange={() => toggle(axis)}
            />
            {axis}
          </label>
        ))}
      </fieldset>
      <Fault message={fault} />
    </>
  );
}
