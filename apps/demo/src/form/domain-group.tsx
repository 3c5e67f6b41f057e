import type { JSX } from "preact";
import { formatNumber } from "../format.ts";
import { current } from "../runs.ts";
import { labelOf } from "../settings/controls.ts";
import { numberFault } from "../settings/parse.ts";
import { hasRegion, suits } from "../settings/settings.ts";
import { active, change, dimension, settings } from "../state.ts";
import { Fault, faultOf, SelectField, TextField } from "./fields.tsx";
import { FileButton } from "./file-button.tsx";
import { Group, OtherSettings } from "./groups.tsx";
import { Setting } from "./setting.tsx";
import { changeOfShape, SHAPES, shapeOf } from "./shapes.ts";
import { isShown } from "./shown.ts";

export function DomainGroup(): JSX.Element {
  const now = settings.value;
  const isFlat = dimension.value === 2;
  const axes = isFlat ? ["x", "y"] : ["x", "y", "z"];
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
          label={labelOf("disc")}
          value={now.disc}
          fault={faultOf("disc")}
          onCommit={(disc) => change({ disc })}
        />
      )}
      {isShown("height") && <Setting name="height" />}
      <Setting
        name="count"
        placeholder={hasRegion(now) && found ? `${formatNumber(found)} fit` : ""}
      />
      {isShown("concentration") && <Setting name="concentration" />}
      <Setting name="rescale" />
      {isShown("periodic") && suits("periodic", active.value) && (
        <Periodic axes={now.height ? ["z"] : axes} />
      )}
      {isShown("wrap") && <Setting name="wrap" />}
      <OtherSettings group="region" />
      {isFlat && (
        <div class="links wide">
          <FileButton slot="domain">Use an outline…</FileButton>
          {isShown("concentration") && (
            <FileButton slot="concentration">Concentration grid…</FileButton>
          )}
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
        <legend>{labelOf("periodic")}</legend>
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
