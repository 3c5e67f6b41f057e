import type { JSX } from "preact";

/** A name, its value, and perhaps what it means. A row without a value is left out. */
export type Row = readonly [
  name: string,
  value: string | false | 0 | null | undefined,
  meaning?: string,
];

export function Figures({ rows }: { rows: readonly Row[] }): JSX.Element {
  return (
    <dl class="figures">
      {rows.map(
        ([name, value, meaning]) =>
          Boolean(value) && (
            <div key={name}>
              <dt title={meaning}>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
