import type { JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { save } from "../files.ts";
import { Fault } from "../form/fields.tsx";
import { Icon } from "../icon.tsx";
import { colourBy, pictureOptions } from "../map/colour-by.tsx";
import { labelBy } from "../map/label-by.tsx";
import { toPng } from "../map/png.ts";
import { current, main } from "../runs.ts";
import type { Settings } from "../settings/settings.ts";
import { active, change, example } from "../state.ts";
import { inWorker } from "../work/job.ts";
import type { Outcome } from "../work/library.worker.ts";
import type { PackedResult } from "../work/packed.ts";
import { Mends } from "./mends.tsx";
import { Remarks } from "./report.tsx";

type Offer = Pick<Outcome["formats"][number], "extension" | "description">;

/** The latest download of a result. It is over once it has been saved or refused. */
interface Attempt {
  readonly result: PackedResult;
  readonly extension: string;
  readonly isSaved?: boolean;
  readonly refusal?: string;
}

const PICTURES: readonly Offer[] = [
  { extension: ".svg", description: "The figure, for a paper" },
  { extension: ".png", description: "The figure, in pixels" },
];

/** The Download button, and the list that it opens of the formats that the result can be written in. */
export function Downloads(): JSX.Element {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [latest, setLatest] = useState<Attempt>();
  /** A file that is to be saved as soon as the cells of these settings are made. */
  const [awaited, setAwaited] = useState<{ settings: Settings; extension: string }>();
  const result = current.value?.result;
  const attempt = latest?.result === result ? latest : undefined;
  const formats = main.output.value?.formats ?? [];
  const saved = formats.find(
    ({ extension }) => attempt?.isSaved && attempt.extension === extension,
  );

  const download = async (extension: string): Promise<void> => {
    if (!result) return;
    setLatest({ result, extension });
    try {
      save(await write(result, extension), `cells${extension}`);
      setLatest({ result, extension, isSaved: true });
    } catch (error) {
      setLatest({ result, extension, refusal: (error as Error).message });
    }
  };
  const mend = (extension: string, changes?: Settings): void => {
    // The button that was pressed is about to go, and the keyboard would lose its place.
    list.current?.focus();
    if (!changes) return void download(extension);
    change(changes);
    setAwaited({ settings: active.value, extension });
  };
  useEffect(() => {
    if (!awaited || !result) return;
    if (awaited.settings === active.value) void download(awaited.extension);
    setAwaited(undefined);
  }, [awaited, result]);

  const tiles = (offers: readonly Offer[]): JSX.Element => (
    <div class="formats">
      {offers.map(({ extension, description }) => (
        <button
          key={extension}
          type="button"
          class="tile"
          disabled={!result}
          onClick={() => download(extension)}
        >
          <b>{extension}</b> <span>{description}</span>
        </button>
      ))}
    </div>
  );
  const offers = [...formats, ...PICTURES];
  const suited = (example.value?.formats ?? []).flatMap((wanted) =>
    offers.filter(({ extension }) => extension === wanted),
  );
  return (
    <>
      <button type="button" class="button primary" aria-haspopup="dialog" popovertarget={id}>
        <Icon name="save" /> Download
      </button>
      <div
        ref={list}
        id={id}
        class="downloads"
        popover="auto"
        role="dialog"
        aria-label="Download"
        tabIndex={-1}
      >
        {suited.length > 0 && <h2>For this example</h2>}
        {suited.length > 0 && tiles(suited)}
        <h2>{suited.length > 0 ? "Other formats" : "Formats"}</h2>
        {tiles(offers.filter((offer) => !suited.includes(offer)))}
        <p class="hint" aria-live="polite">
          {progressOf(attempt)}
        </p>
        {attempt?.refusal && (
          <div class="refusal">
            <Fault message={attempt.refusal} />
            <Mends {...attempt} onMend={mend} />
          </div>
        )}
        {saved && <Remarks outcome={saved} />}
      </div>
    </>
  );
}

function progressOf(attempt?: Attempt): string {
  if (main.status.value === "running") return "The cells are being made…";
  if (main.status.value !== "done") return "These settings have made no cells to download.";
  if (!attempt || attempt.refusal) return "";
  const name = `cells${attempt.extension}`;
  return attempt.isSaved ? `Saved ${name}.` : `Writing ${name}…`;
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
