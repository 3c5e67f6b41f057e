import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { PRESETS, type Preset } from "../settings/presets.ts";
import { example, settings } from "../state.ts";
import { thumbnailAddress } from "./thumbnails.ts";

/** The row of examples. Pressing the chosen one again undoes the changes made to it. */
export function Examples(): JSX.Element {
  const choose = (preset: Preset): void =>
    batch(() => {
      example.value = preset;
      // A new object also clears text that a field has refused.
      settings.value = { ...preset.settings };
    });
  return (
    <nav class="examples" aria-label="Examples">
      {PRESETS.map((preset) => (
        <button
          key={preset.title}
          type="button"
          class="tile"
          aria-pressed={preset === example.value}
          onClick={() => choose(preset)}
        >
          <img src={thumbnailAddress(preset)} alt="" />
          <b>{preset.title}</b> <span>{preset.detail}</span>
        </button>
      ))}
    </nav>
  );
}
