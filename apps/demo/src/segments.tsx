import type { JSX } from "preact";
import { useId } from "preact/hooks";

interface Props<T extends string> {
  readonly label: string;
  readonly value: string;
  readonly choices: readonly (readonly [value: T, title: string])[];
  readonly class?: string;
  readonly onChange: (value: T) => void;
}

/** A row of choices. They are radio buttons underneath, so the arrow keys work. */
export function Segments<T extends string>(props: Props<T>): JSX.Element {
  const name = useId();
  return (
    <div class={`segments ${props.class ?? ""}`} role="radiogroup" aria-label={props.label}>
      {props.choices.map(([value, title]) => (
        <label key={value}>
          <input
            type="radio"
            name={name}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          {title}
        </label>
      ))}
    </div>
  );
}
