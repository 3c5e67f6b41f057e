import type { JSX } from "preact";
import { FileButton } from "./form/file-button.tsx";
import { Icon } from "./icon.tsx";
import { Downloads } from "./results/downloads.tsx";
import { Segments } from "./segments.tsx";
import { tab } from "./state.ts";
import { dark } from "./theme.ts";

/** The built site has the demo in a folder below the docs. In development `plugins/docs.ts` serves them. */
const DOCS = import.meta.env.MODE === "development" ? "/docs/" : "../";

/** The top of the page: the ways to the docs, the views, and files in and out. */
export function Masthead(): JSX.Element {
  return (
    <header class="masthead">
      <div class="brand">
        <img src="logo.svg" alt="" width="34" height="34" />
        <div>
          <h1>voronoi-area</h1>
          <div class="links">
            <p class="roomy">Cells with the sizes you ask for</p>
            {/* Leaving the page would lose the files that are open in it. */}
            <nav aria-label="Documentation">
              <a class="link" href={`${DOCS}index.html`} target="_blank" rel="noopener">
                Docs
              </a>
              <a class="link" href={`${DOCS}modules.html`} target="_blank" rel="noopener">
                API
              </a>
            </nav>
          </div>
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
        <FileButton class="button">
          <Icon name="open" />
          <span class="roomy">Open or drop a file</span>
        </FileButton>
        <Downloads />
      </div>
    </header>
  );
}
