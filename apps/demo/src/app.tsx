import type { JSX } from "preact";
import { DropZone } from "./drop-zone.tsx";
import { Examples } from "./examples/examples.tsx";
import { Form } from "./form/form.tsx";
import { Masthead } from "./masthead.tsx";
import { AnalysisView } from "./results/analysis-view.tsx";
import { CellsView } from "./results/cells-view.tsx";
import { CompareView } from "./results/compare-view.tsx";
import { Recipe } from "./results/recipe.tsx";
import { notice, tab } from "./state.ts";

const VIEWS = { cells: CellsView, compare: CompareView, analyse: AnalysisView };

export function App(): JSX.Element {
  const View = VIEWS[tab.value];
  return (
    <>
      <Masthead />
      <main>
        <Examples />
        <div class="view">
          <View />
        </div>
        <Form />
        <Recipe />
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
