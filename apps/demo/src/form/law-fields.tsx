import type { JSX } from "preact";
import type { Choices } from "../settings/controls.ts";
import { joinTarget, LAWS, type Law, lawNear, splitTarget, typicalSize } from "../settings/laws.ts";
import { asDecimal, numberFault, shareFault } from "../settings/parse.ts";
import { change, settings } from "../state.ts";
import { Fault, faultOf, SelectField, TextField } from "./fields.tsx";
import { FileButton } from "./file-button.tsx";

const CHOICES: Choices = [...LAWS].map(([name, { title }]) => [name, title]);
const FAULT_ID = "target-fault";
const LABELS = new Map([["sd", "Std. dev."]]);

/** The target as one law, or a mixture of several. */
export function LawFields(): JSX.Element {
  const laws = splitTarget(settings.value.target ?? "");
  const commit = (next: readonly Law[]): void => change({ target: joinTarget(next) });
  const addMode = (): void => {
    const last = laws[laws.length - 1];
    const { name, values } = lawNear("lognormal", 15 * typicalSize(last));
    commit([...laws, { name, values: { ...values, share: "0.05" } }]);
  };
  return (
    <>
      {laws.map((law, k) => (
        <OneLaw
          key={k}
          law={law}
          place={laws.length > 1 ? k + 1 : undefined}
          onCommit={(next) => commit(next ? laws.with(k, next) : laws.toSpliced(k, 1))}
        />
      ))}
      <Fault id={FAULT_ID} message={faultOf("target")} option="target" />
      <div class="links wide">
        <button type="button" class="link" onClick={addMode}>
          Add a mode
        </button>
        <FileButton>Use measured sizes…</FileButton>
      </div>
    </>
  );
}

interface OneLawProps {
  readonly law: Law;
  /** Its number in a mixture. */
  readonly place?: number;
  /** Without a law, removes this one. */
  readonly onCommit: (law?: Law) => void;
}

function OneLaw({ law, place, onCommit }: OneLawProps): JSX.Element {
  const usual = Object.keys(LAWS.get(law.name)?.start ?? {});
  const given = Object.keys(law.values);
  const extra = ["min", "max", ...(place ? ["share"] : [])];
  // A law may be stated by other parameters than the usual ones, as a fit is.
  const isUsual = given.every((key) => usual.includes(key) || extra.includes(key));
  const keys = [...new Set([...(isUsual ? usual : given), ...extra])];
  const [cause] = faultOf("target")?.split(";") ?? [];
  const named = keys.filter((key) => cause?.split(/\W+/).includes(key));
  return (
    <>
      <SelectField
        wide
        label={place ? `Mode ${place}` : "Law"}
        value={law.name}
        choices={place ? [...CHOICES, ["", "Remove this mode"]] : CHOICES}
        blamedBy={cause && named.length === 0 ? FAULT_ID : undefined}
        onCommit={(name) => onCommit(name ? lawNear(name, typicalSize(law)) : undefined)}
      />
      <div class={`fields wide of-${keys.length % 3 === 0 || keys.length > 4 ? 3 : keys.length}`}>
        {keys.map((key) => (
          <TextField
            key={key}
            label={LABELS.get(key) ?? key[0].toUpperCase() + key.slice(1)}
            value={law.values[key] ?? ""}
            placeholder={key === "share" ? "the rest" : extra.includes(key) ? "none" : undefined}
            check={key === "share" ? shareFault : numberFault}
            blamedBy={named.includes(key) ? FAULT_ID : undefined}
            onCommit={(text) =>
              onCommit({ ...law, values: { ...law.values, [key]: asDecimal(text) } })
            }
          />
        ))}
      </div>
    </>
  );
}
