import type { Analysis } from "@va/core";
import type { JSX } from "preact";
import { changeOfShape } from "../form/shapes.ts";
import { formatNumber, sentence } from "../format.ts";
import { labelOf } from "../settings/controls.ts";
import { ON, suits } from "../settings/settings.ts";
import { active, change } from "../state.ts";
import { Figures } from "./figures.tsx";

/** The switch that takes a table for a plane section, and the 3D grains that it then stands for. */
export function GrainsCard({ analysis }: { analysis: Analysis | undefined }): JSX.Element {
  const { unfolded, notices = [] } = analysis ?? {};
  const turn = (on: boolean): void => {
    // The cells follow the same settings, and grains need a 3D region.
    const region = on && !suits("section", active.value) && changeOfShape("cube", active.value);
    change({ ...region, section: on ? ON : undefined });
  };
  return (
    <section class="card report wide" aria-label="3D grains">
      <label class="check">
        <input
          type="checkbox"
          checked={active.value.section === ON}
          onChange={({ currentTarget }) => turn(currentTarget.checked)}
        />
        {labelOf("section")}
      </label>
      {unfolded && (
        <Figures
          rows={[
            ["Mean 3D diameter", formatNumber(unfolded.mean, 4)],
            ["Its standard deviation", formatNumber(unfolded.sd, 4)],
            ["Law", unfolded.spec],
            ["KS distance of the sections", formatNumber(unfolded.ks, 2)],
          ]}
        />
      )}
      {notices.length > 0 && (
        <ul class="remarks warnings" aria-label="Warnings">
          {notices.map(({ text }) => (
            <li key={text}>{sentence(text)}</li>
          ))}
        </ul>
      )}
    </section>
  );
}
