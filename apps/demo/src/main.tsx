import "@fontsource-variable/inter/wght.css";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/examples.css";
import "./styles/downloads.css";
import "./styles/form.css";
import "./styles/map.css";
import "./styles/results.css";
import { render } from "preact";
import { App } from "./app.tsx";
import { startRuns } from "./runs.ts";

startRuns();
render(<App />, document.body);
