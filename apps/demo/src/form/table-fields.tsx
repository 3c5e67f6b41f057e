import type { OptionName } from "@va/core/options";
import type { TableColumn, TableOptions } from "@va/io";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { fileNamed, opened } from "../files.ts";
import { type Choices, labelOf } from "../settings/controls.ts";
import { PRESETS } from "../settings/presets.ts";
import { cleared, TABLE_KINDS, TARGET_KEYS } from "../settings/settings.ts";
import { change, settings } from "../state.ts";
import { inWorker } from "../work/job.ts";
import { faultOf, SelectField } from "./fields.tsx";
import { FileButton } from "./file-button.tsx";
import { RowFields } from "./row-fields.tsx";
import { Setting } from "./setting.tsx";

const KINDS: Choices = TABLE_KINDS.map((kind) => [kind, labelOf(kind)]);

/** The target as a table from the user's file. */
export function TableFields({ kind }: { kind: OptionName }): JSX.Element {
  const name = settings.value[kind] ?? "";
  const columns: Choices = [
    ["", "Automatic"],
    ...useColumns(name).map(({ name, key }) => [key, name.trim() || `Column ${key}`] as const),
  ];
  const useLaw = (): void =>
    change({ ...cleared(TARGET_KEYS), target: PRESETS[0].settings.target });
  return (
    <>
      <p class="file wide">{name}</p>
      <SelectField
        wide
        label="Read as"
        value={kind}
        choices={KINDS}
        fault={faultOf(kind, "target")}
        onCommit={(next) => change({ ...cleared(TABLE_KINDS), [next]: name })}
      />
      <Setting wide={kind === "sizes"} name="column" choices={columns} />
      <Setting name="shareColumn" choices={columns} />
      {kind === "sizes" && <RowFields />}
      <div class="links wide">
        <FileButton>Open a file…</FileButton>
        <button type="button" class="link" onClick={useLaw}>
          Use a law
        </button>
      </div>
    </>
  );
}

function useColumns(name: string): readonly TableColumn[] {
  const [columns, setColumns] = useState<readonly TableColumn[]>([]);
  const own = opened.value.get(name);
  const { sheet, decimal } = settings.value;
  useEffect(() => {
    let wanted = true;
    setColumns([]);
    const options = { sheet, decimal } as TableOptions;
    // A file that cannot be read has no columns; the run says why.
    fileNamed(name)
      .then((file) =>
        file ? inWorker((library) => library.call("columns", { file, options })) : [],
      )
      .catch(() => [])
      .then((found) => wanted && setColumns(found));
    return () => {
      wanted = false;
    };
  }, [name, own, sheet, decimal]);
  return columns;
}
