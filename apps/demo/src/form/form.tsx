import type { JSX } from "preact";
import { labelOf } from "../settings/controls.ts";
import { entriesOf } from "../settings/settings.ts";
import { active, example, settings } from "../state.ts";
import { DomainGroup } from "./domain-group.tsx";
import { MethodGroup } from "./method-group.tsx";
import { showsAll } from "./shown.ts";
import { TargetGroup } from "./target-group.tsx";

/** The settings, under a few words on the example that they began as. */
export function Form(): JSX.Element {
  return (
    <aside class="card settings" aria-label="Settings">
      <About />
      {/* Each example starts with its own sections unfolded. */}
      <TargetGroup key={`target ${example.value?.title}`} />
      <DomainGroup key={`domain ${example.value?.title}`} />
      <MethodGroup key={`method ${example.value?.title}`} />
      <Unused />
    </aside>
  );
}

function About(): JSX.Element | null {
  if (!example.value) return null;
  return (
    <div class="group about">
      <h2>{example.value.title}</h2>
      <p>{example.value.about}</p>
      <label class="check">
        <input
          type="checkbox"
          checked={showsAll.value}
          onChange={({ currentTarget }) => {
            showsAll.value = currentTarget.checked;
          }}
        />
        Show all settings
      </label>
    </div>
  );
}

/** The settings that have no control, as they do not suit the others. A link may hold some. */
function Unused(): JSX.Element | null {
  const unused = entriesOf(settings.value).filter(([name]) => active.value[name] === undefined);
  if (unused.length === 0) return null;
  return (
    <p class="group hint unused">
      Not in use with these settings: {unused.map(([name]) => `“${labelOf(name)}”`).join(", ")}.
    </p>
  );
}
