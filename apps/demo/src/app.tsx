import type { JSX } from "preact";
import { DropZone } from "./drop-zone.tsx";
import { DomainGroup } from "./form/domain-group.tsx";
import { FileButton } from "./form/file-button.tsx";
import { MethodGroup } from "./form/method-group.tsx";
import { TargetGroup } from "./form/target-group.tsx";
import { Icon } from "./icon.tsx";
import { AnalysisView } from "./results/analysis-view.tsx";
import { CellsView } from "./results/cells-view.tsx";
import { CompareView } from "./results/compare-view.tsx";
import { Downloads } from "./results/downloads.tsx";
import { Recipe } from "./results/recipe.tsx";
import { Segments } from "./segments.tsx";
import { PRESETS } from "./settings/presets.ts";
import { inForce } from "./settings/settings.ts";
import { active, notice, settings, tab } from "./state.ts";
import { dark } from "./theme.ts";

const VIEWS = { cells: CellsView, compare: CompareView, analyse: AnalysisView };

export function App(): JSX.Element {
  const View = VIEWS[tab.value];
  return (
    <>
      <Masthead />
      <main>
        <Presets />
        <div class="view">
          <View />
        </div>
        <aside class="card settings" aria-label="Settings">
          <TargetGroup />
          <DomainGroup />
          <MethodGroup />
        </aside>
        <div class="exports">
          <Downloads />
          <Recipe />
        </div>
      </main>
      <footer class="credits">
        Everything runs in your browser; no file leaves it. The mixture method is from Georg Stadler
        and Gonzalo G. De Diego,{" "}
        <cite>A note on generating Voronoi cells with a given size distribution</cite>. Coastlines
        are from Natural Earth.
      </footer>
      <Notice />
      <DropZone />
    </>
  );
}

function Masthead(): JSX.Element {
  return (
    <header class="masthead">
      <div class="brand">
        <img src="logo.svg" alt="" width="34" height="34" />
        <div>
          <h1>voronoi-area</h1>
          <p>Cells with the size distribution you ask for</p>
        </div>
      </div>
      <Segments
        label="View"
        class="tabs"
        value={tab.value}
        choices={[
          ["cells", "Cells"],
          ["compare", "Compare methods"],
          ["analyse", "Analyse sizes"],
        ]}
        onChange={(next) => {
          tab.value = next;
        }}
      />
      <div class="tools">
        <FileButton class="button primary">
          <Icon name="open" />
          <span class="roomy">Open or drop a file</span>
        </FileButton>
        <button
          type="button"
          class="button square"
          aria-label="Dark theme"
          aria-pressed={dark.value}
          onClick={() => {
            dark.value = !dark.value;
          }}
        >
          <Icon name={dark.value ? "sun" : "moon"} />
        </button>
      </div>
    </header>
  );
}

function Presets(): JSX.Element {
  const now = JSON.stringify(active.value);
  return (
    <nav class="presets" aria-label="Examples">
      {PRESETS.map((preset) => (
        <button
          key={preset.title}
          type="button"
          class="tile"
          aria-pressed={JSON.stringify(inForce(preset.settings)) === now}
          onClick={() => {
            settings.value = preset.settings;
          }}
        >
          <b>{preset.title}</b> <span>{preset.detail}</span>
        </button>
      ))}
    </nav>
  );
}

function Notice(): JSX.Element | null {
  if (!notice.value) return null;
  return (
    <div class="failure notice" role="alert">
      <p>{notice.value}</p>
      <button
        type="button"
        class="button small"
        onClick={() => {
          notice.value = undefined;
        }}
      >
        Dismiss
      </button>
    </div>
  );
}
