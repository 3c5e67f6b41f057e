import type { JSX } from "preact";
import type { Choices } from "../settings/controls.ts";
import { phaseFiles } from "../settings/phases.ts";
import { fileNamesOf, tableKindOf } from "../settings/settings.ts";
import { dimension, settings } from "../state.ts";
import { Group, OtherSettings } from "./groups.tsx";
import { LawFields } from "./law-fields.tsx";
import { PhaseFields, SplitIntoPhases } from "./phase-fields.tsx";
import { Setting } from "./setting.tsx";
import { isShown } from "./shown.ts";
import { TableFields } from "./table-fields.tsx";

export function TargetGroup(): JSX.Element {
  const { measure, weighting, phase } = settings.value;
  const kind = tableKindOf(settings.value);
  const size: Choices[number] =
    dimension.value === 2 || settings.value.section ? ["area", "Area"] : ["volume", "Volume"];
  // A table's header may say what it measures, so there the default is a choice of its own.
  const lead = (usual: Choices[number], value?: string): Choices =>
    kind || phaseFiles(phase).length > 0
      ? [["", "From the file"], usual]
      : [[value === usual[0] ? value : "", usual[1]]];
  return (
    <Group title="Size distribution">
      {phase === undefined ? (
        <>
          {kind ? <TableFields kind={kind} /> : <LawFields />}
          {isShown("phase") && <SplitIntoPhases />}
        </>
      ) : (
        <>
          <PhaseFields />
          {phaseFiles(phase).length > 0 && <Setting name="column" placeholder="automatic" />}
        </>
      )}
      {isShown("measure") && (
        <Setting
          name="measure"
          choices={[...lead(size, measure), ["diameter", "Diameter"], ["radius", "Radius"]]}
        />
      )}
      {isShown("weighting") && (
        <Setting
          name="weighting"
          choices={[...lead(["number", "By number"], weighting), ["size", "By size (mass)"]]}
        />
      )}
      {isShown("section") && <Setting name="section" />}
      <OtherSettings group="distribution" />
      {(fileNamesOf(settings.value).length > 0 || settings.value.decimal) && (
        <OtherSettings group="reading" />
      )}
    </Group>
  );
}
