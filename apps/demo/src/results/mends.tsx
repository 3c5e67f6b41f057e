import type { JSX } from "preact";
import { ON, type Settings } from "../settings/settings.ts";
import type { PackedResult } from "../work/packed.ts";

interface Props {
  readonly result: PackedResult;
  /** The format that refused it. */
  readonly extension: string;
  /** Asks for a file, of the same cells or of those that a change of settings makes. */
  readonly onMend: (extension: string, changes?: Settings) => void;
}

/** The ways on from cells that `.vertices.csv` refuses because they are in pieces or have holes. */
export function Mends({
  result: { options, report },
  extension,
  onMend,
}: Props): JSX.Element | null {
  if (extension !== ".vertices.csv") return null;
  const [label, changes]: [string, Settings] = options.wrap
    ? ["Unwrap the cells and download", { wrap: undefined }]
    : ["Make each cell one piece and download", { connected: ON }];
  return (
    <>
      {/* A saved result may come from the user's own sites, which no settings make again. */}
      {report.seed !== null && (
        <button type="button" class="button primary" onClick={() => onMend(extension, changes)}>
          {label}
        </button>
      )}
      <button type="button" class="button" onClick={() => onMend(".geojson")}>
        Download .geojson instead
      </button>
    </>
  );
}
