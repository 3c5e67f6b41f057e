import type { OptionGroup, OptionName } from "@va/core/options";
import { type ComponentChildren, Fragment, type JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { CONTROLS } from "../settings/controls.ts";
import { namesWhere, suits } from "../settings/settings.ts";
import { active, example } from "../state.ts";
import { faultOf } from "./fields.tsx";
import { Setting, SettingFile } from "./setting.tsx";
import { isBrief, isShown } from "./shown.ts";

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
  /** The settings within. It says how many are in use. */
  readonly names: readonly OptionName[];
  readonly children: ComponentChildren;
}

/** Fields that are folded away until one is in use, at fault, or suits the example. */
export function More({ title, names, children }: MoreProps): JSX.Element {
  const inUse = names.filter((name) => active.value[name] !== undefined);
  const fault = faultOf(...names);
  const isWanted = inUse.length > 0 || fault !== undefined || isBrief.value;
  const details = useRef<HTMLDetailsElement>(null);
  // It never folds by itself, which would take a field from under the user's hands.
  useLayoutEffect(() => {
    if (details.current && isWanted) details.current.open = true;
  }, [isWanted, inUse.join(), fault, example.value]);
  return (
    <details class="more wide" ref={details}>
      <summary>
        {title}
        {inUse.length > 0 && <span class="badge">{inUse.length} set</span>}
      </summary>
      <div class="fields">{children}</div>
    </details>
  );
}

/** The title of each group's folded section. A new group of options must be given one, and a place. */
const FOLDED_TITLES: Readonly<Record<Exclude<OptionGroup, "pictures">, string>> = {
  distribution: "More on sizes",
  reading: "Units and layout",
  region: "More on the domain",
  cells: "Gradient and shape",
  floes: "Floes",
  grains: "Grains",
  mixture: "The fit",
};

/** A group's options that apply and have no place of their own, folded away. */
export function OtherSettings({
  group,
}: {
  group: keyof typeof FOLDED_TITLES;
}): JSX.Element | null {
  const names = namesWhere((spec) => spec.group === group).filter(
    (name) => !CONTROLS[name]?.placed && suits(name, active.value) && isShown(name),
  );
  if (names.length === 0) return null;
  return (
    <More title={FOLDED_TITLES[group]} names={names}>
      {names.map((name) => (
        <Fragment key={name}>
          <Setting name={name} />
          <SettingFile name={name} />
        </Fragment>
      ))}
    </More>
  );
}
