import { type OptionName, optionTable } from "@va/core/options";
import type { FileOption } from "@va/io";
import type { JSX } from "preact";
import { capitalised } from "../format.ts";
import { type Choices, CONTROLS, labelOf, titleOf } from "../settings/controls.ts";
import { asDecimal } from "../settings/parse.ts";
import { ON, suits } from "../settings/settings.ts";
import { active, change, dimension, settings } from "../state.ts";
import { Fault, faultOf, SelectField, TextField } from "./fields.tsx";
import { FileButton } from "./file-button.tsx";

interface Props {
  readonly name: OptionName;
  /** These three replace what is declared, where they depend on the run. */
  readonly placeholder?: string;
  readonly choices?: Choices;
  readonly wide?: boolean;
}

/** The control of one option: a switch, a menu or a line of text. It shows only where it applies. */
export function Setting({ name, ...given }: Props): JSX.Element | null {
  if (!suits(name, active.value)) return null;
  const { type, help } = optionTable[name];
  if (type.schema.type === "boolean") return <Switch name={name} />;
  const {
    wide,
    choices = choicesOf(name),
    placeholder = type.placeholder,
  } = { ...CONTROLS[name], ...given };
  const field = {
    wide,
    label: labelOf(name),
    help: capitalised(help),
    value: settings.value[name] ?? "",
    fault: faultOf(name),
    // The command line takes the other shares as percentages too, so they keep the user's spelling.
    onCommit: (text: string) =>
      change({ [name]: (name === "tolerance" ? asDecimal(text) : text) || undefined }),
  };
  if (choices) return <SelectField {...field} choices={choices} />;
  return <TextField {...field} placeholder={placeholder} />;
}

/** The button that opens a file for an option, if the option takes one. */
export function SettingFile({ name }: { name: OptionName }): JSX.Element | null {
  if (!optionTable[name].type.namesFile) return null;
  return (
    <div class="links wide">
      <FileButton slot={name as FileOption}>{labelOf(name)} from a file…</FileButton>
    </div>
  );
}

function choicesOf(name: OptionName): Choices | undefined {
  const values = optionTable[name].type.choices?.filter(
    (one) => one !== "z" || dimension.value === 3,
  );
  return values && ["", ...values].map((one) => [one, titleOf(name, one)]);
}

function Switch({ name }: { name: OptionName }): JSX.Element {
  const fault = faultOf(name);
  return (
    <>
      <label class="check wide" title={capitalised(optionTable[name].help)}>
        <input
          type="checkbox"
          checked={settings.value[name] === ON}
          aria-invalid={fault !== undefined}
          onChange={({ currentTarget }) =>
            change({ [name]: currentTarget.checked ? ON : undefined })
          }
        />
        {labelOf(name)}
      </label>
      <Fault message={fault} />
    </>
  );
}
