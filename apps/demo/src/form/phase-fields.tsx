import { batch } from "@preact/signals";
import { Fragment, type JSX } from "preact";
import { keep } from "../files.ts";
import { shareFault } from "../settings/parse.ts";
import { joinPhases, type PhaseRow, phaseFiles, splitPhases } from "../settings/phases.ts";
import { cleared, TABLE_KINDS, tableKindOf } from "../settings/settings.ts";
import { change, settings } from "../state.ts";
import { Fault, faultOf, TextField } from "./fields.tsx";
import { FileButton } from "./file-button.tsx";

const USUAL_LAW = "lognormal:mean=1,sd=0.5";
/** A share such as 1/3. */
const FRACTION = /^\d+\/[1-9]\d*$/;

/** The phases with one more, which takes half the share of the last, and its sizes. */
function withAnother(rows: readonly PhaseRow[]): PhaseRow[] {
  const last = rows[rows.length - 1];
  const share = FRACTION.test(last.share)
    ? last.share.replace(/\d+$/, (below) => `${2 * Number(below)}`)
    : last.share.replace(/^[\d.e-]+/, (number) => `${Number(number) / 2}`);
  const isFree = (name: string): boolean => rows.every((row) => row.name !== name);
  const name = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].find(isFree) ?? `${rows.length + 1}`;
  return [...rows.with(-1, { ...last, share }), { ...last, share, name }];
}

/** The button that makes the target the first of two phases. */
export function SplitIntoPhases(): JSX.Element {
  const split = (): void => {
    const { target, sizes } = settings.value;
    const spec = sizes ?? (tableKindOf(settings.value) ? undefined : target) ?? USUAL_LAW;
    const phase = joinPhases(withAnother([{ name: "A", share: "1", spec }]));
    change({ ...cleared([...TABLE_KINDS, "target", "method", "pin"]), phase });
  };
  return (
    <div class="links wide">
      <button type="button" class="link" aria-label="Split into phases" onClick={split}>
        Split into phases
      </button>
    </div>
  );
}

/** A name, a share, and a law or a file for each phase. */
export function PhaseFields(): JSX.Element {
  const rows = splitPhases(settings.value.phase ?? "");
  const commit = (next: readonly PhaseRow[]): void => change({ phase: joinPhases(next) });
  const without = (marks: RegExp, words: string) => (text: string) =>
    marks.test(text) ? `write this without ${words}` : undefined;
  const checkField = without(/[:;]/, "a colon or a semicolon");
  return (
    <>
      {rows.map((row, k) => {
        const edit = (changes: Partial<PhaseRow>): void =>
          commit(rows.with(k, { ...row, ...changes }));
        const open = (file: File): void =>
          batch(() => {
            const spec = file.name.replace(/[:;]/g, "-");
            keep([new File([file], spec)]);
            edit({ spec });
          });
        return (
          <Fragment key={k}>
            <TextField
              label={`Phase ${k + 1}`}
              value={row.name}
              check={checkField}
              onCommit={(name) => edit({ name })}
            />
            <TextField
              label={`Share of phase ${k + 1}`}
              help="Of the area or volume"
              value={row.share}
              check={(text) => (FRACTION.test(text) ? undefined : shareFault(text))}
              onCommit={(share) => edit({ share })}
            />
            <TextField
              wide
              label={`Law or file of phase ${k + 1}`}
              value={row.spec}
              placeholder={USUAL_LAW}
              check={without(/;/, "a semicolon")}
              onCommit={(spec) => edit({ spec })}
            />
            <div class="links wide">
              <FileButton onFile={open}>Use measured sizes…</FileButton>
              <button type="button" class="link" onClick={() => remove(rows, k)}>
                Remove phase {k + 1}
              </button>
            </div>
          </Fragment>
        );
      })}
      <Fault message={faultOf("phase", "target")} />
      <div class="links wide">
        <button type="button" class="link" onClick={() => commit(withAnother(rows))}>
          Add a phase
        </button>
      </div>
    </>
  );
}

/** Removes a phase. If only one is left, it becomes the target. */
function remove(rows: readonly PhaseRow[], k: number): void {
  const left = rows.toSpliced(k, 1);
  if (left.length > 1) change({ phase: joinPhases(left) });
  else {
    const [{ spec }] = left.length > 0 ? left : rows;
    const isFile = phaseFiles(joinPhases([{ name: "only", share: "1", spec }])).length > 0;
    change({ phase: undefined, [isFile ? "sizes" : "target"]: spec || USUAL_LAW });
  }
}
