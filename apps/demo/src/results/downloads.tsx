import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { save } from "../files.ts";
import { Fault } from "../form/fields.tsx";
import { colourBy, pictureOptions } from "../map/colour-by.tsx";
import { labelBy } from "../map/label-by.tsx";
import { toPng } from "../map/png.ts";
import { current, main } from "../runs.ts";
import { inWorker } from "../work/job.ts";
import type { PackedResult } from "../work/packed.ts";
import { Remarks } from "./report.tsx";

const PICTURES = [
  { extension: ".svg", description: "The figure, for a paper" },
  { extension: ".png", description: "The figure, as an image" },
];

/** A button for each format that the result can be written in. */
export function Downloads(): JSX.Element {
  const [busy, setBusy] = useState<string>();
  const [fault, setFault] = useState<string>();
  const [saved, setSaved] = useState<{ result: PackedResult; extension: string }>();
  const result = current.value?.result;
  const formats = main.output.value?.formats ?? [];
  const savedFormat = formats.find(
    ({ extension }) => saved?.result === result && saved?.extension === extension,
  );
  const download = async (extension: string): Promise<void> => {
    if (!result) return;
    setFault(undefined);
    setBusy(extension);
    try {
      save(await write(result, extension), `cells${extension}`);
      setSaved({ result, extension });
    } catch (error) {
      setFault((error as Error).message);
    }
    setBusy(undefined);
  };
  return (
    <section class="card" aria-label="Download">
      <header>
        <h2>Download</h2>
      </header>
      <div class="downloads">
        {[...formats, ...PICTURES].map(({ extension, description }) => (
          <button
            key={extension}
            type="button"
            class="tile"
            disabled={!result}
            onClick={() => download(extension)}
          >
            <b>{extension}</b> <span>{busy === extension ? "Writing…" : description}</span>
          </button>
        ))}
        <Fault message={fault} />
      </div>
      {savedFormat && <Remarks outcome={savedFormat} />}
    </section>
  );
}

async function write(result: PackedResult, extension: string): Promise<Blob> {
  if (!PICTURES.some((picture) => picture.extension === extension)) {
    return inWorker((library) => library.call("write", { result, extension }));
  }
  // The page itself turns an SVG into pixels, and very many outlines would hold it up.
  const raster = (extension === ".png" && result.cells.count > 20_000) || undefined;
  const options = { raster, labelBy: labelBy.value, ...pictureOptions(colourBy.value) };
  const svg = await inWorker((library) => library.call("figure", { result, options }));
  return extension === ".svg" ? svg : toPng(svg);
}
