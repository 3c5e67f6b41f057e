import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import type { Key } from "../settings/settings.ts";
import { active } from "../state.ts";
import { faultOf } from "./fields.tsx";

/** A titled part of the form. */
export function Group({
  title,
  children,
}: {
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  const id = useId();
  return (
    <section class="group" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      <div class="fields">{children}</div>
    </section>
  );
}

interface MoreProps {
  readonly title: string;
  /** The settings within. It says how many are in use, and opens when one is at fault. */
  readonly names: readonly Key[];
  readonly children: ComponentChildren;
}

/** Fields that are folded away until they are wanted. */
export function More({ title, names, children }: MoreProps): JSX.Element {
  const inUse = names.filter((name) => active.value[name] !== undefined).length;
  const blamed = faultOf(...names) !== undefined;
  const reveal = (details: HTMLDetailsElement | null): void => {
    if (details && blamed) details.open = true;
  };
  return (
    <details class="more wide" ref={reveal}>
      <summary>
        {title}
        {inUse > 0 && <span class="badge">{inUse} set</span>}
      </summary>
      <div class="fields">{children}</div>
    </details>
  );
}
