import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { sentence } from "../format.ts";
import { main } from "../runs.ts";
import type { Choices } from "../settings/controls.ts";
import type { Settings } from "../settings/settings.ts";
import { settings } from "../state.ts";

/** The message of the last run, if it blames one of these options. */
export function faultOf(...options: readonly string[]): string | undefined {
  const fault = main.fault.value;
  return fault?.option !== undefined && options.includes(fault.option) ? fault.message : undefined;
}

interface FaultProps {
  readonly id?: string;
  readonly message?: string;
  /** The option at fault, where the wording depends on it. */
  readonly option?: string;
}

/** A message that says what is wrong. */
export function Fault({ id, message, option }: FaultProps): JSX.Element | null {
  if (!message) return null;
  return (
    <p class="fault" id={id} role="alert">
      {sentence(message, option)}
    </p>
  );
}

/** What ties a control to its label and its message. */
interface Wiring {
  readonly id: string;
  readonly "aria-invalid": boolean;
  readonly "aria-describedby"?: string;
}

interface FieldProps {
  readonly label: string;
  /** What the field does, shown when the pointer rests on its label. */
  readonly help?: string;
  readonly hint?: string;
  readonly fault?: string;
  /** The id of a message elsewhere that blames this field. */
  readonly blamedBy?: string;
  readonly wide?: boolean;
}

/** A label and a control, with the message below them. It lies in the grid of a `.fields`. */
export function Field(
  props: FieldProps & { children: (wiring: Wiring) => ComponentChildren },
): JSX.Element {
  const { label, help, hint, fault, blamedBy, wide, children } = props;
  const id = useId();
  const note = fault || hint ? `${id}-note` : undefined;
  return (
    <>
      <div class={wide ? "field wide" : "field"}>
        <label for={id} title={help}>
          {label}
        </label>
        {children({
          id,
          "aria-invalid": Boolean(fault ?? blamedBy),
          "aria-describedby": blamedBy ?? note,
        })}
      </div>
      <Fault id={note} message={fault} />
      {hint && !fault && (
        <p class="hint" id={note}>
          {hint}
        </p>
      )}
    </>
  );
}

interface TextProps extends FieldProps {
  readonly value: string;
  readonly placeholder?: string;
  /** Says why text cannot be taken at all. */
  readonly check?: (text: string) => string | undefined;
  readonly onCommit: (text: string) => void;
}

/** Text that takes effect on Enter, or on leaving the field. */
export function TextField({
  value,
  placeholder,
  check,
  onCommit,
  ...field
}: TextProps): JSX.Element {
  // A draft lasts only while the settings stand, so that its fault cannot outlive a new example.
  const over = settings.value;
  const [draft, setDraft] = useState<{ over: Settings; text: string; fault?: string }>();
  const live = draft?.over === over ? draft : undefined;
  const commit = (text: string): void => {
    const fault = text === "" ? undefined : check?.(text);
    setDraft(fault ? { over, text, fault } : undefined);
    if (!fault) onCommit(text);
  };
  return (
    <Field {...field} fault={live?.fault ?? field.fault}>
      {(wiring) => (
        <input
          {...wiring}
          type="text"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          placeholder={placeholder}
          value={live?.text ?? value}
          onInput={({ currentTarget }) => setDraft({ over, text: currentTarget.value })}
          onChange={({ currentTarget }) => commit(currentTarget.value.trim())}
        />
      )}
    </Field>
  );
}

interface SelectProps extends FieldProps {
  readonly value: string;
  readonly choices: Choices;
  readonly onCommit: (value: string) => void;
}

export function SelectField({ value, choices, onCommit, ...field }: SelectProps): JSX.Element {
  // A link or a saved result may hold a value that the menu lacks.
  const all: Choices = choices.some(([one]) => one === value)
    ? choices
    : [...choices, [value, value]];
  return (
    <Field {...field}>
      {(wiring) => (
        <select
          {...wiring}
          value={value}
          onChange={({ currentTarget }) => onCommit(currentTarget.value)}
        >
          {all.map(([one, title]) => (
            <option key={one} value={one}>
              {title}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
